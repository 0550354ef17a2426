package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.verify.AgainstOraclesTest.requireCases;
import static org.orthomorph.internal.verify.Expect.fault;
import static org.orthomorph.internal.verify.Expect.step;
import static org.orthomorph.internal.verify.Expect.withoutIds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.orthomorph.Orthomorph;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;
import org.orthomorph.testing.Sketch;

/** Morphs that are valid only under a pairing other than the one in which they are written. */
class RematchingTest {
  private static final long[] OVER = {0, 1, 4, 1};
  private static final long[] UNDER = {0, -1, 4, -1};

  private static Sketch nodes() {
    return new Sketch().node("a", 0, 0).node("b", 4, 0);
  }

  private static Verdict verify(Pairing pairing, Step... steps) {
    return Orthomorph.verify(new Morph(List.of(steps)), pairing);
  }

  private static void assertRematched(String faultAsListed, Step... steps) {
    assertTrue(verify(Pairing.ANY_VALID, steps).rematched());
    fault(faultAsListed, verify(Pairing.AS_LISTED, steps).fault());
  }

  private static void assertValidAsListed(Step... steps) {
    for (Pairing pairing : Pairing.values()) {
      assertTrue(verify(pairing, steps).valid());
      assertFalse(verify(pairing, steps).rematched());
    }
  }

  @Test
  void aLoopThatIsListedBackwards() {
    Sketch forwards = nodes().edge("e", "a", "a", 1, 0, 1, 1, 0, 1);
    Sketch backwards = nodes().edge("e", "a", "a", 0, 1, 1, 1, 1, 0);
    assertRematched(
        "diagonal 0 1/2 (0, 0) [e]", step(forwards, backwards), step(forwards, forwards));
    assertValidAsListed(step(forwards, forwards), step(backwards, backwards));
  }

  @Test
  void parallelEdgesInAnotherOrder() {
    Drawing one = nodes().edge("e", "a", "b", OVER).edge("f", "a", "b", UNDER).drawing();
    Drawing other = nodes().edge("f", "a", "b", UNDER).edge("e", "a", "b", OVER).drawing();
    assertRematched(
        "edges-meet 0 1/2 (2, 0) [a--b, a--b]", new Step(withoutIds(one), withoutIds(other)));
    assertValidAsListed(new Step(one, other));
  }

  @Test
  void parallelEdgesWhoseBendsFitOnlyTheOtherWay() {
    Drawing one = nodes().edge("e", "a", "b", OVER).edge("f", "a", "b").drawing();
    Drawing other = nodes().edge("f", "a", "b").edge("e", "a", "b", OVER).drawing();
    assertRematched("different-bends 0 0 (0, 0) [e]", new Step(one, withoutIds(other)));
  }

  @Test
  void anEdgeListedFromItsOtherEndLeavesNoChoice() {
    assertValidAsListed(
        step(nodes().edge("e", "a", "b", OVER), nodes().edge("e", "b", "a", 4, 1, 0, 1)));
  }

  @Test
  void whatTwoLoopsHoldDecidesWhetherTheyTradePlaces() {
    Drawing from = withoutIds(TwoLoops.before("p", "q").node("held", -1, 1).drawing());
    Drawing kept = withoutIds(TwoLoops.after("p", "q").node("held", -2, -2).drawing());
    Drawing traded = withoutIds(TwoLoops.after("p", "q").node("held", 2, 2).drawing());
    assertValidAsListed(new Step(from, kept));
    assertTrue(verify(Pairing.ANY_VALID, new Step(from, traded)).rematched());
    assertFalse(verify(Pairing.AS_LISTED, new Step(from, traded)).valid());
    Step shown = Verifier.aligned(new Step(from, traded)).orElseThrow();
    assertEquals(Optional.empty(), LinearMorph.fault(shown, 0));
  }

  @Test
  void aSearchThatIsCutShortIsNoVerdict() {
    Drawing from = withoutIds(TwoLoops.before("p", "q").node("held", -1, 1).drawing());
    Drawing kept = withoutIds(TwoLoops.after("p", "q").node("held", -2, -2).drawing());
    Drawing traded = withoutIds(TwoLoops.after("p", "q").node("held", 2, 2).drawing());
    Drawing neither = withoutIds(TwoLoops.after("p", "q").node("held", -1, 1).drawing());
    assertTrue(verify(Pairing.ANY_VALID, new Step(copies(from, 4), copies(traded, 4))).valid());
    assertFalse(verify(Pairing.ANY_VALID, new Step(copies(from, 4), copies(neither, 4))).valid());
    assertValidAsListed(new Step(copies(from, 5), copies(kept, 5)));
    Step five = new Step(copies(from, 5), copies(traded, 5));
    String why =
        assertThrows(InputException.class, () -> verify(Pairing.ANY_VALID, five)).getMessage();
    assertTrue(why.matches(".*step 0.*more than 16 ways.*Give the loops ids.*"), why);
    assertFalse(verify(Pairing.AS_LISTED, five).valid());
  }

