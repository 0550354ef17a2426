package org.orthomorph.internal.core.unification;

/**
 * A segment of an edge in the source and one of the same edge in the target. Parts of both make one
 * edge of the unified graph.
 *
 * @param inSource how many segments are before it in the source
 * @param inTarget how many are before it in the target
 * @param rotation the quarter turns from the target's segment to the source's, without wrapping
 */
/*@ pure @*/ record SegmentPair(int inSource, int inTarget, int rotation) {
  /*@ private invariant inSource >= 0 && inTarget >= 0; @*/
}
