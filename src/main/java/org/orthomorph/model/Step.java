package org.orthomorph.model;

/**
 * A linear morph: every node and bend moves at constant speed between its two places.
 *
 * @param from the drawing at time 0
 * @param to the drawing at time 1
 */
public /*@ pure @*/ record Step(Drawing from, Drawing to) {}