  @Test
  void choicesOfSeveralStepsCountTogether() {
    Drawing before = TwoLoops.before("p", "q").drawing();
    Drawing turned = withoutIds(TwoLoops.after("p", "q").drawing());
    Drawing source = copies(before, 5);
    Drawing middle = withoutIds(beside(turned, turned, turned, before, before));
    Morph morph = new Morph(List.of(new Step(source, middle), new Step(middle, copies(turned, 5))));
    Drawing traded = copies(TwoLoops.after("q", "p").drawing(), 5);
    String why =
        assertThrows(InputException.class, () -> Orthomorph.verify(morph, source, traded))
            .getMessage();
    assertTrue(why.contains("by step 1"), why);
  }

  @Test
  void choicesThatEndAlikeCountOnce() {
    Drawing before = copies(withoutIds(TwoLoops.before("p", "q").drawing()), 3);
    Drawing turned = copies(withoutIds(TwoLoops.after("p", "q").drawing()), 3);
    Morph thereAndBack = new Morph(List.of(new Step(before, turned), new Step(turned, before)));
    Verdict verdict = Orthomorph.verify(thereAndBack, before, turned);
    assertEquals("wrong-target", verdict.fault().orElseThrow().kind());
  }

  private static Drawing copies(Drawing drawing, int count) {
    return beside(Collections.nCopies(count, drawing).toArray(Drawing[]::new));
  }

  /** Puts drawings in a row, and numbers their ids. */
  private static Drawing beside(Drawing... parts) {
    List<Node> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      Rational shift = Rational.of(20 * i);
      UnaryOperator<Id> own = id -> Id.of(id + " at " + shift);
      Drawing part = parts[i].mapPoints(at -> new Point(at.x().add(shift), at.y()));
      part.nodes().forEach(node -> nodes.add(new Node(own.apply(node.id()), node.position())));
      for (Edge loop : part.edges()) {
        Id node = own.apply(loop.source());
        edges.add(new Edge(loop.id().map(own), node, node, loop.bends()));
      }
    }
    return new Drawing(nodes, edges);
  }

  @Property(seed = "1", tries = 1000, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void asListedIsWhatAPlainPlayerShows(@ForAll long seed) {
    RandomSteps steps = new RandomSteps(seed, 4);
    Step paired = steps.through(steps.planar(10));
    Step step = new Step(withoutIds(paired.from()), mixedUp(paired.to(), new Random(seed)));
    boolean plays = sameBendCounts(step) && AllPairs.firstFault(step).isEmpty();
    Verdict verdict = verify(Pairing.ANY_VALID, step);
    assertEquals(plays, verify(Pairing.AS_LISTED, step).valid(), step::toString);
    assertEquals(verdict.valid(), verdict.proved(), step::toString);
    assertEquals(verdict.valid() && !plays, verdict.rematched(), step::toString);
    assertTrue(verdict.valid() || AllPairs.firstFault(paired).isPresent(), step::toString);
    Statistics.collect(plays ? "as listed" : verdict.valid() ? "rematched" : "invalid");
    requireCases(20, "as listed", "rematched", "invalid");
  }

  /** Reverses some loops, and lets some edges with the same source and target trade routes. */
  private static Drawing mixedUp(Drawing drawing, Random random) {
    List<Edge> edges = new ArrayList<>(withoutIds(drawing).edges());
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (edge.source().equals(edge.target()) && random.nextBoolean()) {
        List<Point> bends = new ArrayList<>(edge.bends());
        Collections.reverse(bends);
        edges.set(i, edge.withBends(bends));
      }
      for (int j = 0; j < i; j++) {
        Edge other = edges.get(j);
        if (other.source().equals(edge.source())
            && other.target().equals(edge.target())
            && random.nextBoolean()) {
          Collections.swap(edges, i, j);
        }
      }
    }
    return new Drawing(drawing.nodes(), edges);
  }

  private static boolean sameBendCounts(Step step) {
    return bendCounts(step.from()).equals(bendCounts(step.to()));
  }

  private static List<Integer> bendCounts(Drawing drawing) {
    return drawing.edges().stream().map(edge -> edge.bends().size()).toList();
  }
}
