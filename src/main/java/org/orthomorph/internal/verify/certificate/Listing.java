package org.orthomorph.internal.verify.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/**
 * A step in the form that the kernel's {@code Validity} speaks of. This copying is trusted, so it
 * decides nothing about geometry.
 *
 * @param arithmetic false if the coordinates are only ranks. A checker then does nothing but
 *     compare them, so it runs exactly as it would on the coordinates themselves.
 */
record Listing(ContactPoint[] path, int[] edge, boolean arithmetic) {
  /** The {@link #points} of one drawing and then those of another, at one scale. */
  private record Scaled(WholeCoordinates x, WholeCoordinates y) {
    static Scaled of(Drawing one, Drawing other, long bits) {
      List<Point> both = points(one);
      both.addAll(points(other));
      return new Scaled(
          WholeCoordinates.of(both, Point::x, bits), WholeCoordinates.of(both, Point::y, bits));
    }

    ContactPoint moving(int start, int end) {
      return new ContactPoint(
          x.values()[start], y.values()[start], x.values()[end], y.values()[end]);
    }
  }

  /** Returns nothing if the frames are not listed alike. */
  static Optional<Listing> of(Step step) {
    return of(step, WholeCoordinates.FEW_BITS);
  }

  static Optional<Listing> of(Step step, long bits) {
    Drawing from = step.from();
    Drawing to = step.to();
    if (!ListedAlike.sameGraph(from, to) || !ListedAlike.sameBendCounts(step)) {
      return Optional.empty();
    }
    return Optional.of(of(from, Scaled.of(from, to, bits), 0, from.complexity()));
  }

  /** Returns both drawings at rest and at one scale, or none if they are not listed alike. */
  static List<Listing> ofPictures(Drawing one, Drawing other) {
    if (!ListedAlike.sameGraph(one, other)) {
      return List.of();
    }
    Scaled scaled = Scaled.of(one, other, WholeCoordinates.FEW_BITS);
    int second = one.complexity();
    return List.of(of(one, scaled, 0, 0), of(other, scaled, second, second));
  }

  /** Returns a copy for the search of hints, which must not be able to change what is proved. */
  Listing copy() {
    return new Listing(path.clone(), edge.clone(), arithmetic);
  }

  int size() {
    return path.length;
  }

  /** Returns the nodes, and then each edge's bends. */
  private static List<Point> points(Drawing drawing) {
    List<Point> points = new ArrayList<>();
    drawing.nodes().forEach(node -> points.add(node.position()));
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    return points;
  }

  /** Point k of the drawing moves from the scaled point start + k to end + k. */
  private static Listing of(Drawing drawing, Scaled scaled, int start, int end) {
    ContactPoint[] points = new ContactPoint[drawing.complexity()];
    Arrays.setAll(points, k -> scaled.moving(start + k, end + k));
    boolean[] hasEdge = new boolean[drawing.nodes().size()];
    List<ContactPoint> path = new ArrayList<>();
    int[] numbers = new int[points.length + 2 * drawing.edges().size()];
    int number = 0;
    int bend = hasEdge.length;
    for (Edge edge : drawing.edges()) {
      int source = drawing.indexOf(edge.source());
      int target = drawing.indexOf(edge.target());
      hasEdge[source] = true;
      hasEdge[target] = true;
      Arrays.fill(numbers, path.size(), path.size() + edge.bends().size() + 2, number++);
      path.add(points[source]);
      for (int i = 0; i < edge.bends().size(); i++) {
        path.add(points[bend++]);
      }
      path.add(points[target]);
    }
    for (int node = 0; node < hasEdge.length; node++) {
      if (!hasEdge[node]) {
        numbers[path.size()] = number++;
        path.add(points[node]);
      }
    }
    return new Listing(
        path.toArray(new ContactPoint[0]),
        Arrays.copyOf(numbers, path.size()),
        !scaled.x.areRanks() && !scaled.y.areRanks());
  }
}
