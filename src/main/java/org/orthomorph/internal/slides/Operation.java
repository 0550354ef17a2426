package org.orthomorph.internal.slides;

/** What a schedule does to a drawing with its wires. */
public sealed interface Operation permits MergedSlides, Reroute, RemoveExcessBends {}
