package org.orthomorph.internal.scene;

/** The two directions that a segment may lie in and that a shear may move in. */
public enum Axis {
  HORIZONTAL,
  VERTICAL;

  /** Returns the axis at right angles to this one. */
  public Axis other() {
    return this == HORIZONTAL ? VERTICAL : HORIZONTAL;
  }
}
