package org.orthomorph.internal.connect;

/**
 * What is drawn of one route: its part from the last door before it branches off.
 *
 * @param depth how many of the route's crossings are left out
 * @param turning the route's net turn over those
 * @param crossings the rest of them
 * @param heights for each of these, its place from below among all crossings of its door
 */
record Strand(int depth, int turning, int[] crossings, int[] heights) {
  int length() {
    return crossings.length;
  }

  int crossing(int index) {
    return crossings[index];
  }

  int height(int index) {
    return heights[index];
  }
}
