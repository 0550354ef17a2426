package org.orthomorph.internal.core.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.testing.Sketch;

class MatchingTest {
  private static final int SIDE = 5;

  /** Drawings of one node with two loops, or of two nodes with parallel edges. */
  private static final List<List<Drawing>> SYMMETRIC =
      List.of(
          List.of(
              loops(new long[] {8, 4, 8, 8, 4, 8}, new long[] {0, 4, 0, 0, 4, 0}),
              loops(new long[] {6, 4, 6, 6, 4, 6}, new long[] {0, 4, 0, 8, 8, 8, 8, 0, 4, 0})),
          List.of(
              new Sketch()
                  .node("a", 2, 4)
                  .node("b", 6, 4)
                  .edge("e", "a", "b")
                  .edge("f", "a", "b", 2, 6, 6, 6)
                  .edge("g", "a", "b", 2, 2, 6, 2)
                  .edge("h", "a", "b", 0, 4, 0, 8, 8, 8, 8, 4)
                  .drawing()),
          List.of(
              lollipops(new long[] {0, 4, 0, 0, 2, 0}),
              lollipops(new long[] {2, 0, 8, 0, 8, 8, 0, 8, 0, 4})));

  private static Drawing loops(long[] first, long[] second) {
    return new Sketch()
        .node("a", 4, 4)
        .edge("e", "a", "a", first)
        .edge("f", "a", "a", second)
        .drawing();
  }

  private static Drawing lollipops(long[] loop) {
    return new Sketch()
        .node("a", 2, 4)
        .node("b", 6, 4)
        .edge("e", "a", "b")
        .edge("f", "a", "b", 2, 6, 6, 6)
        .edge("g", "a", "a", loop)
        .drawing();
  }

  @Property(seed = "21", tries = 1200, shrinking = ShrinkingMode.OFF)
  void agreesWithTryingEveryMatching(@ForAll Random random) {
    Drawing first;
    Drawing second;
    if (random.nextInt(3) == 0) {
      first = GridDrawings.rectangles(random, SIDE, 1 + random.nextInt(3));
      second = first;
    } else {
      List<Drawing> drawings = SYMMETRIC.get(random.nextInt(SYMMETRIC.size()));
      first = drawings.get(random.nextInt(drawings.size()));
      second = drawings.get(random.nextInt(drawings.size()));
    }
    int points = random.nextInt(3);
    Drawing source = disguised(GridDrawings.withPoints(first, random, SIDE - 1, points), random);
    Drawing target = disguised(GridDrawings.withPoints(second, random, SIDE - 1, points), random);
    boolean expected = BruteForce.equivalent(source, target);
    String outcome = "equivalent";
    try {
      Drawing aligned = Equivalence.align(source, target);
      assertTrue(BruteForce.equivalentAsListed(source, aligned));
    } catch (RefusalException refusal) {
      outcome = refusal.fault().kind();
      assertEquals(
          BruteForce.equivalent(source, mirrored(target)),
          refusal.getMessage().contains("mirror image"));
    }
    assertEquals(expected, outcome.equals("equivalent"), source + "\n" + target);
    Statistics.collect(outcome);
    Statistics.coverage(
        coverage -> {
          for (String kind :
              List.of(
                  "equivalent",
                  "different-edges",
                  "cyclic-order",
                  "outer-face",
                  "containing-face")) {
            coverage.check(kind).count(count -> count >= 20);
          }
        });
  }

  /** Moves the drawing rigidly, reorders its lists, and drops or deals out edge ids. */
  private static Drawing disguised(Drawing drawing, Random random) {
    Drawing moved =
        Sketch.turned(random.nextInt(4) == 0 ? mirrored(drawing) : drawing, random.nextInt(4));
    List<Optional<Id>> ids = new ArrayList<>(moved.edges().stream().map(Edge::id).toList());
    if (random.nextInt(4) == 0) {
      Collections.shuffle(ids, random);
    }
    int dropped = random.nextInt(4);
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : moved.edges()) {
      Optional<Id> id = ids.get(edges.size()).filter(any -> random.nextInt(3) >= dropped);
      Edge named = new Edge(id, edge.source(), edge.target(), edge.bends());
      edges.add(random.nextBoolean() ? BruteForce.reversed(named) : named);
    }
    List<Node> nodes = new ArrayList<>(moved.nodes());
    Collections.shuffle(nodes, random);
    Collections.shuffle(edges, random);
    return new Drawing(nodes, edges);
  }

  private static Drawing mirrored(Drawing drawing) {
    return drawing.mapPoints(point -> new Point(point.x().negate(), point.y()));
  }
}
