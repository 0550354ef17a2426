package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.paper.HalfEdge;

/**
 * Walks from the root to each terminal that can be drawn without crossings, and that leave the root
 * in any given order. Each follows the Euler tour up to its own terminal. On the way it goes round
 * every component whose route must lie to its right, and all that it then retraces is cancelled.
 */
final class DisjointRoutes {
  private final RectangleGraph graph;
  private final List<Attachment> order;
  private final Map<Attachment, Integer> windings;
  private final Map<Attachment, Integer> rank = new HashMap<>();
  private final Map<Attachment, List<HalfEdge>> cycles = new HashMap<>();
  private final List<HalfEdge> tour;

  /*@ private invariant rank.keySet().equals(cycles.keySet()); @*/

  /**
   * Takes the terminals in the order, from right to left, in which their routes are to leave.
   *
   * @param windings how often a route ends by going counterclockwise round its own component, which
   *     adds 4 to its turns each time
   */
  DisjointRoutes(RectangleGraph graph, List<Attachment> order, Map<Attachment, Integer> windings) {
    this.graph = graph;
    this.order = order;
    this.windings = windings;
    this.tour = graph.eulerTour();
    for (Attachment terminal : order) {
      rank.put(terminal, rank.size());
    }
    for (HalfEdge half : tour) {
      Optional<Attachment> terminal = graph.terminal(half);
      if (terminal.isPresent()) {
        cycles.put(terminal.get(), graph.cycleRound(half));
      }
    }
  }

  /** Returns the terminals in the order that needs no detour. */
  static List<Attachment> directOrder(RectangleGraph graph) {
    List<Attachment> order = new ArrayList<>();
    graph.eulerTour().forEach(half -> graph.terminal(half).ifPresent(order::add));
    Collections.reverse(order);
    return order;
  }

  /*@ pure @*/ RectangleGraph graph() {
    return graph;
  }

  /*@ pure @*/ List<Attachment> order() {
    return order;
  }

  /** Returns a route. It is not kept, since all together can have quadratic length. */
  /*@ ensures \result.get(0).equals(graph().root());
  @ ensures graph().terminal(\result.get(\result.size() - 1)).equals(Optional.of(terminal));
  @ ensures (\forall int i; 1 <= i && i < \result.size();
  @     \result.get(i - 1).destination().equals(\result.get(i).origin())
  @         && !\result.get(i - 1).equals(\result.get(i).twin()));
  @*/
  List<HalfEdge> to(Attachment terminal) {
    int own = rank.getOrDefault(terminal, 0);
    List<HalfEdge> route = new ArrayList<>();
    for (HalfEdge half : tour) {
      Optional<Attachment> met = graph.terminal(half);
      if (met.isPresent() && rank.getOrDefault(met.get(), 0) == own) {
        wind(route, terminal, windings.getOrDefault(terminal, 0));
        route.add(half);
        break;
      }
      if (met.isPresent() && rank.getOrDefault(met.get(), 0) < own) {
        wind(route, met.get(), -1);
      }
      extend(route, half);
    }
    return route;
  }

  private void wind(List<HalfEdge> route, Attachment terminal, int times) {
    List<HalfEdge> cycle = cycles.getOrDefault(terminal, List.of());
    for (int time = 0; time < Math.abs(times); time++) {
      for (int i = 0; i < cycle.size(); i++) {
        extend(route, times > 0 ? cycle.get(i) : cycle.get(cycle.size() - 1 - i).twin());
      }
    }
  }

  private static void extend(List<HalfEdge> route, HalfEdge half) {
    int last = route.size() - 1;
    if (last >= 0 && route.get(last).index() == half.twin().index()) {
      route.remove(last);
    } else {
      route.add(half);
    }
  }
}
