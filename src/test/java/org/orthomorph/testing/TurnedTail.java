package org.orthomorph.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.orthomorph.Orthomorph;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;

/** A local edit: a drawing with a tail of three nodes, before and after the tail is turned. */
public record TurnedTail(Drawing source, Drawing target) {
  private static final int HALVINGS = 6;
  private static final int ATTEMPTS = 12;

  /**
   * Attaches the tail at a random free port. Its edges are as long as there is room for, up to an
   * eighth of the drawing's width. It turns at its first node, by a quarter to either side. A
   * drawing may have no free port.
   */
  public static Optional<TurnedTail> on(Drawing drawing, Random random) {
    List<Rational> xs = drawing.nodes().stream().map(node -> node.position().x()).toList();
    Rational longest = Collections.max(xs).subtract(Collections.min(xs)).divide(Rational.of(8));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Node root = drawing.nodes().get(random.nextInt(drawing.nodes().size()));
      Direction out = Direction.values()[random.nextInt(4)];
      Direction aside = out.turned(random.nextBoolean() ? 1 : -1);
      for (int halvings = 0; halvings < HALVINGS; halvings++) {
        Rational length = longest.divide(Rational.of(1L << halvings));
        Drawing source = withTail(drawing, root, length, out, out, out);
        Drawing target = withTail(drawing, root, length, out, aside, aside);
        // The direct way of a node is clear if both ways round the square that it crosses are.
        Drawing square =
            withTail(drawing, root, length, out, out, out, aside, aside, out.opposite());
        if (Stream.of(source, target, square).allMatch(it -> Orthomorph.check(it).isEmpty())) {
          return Optional.of(new TurnedTail(source, target));
        }
      }
    }
    return Optional.empty();
  }

  private static Drawing withTail(
      Drawing drawing, Node root, Rational length, Direction... course) {
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    List<Edge> edges = new ArrayList<>(drawing.edges());
    Node last = root;
    for (Direction direction : course) {
      Rational way = length.multiply(Rational.of(direction.sign()));
      Point at = last.position();
      Node next =
          new Node(
              Id.of("tail " + nodes.size()),
              direction.axis() == Axis.HORIZONTAL
                  ? new Point(at.x().add(way), at.y())
                  : new Point(at.x(), at.y().add(way)));
      nodes.add(next);
      edges.add(new Edge(next.id(), last.id(), next.id(), List.of()));
      last = next;
    }
    return new Drawing(nodes, edges);
  }
}
