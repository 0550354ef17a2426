package org.orthomorph.internal.scene;

/** The paper's two sets of wires. */
public enum Family {
  /** Wires that run from left to right. They are numbered from the bottom. */
  LR,
  /** Wires that run from top to bottom. They are numbered from the left. */
  TB;

  /** Returns the other family. */
  public Family other() {
    return this == LR ? TB : LR;
  }

  /** Returns the axis of this family's links at a level, that is, at a spirality. */
  public Axis axisAt(int level) {
    return (level % 2 == 0) == (this == LR) ? Axis.HORIZONTAL : Axis.VERTICAL;
  }
}
