package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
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
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * A step in the form that the kernel's {@code Validity} speaks of. This copying is the only code
 * between a step and its proof, so it decides nothing about geometry.
 */
record Listing(ContactPoint[] path, int[] edge) {
  /** The most bits that a common denominator may add to all coordinates together: 256 MB. */
  static final long MAX_BITS = 1L << 31;

  /** Returns nothing if the frames are not listed alike. */
  static Optional<Listing> of(Step step) {
    Drawing from = step.from();
    Drawing to = step.to();
    if (!sameGraph(from, to) || !bendCounts(from).equals(bendCounts(to))) {
      return Optional.empty();
    }
    return commonDenominator(from, to).map(scale -> of(from, to, scale));
  }

  /** Returns both drawings at rest and at one scale, or none if they are not listed alike. */
  static List<Listing> ofPictures(Drawing one, Drawing other) {
    return commonDenominator(one, other)
        .filter(scale -> sameGraph(one, other))
        .map(scale -> List.of(of(one, one, scale), of(other, other, scale)))
        .orElse(List.of());
  }

  int size() {
    return path.length;
  }

  private static Listing of(Drawing from, Drawing to, Rational scale) {
    List<ContactPoint> nodes = new ArrayList<>();
    for (Node node : from.nodes()) {
      nodes.add(moving(node.position(), to.nodes().get(nodes.size()).position(), scale));
    }
    List<ContactPoint> path = new ArrayList<>();
    IntStream.Builder numbers = IntStream.builder();
    int number = 0;
    for (Edge edge : from.edges()) {
      List<Point> ends = to.edges().get(number).bends();
      path.add(nodes.get(from.indexOf(edge.source())));
      for (int i = 0; i < ends.size(); i++) {
        path.add(moving(edge.bends().get(i), ends.get(i), scale));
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

  private static ContactPoint moving(Point start, Point end, Rational scale) {
    BigInteger x = whole(start.x(), scale);
    BigInteger y = whole(start.y(), scale);
    return start.equals(end)
        ? new ContactPoint(x, y, x, y)
        : new ContactPoint(x, y, whole(end.x(), scale), whole(end.y(), scale));
  }

  /** The product is the kernel's, and nothing rests on the scale being the right one. */
  private static BigInteger whole(Rational coordinate, Rational scale) {
    Rational scaled = coordinate.multiply(scale);
    if (!scaled.isInteger()) {
      throw new IllegalStateException(scale + " is no denominator of " + coordinate);
    }
    return scaled.numerator();
  }

  private static Optional<Rational> commonDenominator(Drawing one, Drawing other) {
    Set<BigInteger> denominators = new HashSet<>();
    for (Drawing drawing : List.of(one, other)) {
      List<Point> points = new ArrayList<>();
      drawing.nodes().forEach(node -> points.add(node.position()));
      drawing.edges().forEach(edge -> points.addAll(edge.bends()));
      for (Point point : points) {
        denominators.add(point.x().denominator());
        denominators.add(point.y().denominator());
      }
    }
    long coordinates = 2L * one.complexity() + 2L * other.complexity();
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : denominators) {
      common = common.multiply(denominator.divide(denominator.gcd(common)));
      if (common.bitLength() * coordinates > MAX_BITS) {
        return Optional.empty();
      }
    }
    return Optional.of(Rational.of(common));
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
