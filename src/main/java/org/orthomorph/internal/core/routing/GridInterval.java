package org.orthomorph.internal.core.routing;

/** The coordinates from one to another, both included. */
/*@ pure @*/ record GridInterval(int low, int high) {
  /*@ private invariant low <= high; @*/

  /** Returns the coordinate in this interval that is nearest to a given one. */
  /*@ ensures low() <= \result && \result <= high(); @*/
  int nearestTo(int coordinate) {
    return Math.max(low, Math.min(coordinate, high));
  }
}
