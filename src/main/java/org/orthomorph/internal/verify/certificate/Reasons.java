package org.orthomorph.internal.verify.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.ExactChecks;
import org.orthomorph.internal.kernel.Meetings;
import org.orthomorph.internal.kernel.NearPair;

/**
 * Finds why two segments may start in one place, and why an edge never lies in one. Two points are
 * together never, always or at one instant, so in a valid step one reason serves for all times.
 */
final class Reasons {
  /**
   * Edges without a common node must never touch, and the checker will test that. Some of their
   * pairs are tested here too, so that a tangle is given up early.
   */
  private static final int TESTED_ONE_IN = 16;

  private final ContactPoint[] path;
  private final int[] edge;
  private final boolean arithmetic;

  /** For each entry, the first and the last entry of its edge. */
  private final int[] source;

  private final int[] target;
  private int unrelatedPairs;

  Reasons(Listing step) {
    path = step.path();
    edge = step.edge();
    arithmetic = step.arithmetic();
    int count = step.size();
    source = new int[count];
    target = new int[count];
    for (int i = 0; i < count; i++) {
      source[i] = i > 0 && edge[i - 1] == edge[i] ? source[i - 1] : i;
    }
    for (int i = count - 1; i >= 0; i--) {
      target[i] = i + 1 < count && edge[i + 1] == edge[i] ? target[i + 1] : i;
    }
  }

  /**
   * Returns a hint that the kernel accepts if the two segments are compatible. If they are not, it
   * may return nothing. Most near pairs have only one possible reason, which is not tested here.
   */
  Optional<NearPair> settle(int i, int j) {
    if (path[i] == path[j]) {
      return Optional.of(new NearPair(i, j, i, j));
    }
    if (edge[i] == edge[j] && Math.abs(i - j) == 1) {
      int earlier = i < j ? NearPair.FIRST_VANISHES : NearPair.SECOND_VANISHES;
      return Optional.of(new NearPair(i, j, earlier, 0));
    }
    List<NearPair> throughNodes = throughNodes(i, j);
    Optional<NearPair> byOrder = firstAccepted(i, j, throughNodes, false);
    if (byOrder.isPresent() || !arithmetic) {
      return byOrder;
    }
    NearPair apart = new NearPair(i, j, NearPair.APART, 0);
    boolean untested = throughNodes.isEmpty() && unrelatedPairs++ % TESTED_ONE_IN != 0;
    return untested || ExactChecks.settle(path, edge, apart, true)
        ? Optional.of(apart)
        : firstAccepted(i, j, throughNodes, true);
  }

  /** The likeliest reasons come first. */
  private Optional<NearPair> firstAccepted(
      int i, int j, List<NearPair> throughNodes, boolean withArithmetic) {
    int earlier = i < j ? NearPair.FIRST_VANISHES : NearPair.SECOND_VANISHES;
    int later = i < j ? NearPair.SECOND_VANISHES : NearPair.FIRST_VANISHES;
    List<NearPair> hints = new ArrayList<>();
    for (int reason : new int[] {earlier, later, NearPair.NEVER}) {
      hints.add(new NearPair(i, j, reason, 0));
    }
    hints.addAll(throughNodes);
    for (NearPair hint : hints) {
      if (ExactChecks.settle(path, edge, hint, withArithmetic)) {
        return Optional.of(hint);
      }
    }
    return Optional.empty();
  }

  /** Returns a hint for each node that the two segments' edges have in common. */
  private List<NearPair> throughNodes(int i, int j) {
    List<NearPair> hints = new ArrayList<>();
    for (int e : new int[] {source[i], target[i]}) {
      for (int f : new int[] {source[j], target[j]}) {
        if (path[e] == path[f]) {
          hints.add(new NearPair(i, j, e, f));
        }
      }
    }
    return hints;
  }

  /** Returns for each edge's first entry another one that is at its place at most once. */
  int[] away() {
    int[] away = new int[path.length];
    for (int i = 0; i < path.length; i = target[i] + 1) {
      away[i] = target[i];
      while (away[i] > i && moveAsOne(path[i], path[away[i]])) {
        away[i]--;
      }
    }
    return away;
  }

  /** Returns for each edge's first entry one that is elsewhere at that instant. */
  int[] alsoAway(int[] away) {
    int[] also = new int[path.length];
    for (int i = 0; i < path.length; i = target[i] + 1) {
      also[i] = target[i];
      while (also[i] > i && !neverAllMeet(i, away[i], also[i])) {
        also[i]--;
      }
    }
    return also;
  }

  private boolean neverAllMeet(int i, int j, int k) {
    return Meetings.neverAllMeet(path[i], path[j], path[k], arithmetic);
  }

  private static boolean moveAsOne(ContactPoint a, ContactPoint b) {
    return a.x0.equals(b.x0) && a.y0.equals(b.y0) && a.x1.equals(b.x1) && a.y1.equals(b.y1);
  }
}
