package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.model.InputException;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * The order in which disjoint routes pass each portal. Disjoint passages of a rectangle can nest in
 * one way only, so the order follows from how many of them join each two portals.
 */
final /*@ pure @*/ class PortalOrder {
  /** What a crossing that is drawn costs until its region is done. The morph needs far more. */
  private static final long BYTES_PER_CROSSING = 1000;

  /** A way through a rectangle. */
  private record Passage(HalfEdge entry, HalfEdge exit) {
    Passage reversed() {
      return new Passage(exit.twin(), entry.twin());
    }
  }

  private final DisjointRoutes routes;
  private final List<Integer> shared = new ArrayList<>();

  /** How many times the routes cross a portal. */
  private final Map<GraphEdge, Integer> loads = new HashMap<>();

  /** For each passage, how many with the same entry lie to its right. */
  private final Map<Passage, Integer> toTheRight = new HashMap<>();

  /** How many routes take a passage, in either direction. */
  private final Map<Passage, Integer> counts = new HashMap<>();

  /*@ private invariant shared.size() == routes.order().size(); @*/

  /** Counts the passages, and refuses as soon as it is clear that the routes outgrow the heap. */
  PortalOrder(DisjointRoutes routes, long heap) {
    this.routes = routes;

    List<HalfEdge> previous = List.of(routes.graph().root());
    long drawn = 0;
    for (Attachment terminal : routes.order()) {
      List<HalfEdge> route = routes.to(terminal);
      int common = Arrays.mismatch(previous.toArray(), route.toArray()) - 1;
      shared.add(common);
      drawn += route.size() - common;
      if (drawn > heap / BYTES_PER_CROSSING) {
        throw new InputException(
            ("the pair is too large for the heap of %d MiB: connecting the %d components that share"
                    + " one face needs more. Raise the heap (java -Xmx), or morph fewer components"
                    + " at a time")
                .formatted(heap >> 20, routes.order().size()));
      }
      for (int i = 1; i < route.size(); i++) {
        Passage passage = new Passage(route.get(i - 1), route.get(i));
        counts.merge(passage, 1, Integer::sum);
        counts.merge(passage.reversed(), 1, Integer::sum);
      }
      previous = route;
    }
    Map<HalfEdge, Integer> entered = new HashMap<>();
    for (Passage passage : fromRightToLeft(counts.keySet(), routes.graph().orders())) {
      int earlier = entered.getOrDefault(passage.entry, 0);
      int load = earlier + counts.getOrDefault(passage, 0);
      toTheRight.put(passage, earlier);
      entered.put(passage.entry, load);
      loads.put(passage.entry.edge(), load);
    }
  }

  private static List<Passage> fromRightToLeft(
      Collection<? extends Passage> passages, CyclicOrders orders) {
    Map<HalfEdge, Integer> places = new HashMap<>();
    for (Vertex vertex : orders.graph().vertices()) {
      orders.around(vertex).forEach(half -> places.put(half, places.size()));
    }
    ToIntFunction<Passage> counterclockwise =
        passage ->
            Math.floorMod(
                places.getOrDefault(passage.exit, 0) - places.getOrDefault(passage.entry.twin(), 0),
                orders.around(passage.exit.origin()).size());
    return CountingSort.<Passage>by(counterclockwise, List.<Passage>copyOf(passages));
  }

  DisjointRoutes routes() {
    return routes;
  }

  /** Returns for each route how many portals, after the root's, it shares with the one before. */
  List<Integer> shared() {
    return shared;
  }

  /** Returns a route's crossings, less so many at its start. */
  List<PortalCrossing> crossings(Attachment terminal, int skipped) {
    List<HalfEdge> route = routes.to(terminal);
    List<PortalCrossing> crossings = new ArrayList<>();
    int onRight = routes.order().indexOf(terminal);
    for (int i = 0; i < route.size(); i++) {
      HalfEdge half = route.get(i);
      int load = loads.getOrDefault(half.edge(), 0);
      if (i > 0) {
        Passage passage = new Passage(route.get(i - 1), half);
        int onRightAtExit =
            load - toTheRight.getOrDefault(passage.reversed(), 0) - counts.getOrDefault(passage, 0);
        onRight += onRightAtExit - toTheRight.getOrDefault(passage, 0);
      }
      if (i >= skipped) {
        boolean east = routes.graph().isEastward(half);
        crossings.add(new PortalCrossing(half, east ? onRight : load - 1 - onRight));
      }
    }
    return crossings;
  }
}
