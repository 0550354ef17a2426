package org.orthomorph.paper;

/** The paper's two sets of wires. */
public /*@ pure @*/ enum WireFamily {
  /** The lr-wires run from left to right, and are numbered from the bottom. */
  LR,
  /** The tb-wires run from top to bottom, and are numbered from the left. */
  TB;

  /** Returns the other family. */
  public WireFamily other() {
    return this == LR ? TB : LR;
  }

  /** Returns where a straight wire heads. */
  public Direction direction() {
    return this == LR ? Direction.EAST : Direction.SOUTH;
  }

  /** Returns the axis of this family's links with a spirality. */
  public Axis axisAt(int spirality) {
    return direction().turned(spirality).axis();
  }

  @Override
  public String toString() {
    return this == LR ? "lr" : "tb";
  }
}
