package org.orthomorph.internal.core.connect;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.CountingSort;

/**
 * What is drawn of one route once neighbouring routes share their beginnings, which turns their
 * star into a tree. A branch leaves its parent, the route to its right, by a left and a right turn.
 *
 * @param parent absent for the first route, which starts at the root
 * @param rank how many branches leave their parents before this one does
 * @param depth how many of the route's crossings are left out
 * @param crossings the others; the branch leaves its parent in the rectangle after the first
 */
/*@ pure @*/ record Branch(
    Attachment terminal,
    Optional<Attachment> parent,
    int rank,
    int depth,
    List<PortalCrossing> crossings) {
  /*@ private invariant crossings.size() >= 2 && (parent.isEmpty() ==> depth == 0); @*/

  /**
   * Returns one drawing's branches from right to left. Both drawings need the same tree, so those
   * branch off first that part soonest from the route before them, in both drawings together.
   */
  /*@ requires drawn.routes().order().equals(other.routes().order());
  @ ensures \result.size() == drawn.shared().size() && \result.get(0).parent().isEmpty();
  @*/
  static List<Branch> all(PortalOrder drawn, PortalOrder other) {
    List<Attachment> order = drawn.routes().order();
    List<Integer> soonestFirst =
        CountingSort.<Integer>by(
            route -> drawn.shared().get(route) + other.shared().get(route),
            IntStream.range(0, order.size()).boxed().toList());
    TreeMap<Integer, Branch> branches = new TreeMap<>();
    for (int route : soonestFirst) {
      Optional<Integer> parent = Optional.ofNullable(branches.lowerKey(route));
      int end = Optional.ofNullable(branches.higherKey(route)).orElse(order.size());
      int depth = parent.map(p -> Collections.min(drawn.shared().subList(p + 1, end))).orElse(0);
      List<PortalCrossing> crossings = drawn.crossings(order.get(route), depth);
      branches.put(
          route,
          new Branch(order.get(route), parent.map(order::get), branches.size(), depth, crossings));
    }
    return List.copyOf(branches.values());
  }
}
