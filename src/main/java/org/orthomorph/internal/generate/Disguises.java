package org.orthomorph.internal.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Other ways to write down a pair, none of which changes whether it is equivalent. */
public final class Disguises {
  private static final BigInteger HUNDRED_DIGITS = BigInteger.TEN.pow(99);
  private static final Rational HAIR = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(30));

  private Disguises() {}

  /** Uneven integer gaps. */
  public static DrawingPair respaced(DrawingPair pair, Dice dice) {
    return spaced(pair, () -> Rational.of(dice.below(9)), () -> Rational.of(1 + dice.below(5)));
  }

  /** Fractional gaps, from a negative start. */
  public static DrawingPair fractions(DrawingPair pair, Dice dice) {
    return spaced(
        pair,
        () -> Rational.of(-1 - dice.below(40), 7),
        () -> Rational.of(1 + dice.below(9), 1 + dice.below(12)));
  }

  /** Gaps that no double can tell from 0, between numbers that no long can hold. */
  public static DrawingPair longNumbers(DrawingPair pair, Dice dice) {
    Rational vast = Rational.of(BigInteger.TEN.pow(90).add(BigInteger.valueOf(dice.next())));
    return spaced(
        pair,
        () -> Rational.of(HUNDRED_DIGITS.multiply(BigInteger.valueOf(3L * dice.sign()))),
        () -> dice.pick(List.of(HAIR, Rational.ONE, vast)));
  }

  private static DrawingPair spaced(
      DrawingPair pair, Supplier<Rational> start, Supplier<Rational> gap) {
    return new DrawingPair(spaced(pair.source(), start, gap), spaced(pair.target(), start, gap));
  }

  private static Drawing spaced(Drawing drawing, Supplier<Rational> start, Supplier<Rational> gap) {
    List<Point> points = new ArrayList<>();
    drawing.nodes().forEach(node -> points.add(node.position()));
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    Ranking ranking = Ranking.of(points);
    List<Rational> xs = increasing(ranking.columns().size(), start.get(), gap);
    List<Rational> ys = increasing(ranking.rows().size(), start.get(), gap);
    return drawing.mapPoints(
        point -> new Point(xs.get(ranking.rank(point).x()), ys.get(ranking.rank(point).y())));
  }

  private static List<Rational> increasing(int count, Rational start, Supplier<Rational> gap) {
    List<Rational> values = new ArrayList<>(List.of(start));
    while (values.size() < count) {
      values.add(values.get(values.size() - 1).add(gap.get()));
    }
    return values;
  }

  /** Other orders and directions, idle bends, integer ids and, half the time, no edge ids. */
  public static DrawingPair shuffled(DrawingPair pair, Dice dice) {
    boolean edgeIds = dice.percent(50);
    return new DrawingPair(
        shuffled(pair.source(), edgeIds, dice), shuffled(pair.target(), edgeIds, dice));
  }

  private static Drawing shuffled(Drawing drawing, boolean edgeIds, Dice dice) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      nodes.add(new Node(Id.of(nodes.size()), node.position()));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      Optional<Id> id = edgeIds ? edge.id() : Optional.empty();
      Id source = Id.of(drawing.indexOf(edge.source()));
      Id target = Id.of(drawing.indexOf(edge.target()));
      List<Point> bends = withIdleBends(drawing.polyline(edge), dice);
      if (dice.percent(50)) {
        edges.add(new Edge(id, source, target, bends));
      } else {
        Collections.reverse(bends);
        edges.add(new Edge(id, target, source, bends));
      }
    }
    return new Drawing(dice.shuffled(nodes), dice.shuffled(edges));
  }

  private static List<Point> withIdleBends(List<Point> line, Dice dice) {
    List<Point> bends = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      if (dice.percent(25)) {
        bends.add(line.get(i - 1).towards(line.get(i), Rational.of(dice.below(3), 2)));
      }
      bends.add(line.get(i));
    }
    bends.remove(bends.size() - 1);
    return bends;
  }
}
