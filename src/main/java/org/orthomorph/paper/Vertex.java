package org.orthomorph.paper;

/** A vertex, by its place in its graph. */
public /*@ pure @*/ record Vertex(int index) {
  /*@ private invariant index >= 0; @*/

  @Override
  public String toString() {
    return "vertex " + index;
  }
}
