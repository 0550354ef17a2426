package org.orthomorph.internal.verify.certificate;

import java.util.List;
import java.util.function.BiPredicate;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;

/** Compares two drawings entry by entry, in the order in which they are listed. */
public final class ListedAlike {
  private ListedAlike() {}

  /** Tells whether the two list the same nodes, and edges with the same ends, in the same order. */
  public static boolean sameGraph(Drawing one, Drawing other) {
    return alike(one.nodes(), other.nodes(), (a, b) -> a.id().equals(b.id()))
        && alike(
            one.edges(),
            other.edges(),
            (a, b) -> a.source().equals(b.source()) && a.target().equals(b.target()));
  }

  /** Tells whether the edges, as they are listed, have as many bends in both frames. */
  public static boolean sameBendCounts(Step step) {
    return alike(
        step.from().edges(), step.to().edges(), (a, b) -> a.bends().size() == b.bends().size());
  }

  /** Tells whether the edges, as they are listed, have the same ids or lack them alike. */
  public static boolean sameEdgeIds(Drawing one, Drawing other) {
    return alike(one.edges(), other.edges(), (a, b) -> a.id().equals(b.id()));
  }

  private static <T> boolean alike(List<T> one, List<T> other, BiPredicate<T, T> same) {
    boolean alike = one.size() == other.size();
    for (int i = 0; alike && i < one.size(); i++) {
      alike = same.test(one.get(i), other.get(i));
    }
    return alike;
  }
}
