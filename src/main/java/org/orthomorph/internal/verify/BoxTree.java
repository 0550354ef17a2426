package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Contact;

/**
 * A bounding-volume tree of moving boxes. A box is eight ranks: the least x and y at the start, the
 * same at the end, and then the greatest. The tree's shape affects only its speed.
 */
final class BoxTree {
  static final int AXES = 4;
  static final int SIDES = 2 * AXES;

  /** The most boxes in a leaf. */
  private static final int LEAF = 7;

  private record Entry(int index, int[] box) {}

  /** A leaf has entries, and any other node two halves. The hull holds all boxes below it. */
  private record Subtree(int[] hull, List<Entry> entries, List<Subtree> halves) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Subtree root;
  private long visits;

  BoxTree(List<int[]> boxes) {
    for (int[] box : boxes) {
      entries.add(new Entry(entries.size(), box));
    }
    root = node(new ArrayList<>(entries));
  }

  /** Reorders the list. Each call halves it, so the depth is logarithmic. */
  private static Subtree node(List<Entry> entries) {
    int[] low = extremes(entries, false);
    int[] high = extremes(entries, true);
    int[] hull = new int[SIDES];
    for (int side = 0; side < SIDES; side++) {
      hull[side] = side < AXES ? low[side] : high[side];
    }
    if (entries.size() <= LEAF) {
      return new Subtree(hull, List.copyOf(entries), List.of());
    }
    int side = widest(low, high);
    entries.sort(Comparator.comparingInt(entry -> entry.box[side]));
    int middle = entries.size() / 2;
    Subtree lower = node(entries.subList(0, middle));
    Subtree upper = node(entries.subList(middle, entries.size()));
    return new Subtree(hull, List.of(), List.of(lower, upper));
  }

  /** Returns the least or the greatest rank that any box has on each side. */
  private static int[] extremes(List<Entry> entries, boolean greatest) {
    int[] extremes = new int[SIDES];
    Arrays.fill(extremes, greatest ? 0 : Integer.MAX_VALUE);
    for (Entry entry : entries) {
      for (int side = 0; side < SIDES; side++) {
        extremes[side] =
            greatest
                ? Math.max(extremes[side], entry.box[side])
                : Math.min(extremes[side], entry.box[side]);
      }
    }
    return extremes;
  }

  private static int widest(int[] low, int[] high) {
    int widest = 0;
    for (int side = 1; side < SIDES; side++) {
      if (high[side] - low[side] > high[widest] - low[widest]) {
        widest = side;
      }
    }
    return widest;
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
    IntStream.Builder found = IntStream.builder();
    search(root, entries.get(index), found);
    int[] result = found.build().toArray();
    Arrays.sort(result);
    return result;
  }

  private void search(Subtree node, Entry wanted, IntStream.Builder found) {
    visits++;
    if (apart(wanted.box, node.hull)) {
      return;
    }
    for (Subtree half : node.halves) {
      search(half, wanted, found);
    }
    for (Entry entry : node.entries) {
      if (entry.index > wanted.index && !apart(wanted.box, entry.box)) {
        found.add(entry.index);
      }
    }
  }

  /** Returns how many nodes of the tree all searches have looked at, as a measure of their work. */
  long visits() {
    return visits;
  }
}
