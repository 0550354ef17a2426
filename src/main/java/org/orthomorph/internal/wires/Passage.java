package org.orthomorph.internal.wires;

/**
 * A wire's way through a wall.
 *
 * @param wall what is crossed
 * @param heading the direction of travel
 * @param column where a horizontal wall is crossed; it means nothing at a vertical one
 */
record Passage(Wall wall, int heading, int column) {
  Passage(Wall wall, int heading) {
    this(wall, heading, wall.firstSlab);
  }

  Room from() {
    return wall.room(backwards(), column);
  }

  Room into() {
    return wall.room(heading, column);
  }

  int backwards() {
    return (heading + 2) % 4;
  }

  Passage reversed() {
    return new Passage(wall, backwards(), column);
  }

  Passage atColumn(int newColumn) {
    return new Passage(wall, heading, newColumn);
  }
}
