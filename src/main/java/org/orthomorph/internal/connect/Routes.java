package org.orthomorph.internal.connect;

import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.IntList;

/**
 * Disjoint routes from a maze's root to its tips, which leave the root in any given order. Each
 * follows the tour up to its own tip. On the way it goes round every component whose route must lie
 * to its right, and all that it then retraces is cancelled.
 */
final class Routes {
  private final Maze maze;
  private final int[] tour;
  private final int[][] loops;
  private final int[] rank;
  private final int[] twists;

  /** Takes the tips in the order, from right to left, in which their routes are to leave. */
  Routes(Maze maze, int[] order) {
    this.maze = maze;
    tour = maze.tour();
    loops = IntStream.range(0, order.length).mapToObj(maze::loop).toArray(int[][]::new);
    rank = inverse(order);
    twists = new int[order.length];
  }

  /** Returns the tips in the order that needs no detour. */
  static int[] naturalOrder(Maze maze) {
    int[] tour = maze.tour();
    IntList tips = new IntList();
    for (int i = tour.length - 1; i >= 0; i--) {
      if (maze.tipAt(tour[i]) >= 0) {
        tips.add(maze.tipAt(tour[i]));
      }
    }
    return tips.toArray();
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  Maze maze() {
    return maze;
  }

  int count() {
    return rank.length;
  }

  /** Ends a route with so many counterclockwise rounds of its component; each adds 4 turns. */
  void twist(int route, int rounds) {
    twists[route] = rounds;
  }

  /** Returns a route's crossings, from the root to the tip. All together can be quadratic. */
  int[] crossings(int route) {
    IntList crossings = new IntList();
    crossings.add(maze.root());
    for (int crossing : tour) {
      int tip = maze.tipAt(crossing);
      if (tip < 0) {
        extend(crossings, crossing);
      } else if (rank[tip] < route) {
        goRound(crossings, tip, -1);
      } else if (rank[tip] == route) {
        goRound(crossings, tip, twists[route]);
        crossings.add(crossing);
        break;
      }
    }
    return crossings.toArray();
  }

  private void goRound(IntList crossings, int tip, int rounds) {
    int[] loop = loops[tip];
    for (int round = 0; round < Math.abs(rounds); round++) {
      for (int i = 0; i < loop.length; i++) {
        extend(crossings, rounds > 0 ? loop[i] : loop[loop.length - 1 - i] ^ 1);
      }
    }
  }

  private static void extend(IntList crossings, int crossing) {
    if (crossings.last() == (crossing ^ 1)) {
      crossings.removeLast();
    } else {
      crossings.add(crossing);
    }
  }

  /** Returns the net turn of a route's first so many crossings. */
  int turning(int[] crossings, int count) {
    return IntStream.range(1, count).map(i -> maze.turn(crossings[i - 1], crossings[i])).sum();
  }
}
