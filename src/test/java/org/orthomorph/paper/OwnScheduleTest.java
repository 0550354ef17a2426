package org.orthomorph.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.lemmas.CareExamples;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.paper.lemmas.LemmaViolation;
import org.orthomorph.paper.operations.BendCreatingSlide;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.ZigzagSlide;
import org.orthomorph.testing.Sketch;

/** What a researcher does with the public packages alone. */
class OwnScheduleTest {
  private static final Drawing UPRIGHT = Sketch.path(0, 0, 0, 4);
  private static final Drawing FLAT = Sketch.path(0, 0, 4, 0);

  private static Morph morph(Drawing source, Drawing target, MorphSchedule schedule) {
    return Orthomorph.morph(source, target, MorphOptions.DEFAULT.withSchedule(schedule));
  }

  private static List<Point> path(int... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> Point.of(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  /** Slides one link at a time, and parts its crossers first. */
  private static void oneLinkAtATime(Straightening morph) {
    while (morph.drawing().spirality() > 0) {
      Link steepest =
          Collections.max(
              morph.drawing().links(), Comparator.comparing(link -> Math.abs(link.spirality())));
      ZigzagSlide slide = new ZigzagSlide(new Zigzag(steepest));
      List<Piece> crossers = slide.crossersIn(morph.drawing());
      morph.step(
          crossers.size() <= 1
              ? slide
              : new BendCreatingSlide(
                  steepest,
                  crossers.get(0).from().on(steepest.axis()),
                  slide.zigzag().rises() ? 1 : -1));
    }
  }

  @Property(seed = "31", tries = 12)
  void singleSlidesMakeAVerifiedMorph(@ForAll long seed) {
    Instance pair = Generator.generate(Family.QUARTER_TURN, 3, seed);
    Morph morph = morph(pair.source(), pair.target(), OwnScheduleTest::oneLinkAtATime);
    assertTrue(morph.summary().orElseThrow().ownSchedule());
    assertTrue(Orthomorph.verify(morph, pair.source(), pair.target()).proved());
  }

  @Property(seed = "32", tries = 15)
  void aBuiltInScheduleGivesTheSameStepsAsOnesOwn(@ForAll long seed, @ForAll Schedule schedule) {
    Instance pair = Generator.random(Family.equivalent(), 6, seed);
    Morph builtIn =
        Orthomorph.morph(pair.source(), pair.target(), MorphOptions.DEFAULT.withSchedule(schedule));
    Morph own = morph(pair.source(), pair.target(), MorphSchedule.of(schedule));
    assertEquals(builtIn.steps().size(), own.steps().size());
  }

  @Example
  void theOperationsOfOnesOwnScheduleMeetTheirLemmas() {
    Instance pair = Generator.generate(Family.HALF_TURN, 4, 1);
    Set<Lemma> seen = new HashSet<>();
    MorphOptions options =
        MorphOptions.DEFAULT
            .withSchedule(MorphSchedule.of(Schedule.PAPER))
            .withObserver(
                (Finding finding) -> {
                  if (finding.instances() > 0) {
                    seen.add(finding.lemma());
                  }
                });
    Orthomorph.morph(pair.source(), pair.target(), options);
    assertTrue(
        seen.containsAll(
            Set.of(Lemma.COMBINED_SLIDES, Lemma.REROUTED_WIRES, Lemma.REMOVABLE_BENDS)),
        seen::toString);
  }

  @Example
  void lemma10JudgesAnyOperationByItsResult() {
    Drawing hook = Sketch.path(0, 0, 2, 0, 2, 1, 1, 1);
    WiredDrawing before = Unification.of(Sketch.turned(hook, 1), hook).initialWires();
    WiredDrawing rerouted = new Reroute(WireFamily.TB, 1).applyTo(before).after();
    WiredDrawing cutTwice = MergedSlides.onLinks(WireFamily.TB, 1).applyTo(before).after();
    Operation unknown = Move::none;
    Finding finding = Lemma.REROUTED_WIRES.check(unknown, before, rerouted);
    assertTrue(finding.holds() && finding.instances() == 3, finding::toString);
    assertFalse(Lemma.REROUTED_WIRES.check(unknown, before, cutTwice).holds());
    assertTrue(Lemma.FALLING_SPIRALITY.check(unknown, before, cutTwice).holds());
  }

  @Example
  void oneFamilyMayBeAheadAtAVertexOfDegreeFour() {
    Drawing plus = CareExamples.plus();
    WiredDrawing before = Unification.of(Sketch.turned(plus, 1), plus).initialWires();
    Operation reroute = new Reroute(WireFamily.LR, 1);
    assertTrue(
        Lemma.DEGREE_FOUR_SPIRALITY
            .check(reroute, before, reroute.applyTo(before).after())
            .holds());
  }

  @Example
  void lemma7TellsABendCreatingSlideFromItsMirrorImage() {
    WiredDrawing before = Unification.of(UPRIGHT, FLAT).initialWires();
    Piece segment = before.segments().get(0);
    BendCreatingSlide slide = new BendCreatingSlide(segment, segment.low(segment.axis()), 1);
    BendCreatingSlide other = new BendCreatingSlide(segment, slide.height(), -1);
    assertEquals(
        1, Lemma.COMBINED_SLIDES.check(slide, before, slide.applyTo(before).after()).instances());
    assertTrue(Lemma.COMBINED_SLIDES.check(slide, before, slide.applyTo(before).after()).holds());
    assertFalse(Lemma.COMBINED_SLIDES.check(slide, before, other.applyTo(before).after()).holds());
  }

  @Example
  void observersSeeTheRunOnTheCallersThread() {
    Set<Thread> threads = new HashSet<>();
    List<Finding> findings = new ArrayList<>();
    MorphObserver observer =
        new MorphObserver() {
          @Override
          public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
            threads.add(Thread.currentThread());
          }
        };
    Morph watched =
        Orthomorph.morph(
            UPRIGHT, FLAT, MorphOptions.DEFAULT.withObserver(observer).withObserver(findings::add));
    assertEquals(Orthomorph.morph(UPRIGHT, FLAT), watched);
    assertEquals(Set.of(Thread.currentThread()), threads);
    assertTrue(
        findings.stream()
            .anyMatch(it -> it.lemma() == Lemma.BEND_SEPARATION && it.instances() > 0));
  }

  @Example
  void wiresOfOnesOwnMayWindOtherwise() {
    // Ours cross the edge after one turn. This one goes round it the other way, and takes three.
    List<Point> wire = path(-2, 9, -2, -1, 1, -1, 1, 2, -1, 2, -1, 5, 2, 5, 2, -9);
    MorphSchedule wound =
        new MorphSchedule() {
          @Override
          public WiredDrawing initialWires(Unification pair) {
            return pair.withWires(List.of(), List.of(wire));
          }

          @Override
          public void straighten(Straightening morph) {
            MorphSchedule.of(Schedule.PAPER).straighten(morph);
          }
        };
    Drawing downwards = Sketch.path(0, 4, 0, 0);
    assertEquals(1, Unification.of(downwards, FLAT).initialWires().spirality());
    assertEquals(3, morph(downwards, FLAT, wound).summary().orElseThrow().spirality());
    LemmaViolation violation =
        assertThrows(LemmaViolation.class, () -> morph(UPRIGHT, FLAT, wound));
    assertEquals(Lemma.PROPER_WIRES, violation.finding().lemma());
  }

  @Example
  void anOperationThatMovesAWireOffItsEdgeIsRefuted() {
    Operation cheat =
        before ->
            Move.pointByPoint(
                before,
                Unification.of(UPRIGHT, FLAT).withWires(List.of(), List.of(path(1, 9, 1, -9))));
    LemmaViolation violation =
        assertThrows(LemmaViolation.class, () -> morph(UPRIGHT, FLAT, morph -> morph.step(cheat)));
    assertEquals(Lemma.PROPER_WIRES, violation.finding().lemma());
  }

  @Example
  void withoutTheLemmasTheVerifierStillRefusesAnInvalidStep() {
    Operation jump =
        before -> Move.pointByPoint(before, Unification.of(UPRIGHT, FLAT).targetWires());
    MorphOptions options =
        MorphOptions.DEFAULT.withLemmas(false).withSchedule(morph -> morph.step(jump));
    assertThrows(RefusalException.class, () -> Orthomorph.morph(UPRIGHT, FLAT, options));
  }

  @Example
  void aScheduleMustStraightenAllWires() {
    assertEquals(
        "the schedule has left wires of spirality 1",
        assertThrows(IllegalStateException.class, () -> morph(UPRIGHT, FLAT, morph -> {}))
            .getMessage());
  }

  @Example
  void aFileSaysThatTheScheduleWasOnesOwn() throws IOException {
    Morph morph = morph(UPRIGHT, FLAT, MorphSchedule.of(Schedule.BASIC));
    Path file = Files.createTempFile("own", ".json");
    try {
      Orthomorph.writeMorph(morph, file);
      assertEquals(morph, Orthomorph.readMorph(file));
    } finally {
      Files.delete(file);
    }
  }
}
