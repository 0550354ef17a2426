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
 * The order in which disjoint routes pass each portal. Disjoint chords of a rectangle can nest in
 * one way only, so the order follows from how many of them join each two portals.
 */
final /*@ pure @*/ class PortalOrder {
  /** What a crossing that is drawn costs until its region is done. The morph needs far more. */
  private static final long BYTES_PER_CROSSING = 1000;

  /** A way through a rectangle. */
  private record Chord(HalfEdge entry, HalfEdge exit) {
    Chord reversed() {
      return new Chord(exit.twin(), entry.twin());
    }
  }

  private final DisjointRoutes routes;
  private final List<Integer> shared = new ArrayList<>();

  /** How many passages a portal has. */
  private final Map<GraphEdge, Integer> loads = new HashMap<>();

  /** For each chord, how many with the same entry lie to its right. */
  private final Map<Chord, Integer> toTheRight = new HashMap<>();

  /** How many routes take a chord, in either direction. */
  private final Map<Chord, Integer> counts = new HashMap<>();

  /*@ private invariant shared.size() == routes.order().size(); @*/

  /** Counts the chords, and refuses as soon as it is clear that the routes outgrow the heap. */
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
        Chord chord = new Chord(route.get(i - 1), route.get(i));
        counts.merge(chord, 1, Integer::sum);
        counts.merge(chord.reversed(), 1, Integer::sum);
      }
      previous = route;
    }
    Map<HalfEdge, Integer> entered = new HashMap<>();
    for (Chord chord : fromRightToLeft(counts.keySet(), routes.graph().orders())) {
      int earlier = entered.getOrDefault(chord.entry, 0);
      int load = earlier + counts.getOrDefault(chord, 0);
      toTheRight.put(chord, earlier);
      entered.put(chord.entry, load);
      loads.put(chord.entry.edge(), load);
    }
  }

  private static List<Chord> fromRightToLeft(
      Collection<? extends Chord> chords, CyclicOrders orders) {
    Map<HalfEdge, Integer> places = new HashMap<>();
    for (Vertex vertex : orders.graph().vertices()) {
      orders.around(vertex).forEach(half -> places.put(half, places.size()));
    }
    ToIntFunction<Chord> counterclockwise =
        chord ->
            Math.floorMod(
                places.getOrDefault(chord.exit, 0) - places.getOrDefault(chord.entry.twin(), 0),
                orders.around(chord.exit.origin()).size());
    return CountingSort.<Chord>by(counterclockwise, List.<Chord>copyOf(chords));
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
        Chord chord = new Chord(route.get(i - 1), half);
        int onRightAtExit =
            load - toTheRight.getOrDefault(chord.reversed(), 0) - counts.getOrDefault(chord, 0);
        onRight += onRightAtExit - toTheRight.getOrDefault(chord, 0);
      }
      if (i >= skipped) {
        boolean east = routes.graph().isEastward(half);
        crossings.add(new PortalCrossing(half, east ? onRight : load - 1 - onRight));
      }
    }
    return crossings;
  }
}
