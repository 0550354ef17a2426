package org.orthomorph.internal.verify.certificate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/**
 * A step in the form that the kernel's {@code Validity} speaks of. This copying is trusted, so it
 * decides nothing about geometry.
 */
record Listing(ContactPoint[] path, int[] edge) {
  private record Scale(WholeCoordinates x, WholeCoordinates y) {
    Scale(Drawing one, Drawing other, long bits) {
      this(
          new WholeCoordinates(one, other, Point::x, bits),
          new WholeCoordinates(one, other, Point::y, bits));
    }

    ContactPoint moving(Point start, Point end) {
      return new ContactPoint(x.of(start.x()), y.of(start.y()), x.of(end.x()), y.of(end.y()));
    }
  }

  /** Returns nothing if the frames are not listed alike. */
  static Optional<Listing> of(Step step) {
    return of(step, WholeCoordinates.FEW_BITS);
  }

  static Optional<Listing> of(Step step, long bits) {
    Drawing from = step.from();
    Drawing to = step.to();
    if (!sameGraph(from, to) || !bendCounts(from).equals(bendCounts(to))) {
      return Optional.empty();
    }
    return Optional.of(of(from, to, new Scale(from, to, bits)));
  }

  /** Returns both drawings at rest and at one scale, or none if they are not listed alike. */
  static List<Listing> ofPictures(Drawing one, Drawing other) {
    Scale scale = new Scale(one, other, WholeCoordinates.FEW_BITS);
    return sameGraph(one, other)
        ? List.of(of(one, one, scale), of(other, other, scale))
        : List.of();
  }

  /** Returns a copy for the search of hints, which must not be able to change what is proved. */
  Listing copy() {
    return new Listing(path.clone(), edge.clone());
  }

  boolean hasRanksOnly() {
    return size() > 0 && (path[0].x0 instanceof RankOnly || path[0].y0 instanceof RankOnly);
  }

  int size() {
    return path.length;
  }

  private static Listing of(Drawing from, Drawing to, Scale scale) {
    List<ContactPoint> nodes = new ArrayList<>();
    for (Node node : from.nodes()) {
      nodes.add(scale.moving(node.position(), to.nodes().get(nodes.size()).position()));
    }
    List<ContactPoint> path = new ArrayList<>();
    IntStream.Builder numbers = IntStream.builder();
    int number = 0;
    for (Edge edge : from.edges()) {
      List<Point> ends = to.edges().get(number).bends();
      path.add(nodes.get(from.indexOf(edge.source())));
      for (int i = 0; i < ends.size(); i++) {
        path.add(scale.moving(edge.bends().get(i), ends.get(i)));
      }
      path.add(nodes.get(from.indexOf(edge.target())));
      for (int i = 0; i < ends.size() + 2; i++) {
        numbers.add(number);
      }
      number++;
    }
    Set<ContactPoint> listed = new HashSet<>(path);
    for (ContactPoint node : nodes) {
      if (!listed.contains(node)) {
        path.add(node);
        numbers.add(number++);
      }
    }
    return new Listing(path.toArray(new ContactPoint[0]), numbers.build().toArray());
  }

  private static boolean sameGraph(Drawing one, Drawing other) {
    return graph(one).equals(graph(other));
  }

  private static List<List<?>> graph(Drawing drawing) {
    return List.of(
        drawing.nodes().stream().map(Node::id).toList(),
        drawing.edges().stream().map(Edge::source).toList(),
        drawing.edges().stream().map(Edge::target).toList());
  }

  private static List<Integer> bendCounts(Drawing drawing) {
    return drawing.edges().stream().map(edge -> edge.bends().size()).toList();
  }
}
