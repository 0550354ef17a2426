package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orthomorph.internal.embedding.GridDrawings;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

/** Equivalent disconnected drawings, made without the ties or the morpher. */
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
    Skeleton skeleton = new Skeleton(drawing);
    Embedding embedding = Embedding.of(skeleton);
    int[] holders = Nesting.holders(embedding);
    List<Integer> columns = shuffled(holders.length, random);
    List<Integer> rows = shuffled(holders.length, random);
    Rational slot = Rational.of(1, holders.length + 1);
    List<UnaryOperator<Point>> moves = new ArrayList<>();
    for (int component = 0; component < holders.length; component++) {
      Point cell = Point.of(0, 0);
      if (holders[component] != Embedding.NONE) {
        int[] walk = embedding.walk(holders[component]);
        int dart = walk[random.nextInt(walk.length)];
        int segment = random.nextInt(embedding.segments(dart));
        int direction = embedding.direction(dart, segment);
        Point corner = Point.of(direction == 1 || direction == 2 ? -1 : 0, direction < 2 ? 0 : -1);
        cell = plus(skeleton.point(embedding.vertex(dart, segment)), corner, Rational.ONE);
      }
      Point middle =
          plus(cell, Point.of(columns.get(component) + 1, rows.get(component) + 1), slot);
      int quarters = random.nextInt(4);
      moves.add(point -> plus(middle, turned(point, quarters), slot.divide(Rational.of(1024))));
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      int component = embedding.component(nodes.size());
      nodes.add(node.withPosition(move(node.position(), component, embedding, holders, moves)));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      int component = embedding.component(drawing.indexOf(edge.source()));
      edges.add(
          edge.withBends(
              edge.bends().stream()
                  .map(p -> move(p, component, embedding, holders, moves))
                  .toList()));
    }
    return new Drawing(nodes, edges);
  }

  private static Point move(
      Point point,
      int component,
      Embedding embedding,
      int[] holders,
      List<UnaryOperator<Point>> moves) {
    Point moved = moves.get(component).apply(point);
    return holders[component] == Embedding.NONE
        ? moved
        : move(moved, embedding.componentOfFace(holders[component]), embedding, holders, moves);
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
