package org.orthomorph.internal.connect;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Merges the common beginnings of neighbouring routes, which turns their star into a tree. Both
 * drawings need the same tree, so routes branch off in one order: first those that part soonest
 * from the route before them, in both drawings together.
 */
final class Branching {
  private final int[] rank;
  private final int[] parents;
  private final int[] lastDescendants;

  /** Takes {@link Traffic#shared()} of each drawing. */
  Branching(int[] source, int[] target) {
    int count = source.length;
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(route -> source[route] + target[route]))
            .mapToInt(Integer::intValue)
            .toArray();
    rank = Routes.inverse(order);
    parents = new int[count];
    lastDescendants = IntStream.range(0, count).toArray();
    for (int route = 1; route < count; route++) {
      int parent = route - 1;
      while (rank[parent] > rank[route]) {
        parent = parents[parent];
      }
      parents[route] = parent;
    }
    for (int route = count - 1; route > 0; route--) {
      int parent = parents[route];
      lastDescendants[parent] = Math.max(lastDescendants[parent], lastDescendants[route]);
    }
  }

  /** Returns how many routes branch off before this one. Route 0 is the trunk, with rank 0. */
  int rank(int route) {
    return rank[route];
  }

  /** Returns the route to the right of this one, from which it branches off. */
  int parent(int route) {
    return parents[route];
  }

  /** Returns the index of the crossing after which a route branches off in one drawing. */
  int depth(int route, int[] shared) {
    return route == 0
        ? 0
        : IntStream.rangeClosed(parents[route] + 1, lastDescendants[route])
            .map(other -> shared[other])
            .min()
            .orElseThrow();
  }
}
