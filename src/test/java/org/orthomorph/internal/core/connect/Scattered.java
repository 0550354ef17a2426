package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.embedding.GridDrawings;
import org.orthomorph.internal.core.embedding.HalfEdgeSegment;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Vertex;
import org.orthomorph.testing.Sketch;

/** Equivalent disconnected drawings, made without the connectors or the morpher. */
final class Scattered {
  private Scattered() {}

  record Pair(Drawing source, Drawing target) {}

  /** Interlocking or nested components, some of them isolated nodes. */
  static Drawing drawing(Random random, int side) {
    Drawing drawing =
        random.nextBoolean()
            ? GridDrawings.subgraph(random, side, 25 + random.nextInt(40))
            : GridDrawings.rectangles(random, 2 * side, 1 + random.nextInt(side));
    return GridDrawings.withPoints(drawing, random, side, random.nextInt(side));
  }

  static Pair pair(Random random, int side) {
    Drawing drawing = drawing(random, side);
    Drawing other = scatter(drawing, random);
    return switch (random.nextInt(3)) {
      case 0 -> new Pair(drawing, other);
      case 1 -> new Pair(other, drawing);
      default -> new Pair(scatter(drawing, random), other);
    };
  }

  /** Turns and shrinks each component, and puts it beside a random segment of its face. */
  static Drawing scatter(Drawing drawing, Random random) {
    RankedDrawing ranked = RankedDrawing.of(drawing);
    Embedding embedding = Embedding.of(ranked);
    List<Component> components = embedding.orders().components();
    List<Integer> columns = shuffled(components.size(), random);
    List<Integer> rows = shuffled(components.size(), random);
    Rational slot = Rational.of(1, components.size() + 1);
    Map<Component, UnaryOperator<Point>> moves = new HashMap<>();
    for (Component component : components) {
      Point cell =
          embedding
              .containingFace(component)
              .map(face -> cellIn(face, ranked, random))
              .orElse(Point.of(0, 0));
      Point middle =
          plus(cell, Point.of(columns.get(moves.size()) + 1, rows.get(moves.size()) + 1), slot);
      int quarters = random.nextInt(4);
      moves.put(
          component,
          point -> plus(middle, turned(point, quarters), slot.divide(Rational.of(1024))));
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      nodes.add(
          node.withPosition(move(node.position(), new Vertex(nodes.size()), embedding, moves)));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      Vertex end = new Vertex(drawing.indexOf(edge.source()));
      edges.add(
          edge.withBends(edge.bends().stream().map(p -> move(p, end, embedding, moves)).toList()));
    }
    return new Drawing(nodes, edges);
  }

  /** Returns the lower left corner of a unit square on the left of a random segment. */
  private static Point cellIn(Face face, RankedDrawing drawing, Random random) {
    List<HalfEdgeSegment> segments =
        drawing.segments(face.walk().get(random.nextInt(face.walk().size())));
    Segment segment = segments.get(random.nextInt(segments.size()));
    Point corner =
        switch (segment.direction()) {
          case EAST -> Point.of(0, 0);
          case NORTH -> Point.of(-1, 0);
          case WEST -> Point.of(-1, -1);
          case SOUTH -> Point.of(0, -1);
        };
    return plus(drawing.exact(segment.from()), corner, Rational.ONE);
  }

  /** Moves a point with the component of a vertex, and then with each component round that. */
  private static Point move(
      Point point, Vertex vertex, Embedding embedding, Map<Component, UnaryOperator<Point>> moves) {
    Component component = embedding.orders().component(vertex);
    Point moved = moves.get(component).apply(point);
    return embedding
        .containingFace(component)
        .map(face -> move(moved, face.first().origin(), embedding, moves))
        .orElse(moved);
  }

  private static Point turned(Point point, int quarters) {
    return quarters == 0 ? point : turned(new Point(point.y().negate(), point.x()), quarters - 1);
  }

  private static Point plus(Point point, Point offset, Rational factor) {
    return new Point(
        point.x().add(offset.x().multiply(factor)), point.y().add(offset.y().multiply(factor)));
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> values = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(values, random);
    return values;
  }

  /** Isolated nodes in distinct random columns and rows. */
  static Drawing points(int count, Random random) {
    List<Integer> columns = shuffled(count, random);
    List<Integer> rows = shuffled(count, random);
    return new Drawing(
        IntStream.range(0, count)
            .mapToObj(i -> new Node(Id.of(i), Point.of(columns.get(i), rows.get(i))))
            .toList(),
        List.of());
  }

  /** Concentric square loops, each turned by so many quarters against the one inside it. */
  static Drawing rings(int count, int twist) {
    List<Node> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int r = 1; r <= count; r++) {
      Sketch ring = new Sketch().node("v" + r, -r, 0);
      ring.edge("e" + r, "v" + r, "v" + r, -r, -r, r, -r, r, r, -r, r);
      Drawing turned = Sketch.turned(ring.drawing(), r * twist);
      nodes.addAll(turned.nodes());
      edges.addAll(turned.edges());
    }
    return new Drawing(nodes, edges);
  }
}
