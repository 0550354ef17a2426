package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An empty rectangle of the source, between two horizontal walls. */
final class Room {
  final Wall floor;
  final Wall ceiling;
  final int firstColumn;
  int lastColumn;

  /** The doors, each with the heading that leaves this room through it. */
  final List<Passage> exits = new ArrayList<>(2);

  /** The way to the root of its face's tree of rooms; null at the root. */
  @Nullable Passage towardsRoot;

  /** The distance from that root, or -1 until the tree is grown. */
  int depth = -1;

  Room(Wall floor, Wall ceiling, int firstColumn) {
    this.floor = floor;
    this.ceiling = ceiling;
    this.firstColumn = firstColumn;
  }
}
