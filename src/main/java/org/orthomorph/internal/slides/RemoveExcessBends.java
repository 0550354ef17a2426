package org.orthomorph.internal.slides;

/** Offsets the edges of each vertex at which all have so many bends of one turn (Lemma 14). */
public record RemoveExcessBends(int leastBends) implements Operation {}
