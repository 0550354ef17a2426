package org.orthomorph.internal.connect;

/**
 * A vertical opening between two rooms. A terminal, where ties start or end, is a door with a room
 * on one side only. Door d has the crossings 2d, eastwards, and 2d + 1, westwards.
 *
 * @param low the lowest row in which a tie may cross
 * @param high the highest such row
 */
record Door(int westRoom, int eastRoom, long x, long low, long high) {
  static final int NO_ROOM = -1;

  static boolean isEastward(int crossing) {
    return crossing % 2 == 0;
  }

  boolean isTerminal() {
    return westRoom == NO_ROOM || eastRoom == NO_ROOM;
  }

  int roomAfter(int crossing) {
    return isEastward(crossing) ? eastRoom : westRoom;
  }
}
