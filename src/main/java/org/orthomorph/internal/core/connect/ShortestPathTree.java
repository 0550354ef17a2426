package org.orthomorph.internal.core.connect;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;

/**
 * Dijkstra's tree of the rectangles that can be reached from a portal, with lengths taken along x.
 * Among equal paths it keeps right, so that it passes all components on one side where it can.
 */
final /*@ pure @*/ class ShortestPathTree {
  private record Arrival(long distance, Portal portal) {}

  private final Map<Rectangle, Arrival> arrivals = new LinkedHashMap<>();

  ShortestPathTree(VerticalDecomposition decomposition, Portal root) {
    Queue<Arrival> open =
        new PriorityQueue<>(
            Comparator.comparingLong(Arrival::distance)
                .thenComparingInt(
                    arrival -> arrival.portal.heading().sign() * arrival.portal.from().y())
                .thenComparingInt(arrival -> arrival.portal.from().x()));
    open.add(new Arrival(0, root));
    while (!open.isEmpty()) {
      Arrival arrival = open.remove();
      Rectangle rectangle = decomposition.ahead(arrival.portal);
      if (arrivals.putIfAbsent(rectangle, arrival) == null) {
        for (Portal exit : decomposition.exits(rectangle)) {
          int length = Math.max(1, Math.abs(exit.from().x() - arrival.portal.from().x()));
          open.add(new Arrival(arrival.distance + length, exit));
        }
      }
    }
  }

  /** Returns the rectangles, nearest first. */
  List<Rectangle> rectangles() {
    return List.copyOf(arrivals.keySet());
  }

  /** Returns the tree's edges: the portal by which each rectangle is reached. */
  List<Portal> portals() {
    return arrivals.values().stream().map(Arrival::portal).toList();
  }

  long distance(Rectangle rectangle) {
    return Optional.ofNullable(arrivals.get(rectangle)).orElseThrow().distance;
  }
}
