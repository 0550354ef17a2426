package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.verify.AgainstOraclesTest.requireCases;
import static org.orthomorph.internal.verify.Expect.fault;
import static org.orthomorph.internal.verify.Expect.withoutIds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;
import org.orthomorph.testing.Sketch;

/** An edge is followed through the frames that drop its id. */
class EdgeIdsTest {
  private static final Drawing NAMELESS = withoutIds(lens("hot", "cold"));
  private static final Step STILL = new Step(NAMELESS, NAMELESS);

  private static Drawing lens(String over, String under) {
    return new Sketch()
        .node("p", 0, 0)
        .node("q", 4, 0)
        .edge(over, "p", "q", 0, 2, 4, 2)
        .edge(under, "p", "q", 0, -2, 4, -2)
        .drawing();
  }

  private static Verdict verify(Drawing source, Drawing target, Step... steps) {
    return Orthomorph.verify(new Morph(List.of(steps)), source, target);
  }

  @Test
  void parallelEdgesMayNotTradeIdsOnTheWayToTheTarget() {
    assertTrue(verify(lens("hot", "cold"), lens("hot", "cold"), STILL, STILL).valid());
    fault(
        "wrong-target 1 1 (0, 2) [hot]",
        verify(lens("hot", "cold"), lens("cold", "hot"), STILL, STILL).fault());
  }

  @Test
  void norOnTheWayToALaterStep() {
    Drawing swapped = lens("cold", "hot");
    fault(
        "jump 1 0 (0, 2) [cold]",
        verify(lens("hot", "cold"), NAMELESS, STILL, new Step(swapped, swapped)).fault());
    fault(
        "different-edges 1 0 (0, 0) [hot]",
        verify(
                NAMELESS,
                NAMELESS,
                new Step(lens("hot", "cold"), NAMELESS),
                new Step(NAMELESS, swapped))
            .fault());
  }

  @Test
  void anEdgeMayNotTakeAnotherIdNorTheIdOfAnotherEdge() {
    assertFalse(verify(lens("hot", "cold"), lens("warm", "cold"), STILL).valid());
    Drawing onlyOver = withoutIds(lens("hot", "cold"), "cold");
    Drawing onlyUnder = withoutIds(lens("cold", "hot"), "cold");
    assertFalse(verify(onlyOver, onlyUnder, STILL).valid());
    assertFalse(verify(onlyOver, NAMELESS, new Step(NAMELESS, onlyUnder)).valid());
    assertTrue(verify(onlyOver, withoutIds(lens("hot", "cold"), "hot"), STILL).valid());
  }

  @Test
  void loopsThatStandStillDoNotTradePlacesThoughAMorphCouldTradeThem() {
    Drawing source = TwoLoops.before("p", "q").drawing();
    Drawing target = TwoLoops.before("q", "p").drawing();
    assertTrue(Orthomorph.check(source, target).isEmpty());
    assertFalse(verify(source, target, new Step(withoutIds(source), withoutIds(source))).valid());
  }

  @Test
  void loopsThatMayGoEitherWayGoWhereTheTargetWantsThem() {
    Drawing source = TwoLoops.before("p", "q").drawing();
    Drawing kept = TwoLoops.after("p", "q").drawing();
    Drawing traded = TwoLoops.after("q", "p").drawing();
    Step turn = new Step(withoutIds(source), withoutIds(kept));
    Morph morph = new Morph(List.of(turn, new Step(turn.to(), turn.to())));
    assertTrue(Orthomorph.verify(morph, source, kept).valid());
    assertFalse(Orthomorph.verify(morph, source, kept).rematched());
    assertTrue(Orthomorph.verify(morph, source, traded).rematched());
    assertFalse(Orthomorph.verify(morph, source, traded, Pairing.AS_LISTED).valid());
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void aMorphWithoutIdsEndsOnlyAtItsOwnTarget(@ForAll long seed) {
    Instance pair = Generator.generate(Family.MULTIGRAPH, 3, seed);
    RandomSteps random = new RandomSteps(seed, 1);
    List<Step> steps = new ArrayList<>();
    Orthomorph.morph(
        pair.source(),
        pair.target(),
        MorphOptions.DEFAULT.withLemmas(false),
        step ->
            steps.add(
                new Step(random.relisted(step.from(), true), random.relisted(step.to(), true))));
    Morph morph = new Morph(steps);
    assertTrue(Orthomorph.verify(morph, pair.source(), pair.target()).valid());
    int count = pair.target().edges().size();
    int first = new Random(seed).nextInt(count);
    for (int second = 0; second < count; second++) {
      Drawing wrong = withIdsTraded(pair.target(), first, second);
      assertEquals(first == second, Orthomorph.verify(morph, pair.source(), wrong).valid());
      Edge one = wrong.edges().get(first);
      Edge other = wrong.edges().get(second);
      boolean parallel = one.source().equals(other.source()) && one.target().equals(other.target());
      Statistics.collect(first != second && parallel ? "parallel" : "other");
    }
    requireCases(10, "parallel", "other");
  }

  private static Drawing withIdsTraded(Drawing drawing, int first, int second) {
    List<Edge> edges = new ArrayList<>(drawing.edges());
    Edge a = edges.get(first);
    Edge b = edges.get(second);
    edges.set(first, new Edge(b.id(), a.source(), a.target(), a.bends()));
    edges.set(second, new Edge(a.id(), b.source(), b.target(), b.bends()));
    return new Drawing(drawing.nodes(), edges);
  }
}
