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
  private final ContactPoint[] path;
  private final int[] edge;

  /** For each entry, the first and the last entry of its edge. */
  private final int[] source;

  private final int[] target;

  Reasons(Listing step) {
    path = step.path();
    edge = step.edge();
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

  /** Returns a hint that the kernel accepts for the two segments, if they are compatible. */
  Optional<NearPair> settle(int i, int j) {
    for (NearPair hint : candidates(i, j)) {
      if (RankOnly.passes(() -> ExactChecks.settle(path, edge, hint))) {
        return Optional.of(hint);
      }
    }
    return Optional.empty();
  }

  /** The likeliest come first, since a wrong one is refuted by the slower, exact test. */
  private List<NearPair> candidates(int i, int j) {
    if (path[i] == path[j]) {
      return List.of(new NearPair(i, j, i, j));
    }
    int earlier = i < j ? NearPair.FIRST_VANISHES : NearPair.SECOND_VANISHES;
    int later = i < j ? NearPair.SECOND_VANISHES : NearPair.FIRST_VANISHES;
    List<NearPair> candidates = new ArrayList<>();
    for (int reason : new int[] {earlier, later, NearPair.NEVER}) {
      candidates.add(new NearPair(i, j, reason, 0));
    }
    for (int e : new int[] {source[i], target[i]}) {
      for (int f : new int[] {source[j], target[j]}) {
        if (path[e] == path[f]) {
          candidates.add(new NearPair(i, j, e, f));
        }
      }
    }
    return candidates;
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
    return RankOnly.passes(() -> Meetings.neverAllMeet(path[i], path[j], path[k]));
  }

  private static boolean moveAsOne(ContactPoint a, ContactPoint b) {
    return a.x0.equals(b.x0) && a.y0.equals(b.y0) && a.x1.equals(b.x1) && a.y1.equals(b.y1);
  }
}
