package org.orthomorph.internal.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Contact;

/**
 * A bounding-volume tree of moving boxes. A box is eight ranks: the least x and y at the start, the
 * same at the end, and then the greatest. The tree's shape affects only its speed.
 */
final class BoxTree {
  static final int AXES = 4;

  private final int[][] boxes;

  /** A complete binary tree in heap order, in which node k holds order[first[k] .. limit[k]). */
  private final int[][] hulls;

  private final int[] first;
  private final int[] limit;
  private final int[] order;
  private long visits;

  BoxTree(int[][] boxes) {
    // A leaf holds up to eight boxes.
    int nodes = 2 * Integer.highestOneBit(Math.max(1, boxes.length / 4));
    this.boxes = boxes;
    hulls = new int[nodes][];
    first = new int[nodes];
    limit = new int[nodes];
    order = IntStream.range(0, boxes.length).toArray();
    limit[1] = boxes.length;
    for (int node = 1; node < nodes; node++) {
      int[] low = new int[2 * AXES];
      int[] high = new int[2 * AXES];
      Arrays.fill(low, Integer.MAX_VALUE);
      for (int i = first[node]; i < limit[node]; i++) {
        for (int k = 0; k < 2 * AXES; k++) {
          low[k] = Math.min(low[k], boxes[order[i]][k]);
          high[k] = Math.max(high[k], boxes[order[i]][k]);
        }
      }
      hulls[node] = high.clone();
      System.arraycopy(low, 0, hulls[node], 0, AXES);
      if (2 * node < nodes) {
        sort(boxes, order, first[node], limit[node], widest(low, high));
        int middle = (first[node] + limit[node]) >>> 1;
        first[2 * node] = first[node];
        limit[2 * node] = middle;
        first[2 * node + 1] = middle;
        limit[2 * node + 1] = limit[node];
      }
    }
  }

  private static int widest(int[] low, int[] high) {
    int widest = 0;
    for (int k = 1; k < low.length; k++) {
      if (high[k] - low[k] > high[widest] - low[widest]) {
        widest = k;
      }
    }
    return widest;
  }

  private static void sort(int[][] boxes, int[] order, int from, int to, int side) {
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      keys[i - from] = (long) boxes[order[i]][side] << Integer.SIZE | order[i];
    }
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i - from];
    }
  }

  /** Tells that whatever is in one box misses whatever is in the other, the step's ends aside. */
  static boolean apart(int[] a, int[] b) {
    return before(a, b, 0) || before(b, a, 0) || before(a, b, 1) || before(b, a, 1);
  }

  private static boolean before(int[] a, int[] b, int axis) {
    return Contact.staysLess(a[AXES + axis], a[AXES + axis + 2], b[axis], b[axis + 2]);
  }

  /** Returns the later boxes that are not apart from the given one, in ascending order. */
  int[] near(int index) {
    int[] box = boxes[index];
    IntStream.Builder found = IntStream.builder();
    int[] pending = new int[Integer.SIZE];
    int count = 0;
    pending[count++] = 1;
    while (count > 0) {
      int node = pending[--count];
      visits++;
      if (apart(box, hulls[node])) {
        continue;
      }
      if (2 * node < hulls.length) {
        pending[count++] = 2 * node;
        pending[count++] = 2 * node + 1;
        continue;
      }
      for (int i = first[node]; i < limit[node]; i++) {
        if (order[i] > index && !apart(box, boxes[order[i]])) {
          found.add(order[i]);
        }
      }
    }
    int[] result = found.build().toArray();
    Arrays.sort(result);
    return result;
  }

  /** Returns how many nodes of the tree all searches have looked at, as a measure of their work. */
  long visits() {
    return visits;
  }
}
