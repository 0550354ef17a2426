package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/**
 * Lemma 14: if all edges of a vertex have enough bends in its cell, then one can be removed from
 * each without affecting the rest of the drawing.
 *
 * <p>The removal first adds a bend: the offset gives each edge an opposite one, and slides then
 * take two away. {@link #check} is about the offset. {@link #bendLeft} is about the net effect, and
 * runs when an iteration of a built-in schedule ends.
 */
final class RemovableBends {
  private static final Lemma LEMMA = Lemma.REMOVABLE_BENDS;

  private RemovableBends() {}

  /**
   * Returns how many bends each edge of a vertex must have for one to be removed. It repeats the
   * schedules' figures on purpose: a schedule that passed a wrong one would set its own bound, and
   * the bound is due even if no offset is made.
   */
  static int leastBends(Schedule schedule) {
    return schedule == Schedule.FUSED ? 1 : 2;
  }

  /** Returns the vertices at which all edges have so many bends and start with one turn, and it. */
  private static Map<Vertex, Turn> withExcessBends(int leastBends, Arrangement arrangement) {
    Graph graph = arrangement.drawing().graph();
    Map<Vertex, Turn> excess = new LinkedHashMap<>();
    for (Vertex vertex : graph.vertices()) {
      List<List<Turn>> edges =
          graph.leaving(vertex).stream().map(arrangement::bendsInCell).toList();
      if (edges.stream().allMatch(bends -> bends.size() >= leastBends)
          && edges.stream().allMatch(bends -> bends.get(0) == edges.get(0).get(0))) {
        excess.put(vertex, edges.get(0).get(0));
      }
    }
    return excess;
  }

  /**
   * At each such vertex every edge gains a bend of the opposite turn, and no other turn changes. It
   * counts those vertices; the extreme is their highest degree. If that holds, Lemma 7's finding on
   * the new segments follows it.
   */
  static List<Finding> check(int leastBends, Arrangement before, WiredDrawing after) {
    Map<Vertex, Turn> excess = withExcessBends(leastBends, before);
    List<PieceImage> images = new ArrayList<>();
    for (Curve curve : before.drawing().curves()) {
      ShapeComparison shape = new ShapeComparison(LEMMA, curve, after);
      if (curve instanceof DrawnEdge edge) {
        Turn first = excess.get(edge.edge().first());
        Turn second = excess.get(edge.edge().second());
        if (first != null) {
          shape.expect(edge.path().direction(0).turned(first));
        }
        edge.segments()
            .forEach(old -> images.add(new PieceImage(old, shape.expect(old.direction()))));
        if (second != null) {
          shape.expect(edge.path().direction(edge.path().bendCount()).turned(second));
        }
      } else {
        curve.pieces().forEach(link -> shape.expect(link.direction()));
      }
      Optional<Finding> difference = shape.end();
      if (difference.isPresent()) {
        return List.of(difference.get());
      }
    }
    int degree =
        excess.keySet().stream().mapToInt(v -> after.graph().leaving(v).size()).max().orElse(0);
    return List.of(
        LEMMA.holds(excess.size(), degree),
        CombinedSlides.checkBendCreating(before.drawing(), after, images));
  }

  /** Returns how many bends each edge should have in each cell once the slides have followed. */
  static Map<HalfEdge, Integer> bendsDue(int leastBends, Arrangement before) {
    Map<HalfEdge, Integer> due = before.bendCounts();
    Map<Vertex, Turn> excess = withExcessBends(leastBends, before);
    due.replaceAll((half, bends) -> excess.containsKey(half.origin()) ? bends - 1 : bends);
    return due;
  }

  /** At the iteration's end, each edge has the bends that are due, and no vertex has too many. */
  static Optional<Finding> bendLeft(int leastBends, Map<HalfEdge, Integer> due, Arrangement atEnd) {
    for (Map.Entry<HalfEdge, Integer> half : due.entrySet()) {
      int has = atEnd.bendsInCell(half.getKey()).size();
      if (has != half.getValue()) {
        return Optional.of(
            LEMMA.refutedBy(
                "%s has %s bends in its cell, where %s are due",
                half.getKey(), has, half.getValue()));
      }
    }
    return withExcessBends(leastBends, atEnd).keySet().stream()
        .findFirst()
        .map(vertex -> LEMMA.refutedBy("every edge of %s still has a bend to spare", vertex));
  }
}
