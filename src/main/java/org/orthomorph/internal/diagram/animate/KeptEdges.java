package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Finds a large set of edges that fits, where every subset of a set that fits does too. A conflict
 * is a minimal set that does not fit. A greedy pass gives a set to which no edge can be added. Then
 * a search of bounded length tries the ways to leave out an edge of each conflict. If it ends
 * within its bounds, the result is a largest set, and of those the cheapest.
 */
final class KeptEdges {

  private static final int BRANCHES = 20_000;

  private final Predicate<BitSet> fits;
  private final ToIntFunction<BitSet> cost;
  private final List<Integer> order;
  private final List<BitSet> conflicts;
  private Optional<BitSet> best = Optional.empty();
  private int bestCost = Integer.MAX_VALUE;

  /** No set with fewer edges is of interest. */
  private int wanted;

  /** How many edges the search may still test. */
  private int work;

  private int branches;

  /**
   * Takes the edges to choose from, the likeliest to stay first, and the conflicts known so far.
   */
  KeptEdges(
      Predicate<BitSet> fits,
      ToIntFunction<BitSet> cost,
      List<Integer> order,
      List<BitSet> conflicts) {
    this.fits = fits;
    this.cost = cost;
    this.order = order;
    this.conflicts = new ArrayList<>(conflicts);
  }

  /**
   * Returns the best set that is found, if it has at least so many edges. The search may test sets
   * of about mostWork edges in all.
   */
  Optional<BitSet> atLeast(int size, int mostWork) {
    wanted = size;
    BitSet greedy = new BitSet();
    addWhatFits(greedy, byConflicts(), new BitSet());
    if (greedy.cardinality() == order.size()) {
      return Optional.of(greedy).filter(it -> order.size() >= size);
    }
    offer(greedy);
    work = mostWork;
    search(set(order), new BitSet());
    return best;
  }

  private void offer(BitSet edges) {
    if (edges.cardinality() >= wanted) {
      int price = cost.applyAsInt(edges);
      if (edges.cardinality() > wanted || price < bestCost) {
        best = Optional.of(edges);
        bestCost = price;
        wanted = edges.cardinality();
      }
    }
  }

  /** Puts last, again and again, the edge that is in the most conflicts among the others. */
  private List<Integer> byConflicts() {
    List<Integer> calm = new ArrayList<>(order);
    List<Integer> last = new ArrayList<>();
    List<BitSet> open = new ArrayList<>(conflicts);
    while (!open.isEmpty()) {
      int[] counts = new int[set(order).length()];
      open.forEach(conflict -> conflict.stream().forEach(edge -> counts[edge]++));
      int worst =
          IntStream.range(0, calm.size())
              .boxed()
              .max(Comparator.comparing((Integer i) -> counts[calm.get(i)]).thenComparing(i -> i))
              .orElseThrow();
      int edge = calm.remove(worst);
      last.add(0, edge);
      open.removeIf(conflict -> conflict.get(edge));
    }
    calm.addAll(last);
    return calm;
  }

  /** Adds the candidates in order where they fit, many at a time, until too many are left out. */
  private void addWhatFits(BitSet kept, List<Integer> candidates, BitSet leftOut) {
    if (candidates.isEmpty() || order.size() - leftOut.cardinality() < wanted) {
      return;
    }
    BitSet more = union(kept, candidates);
    if (knownConflictIn(more).isEmpty() && test(more)) {
      kept.or(more);
    } else if (candidates.size() == 1) {
      leftOut.set(candidates.get(0));
    } else {
      int half = candidates.size() / 2;
      addWhatFits(kept, candidates.subList(0, half), leftOut);
      addWhatFits(kept, candidates.subList(half, candidates.size()), leftOut);
    }
  }

  /** Offers the large subsets that fit and have the fixed edges. */
  private void search(BitSet edges, BitSet fixed) {
    if (++branches > BRANCHES
        || work < 0
        || edges.cardinality() - disjointConflictsIn(edges) < wanted) {
      return;
    }
    if (knownConflictIn(edges).isEmpty()) {
      if (test(edges)) {
        offer(edges);
        return;
      }
      conflicts.add(conflict(new BitSet(), order.stream().filter(edges::get).toList()));
    }
    BitSet conflict = knownConflictIn(edges).orElseThrow();
    BitSet tried = (BitSet) fixed.clone();
    for (int i = order.size() - 1; i >= 0; i--) {
      int edge = order.get(i);
      if (conflict.get(edge) && !tried.get(edge)) {
        BitSet rest = (BitSet) edges.clone();
        rest.clear(edge);
        search(rest, tried);
        tried.set(edge);
      }
    }
  }

  /**
   * Returns a minimal set of candidates that does not fit with the base, which fits alone but not
   * with all of them. This is Junker's QuickXplain.
   */
  private BitSet conflict(BitSet base, List<Integer> candidates) {
    if (candidates.size() == 1) {
      return set(candidates);
    }
    List<Integer> front = candidates.subList(0, candidates.size() / 2);
    List<Integer> back = candidates.subList(front.size(), candidates.size());
    if (!test(union(base, front))) {
      return conflict(base, front);
    }
    BitSet found = conflict(union(base, front), back);
    BitSet both = union(base, found.stream().boxed().toList());
    if (test(both)) {
      found.or(conflict(both, front));
    }
    return found;
  }

  private boolean test(BitSet edges) {
    work -= order.size();
    return fits.test(edges);
  }

  private Optional<BitSet> knownConflictIn(BitSet edges) {
    return conflicts.stream().filter(conflict -> contains(edges, conflict)).findFirst();
  }

  /** Each of them costs an edge of its own. */
  private int disjointConflictsIn(BitSet edges) {
    BitSet rest = (BitSet) edges.clone();
    int count = 0;
    for (BitSet conflict : conflicts) {
      if (contains(rest, conflict)) {
        rest.andNot(conflict);
        count++;
      }
    }
    return count;
  }

  private static boolean contains(BitSet edges, BitSet part) {
    for (int edge = part.nextSetBit(0); edge >= 0; edge = part.nextSetBit(edge + 1)) {
      if (!edges.get(edge)) {
        return false;
      }
    }
    return true;
  }

  static BitSet set(List<Integer> edges) {
    return union(new BitSet(), edges);
  }

  private static BitSet union(BitSet edges, List<Integer> more) {
    BitSet union = (BitSet) edges.clone();
    more.forEach(union::set);
    return union;
  }
}
