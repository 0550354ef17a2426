package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.Runs.cover;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.WiredDrawing;

/** Drawings of real morphs, damaged in a random place. */
@Tag("breaks-contracts")
@StatisticsReport(onFailureOnly = true)
class RandomDamageTest {
  /** Returns the drawing enlarged, with the points of one curve changed after that. */
  private static WiredDrawing damaged(
      WiredDrawing drawing, int factor, Curve victim, Consumer<List<GridPoint>> damage) {
    return drawing.redrawn(
        curve -> {
          List<GridPoint> points = new ArrayList<>(curve.path().points());
          points.replaceAll(point -> new GridPoint(factor * point.x(), factor * point.y()));
          if (curve == victim) {
            damage.accept(points);
          }
          return new OrthogonalPath(points);
        });
  }

  private static <T> T any(List<T> list, Random random) {
    Assume.that(!list.isEmpty());
    return list.get(random.nextInt(list.size()));
  }

  @Property(seed = "16", tries = 150)
  void aMovedPieceTouchesJustWhenAllPairsSaySo(
      @ForAll(supplier = Runs.class) Run run, @ForAll long seed) {
    Random random = new Random(seed);
    WiredDrawing whole = any(run.drawings(), random);
    Piece piece =
        any(
            whole.pieces().stream()
                .filter(it -> it.index() > 0 && it.index() < it.curve().path().bendCount())
                .toList(),
            random);
    Direction sideways = piece.axis().other().increasing();
    int distance = random.nextInt(17) - 8;
    int line = 2 * piece.from().towards(sideways) + distance;
    IntSummaryStatistics frame =
        whole.pieces().stream()
            .flatMapToInt(it -> IntStream.of(it.low(sideways.axis()), it.high(sideways.axis())))
            .summaryStatistics();
    WiredDrawing drawing =
        damaged(
            whole,
            2,
            piece.curve(),
            points ->
                points
                    .subList(piece.index(), piece.index() + 2)
                    .replaceAll(point -> Sheet.moved(point, sideways, distance)));
    Assume.that(2 * frame.getMin() < line && line < 2 * frame.getMax());
    Assume.that(drawing.curves().stream().allMatch(curve -> curve.path().alternates()));
    boolean wellFormed = AllPairs.touchNowhere(drawing);
    assertEquals(wellFormed, WellFormed.check(drawing).holds());
    if (wellFormed) {
      Arrangement arrangement = new Arrangement(drawing);
      drawing
          .curves()
          .forEach(it -> assertEquals(AllPairs.along(it, drawing), arrangement.along(it)));
    }
    cover("well formed", wellFormed);
    cover("touching", !wellFormed);
  }

  /**
   * The drawing stays well formed and its wires proper, so it takes one of the lemmas to notice.
   */
  @Property(seed = "17", tries = 60)
  void aBumpAnywhereInAResultIsNoticed(@ForAll(supplier = Runs.class) Run run, @ForAll long seed) {
    Random random = new Random(seed);
    Run.Change change = any(run.changes, random);
    LemmaChecks checks = run.replayUpTo(run.changes.indexOf(change));
    Piece piece = any(any(change.after().curves(), random).pieces(), random);
    WiredDrawing after =
        damaged(change.after(), 8, piece.curve(), points -> addBump(piece, points));
    assertTrue(Lemma.PROPER_WIRES.check(change.before(), after).holds());
    assertFalse(LemmaTest.follows(change.operation(), change.before(), after));
    Lemma lemma =
        assertThrows(
                LemmaViolation.class,
                () -> checks.operated(change.operation(), change.before(), after))
            .finding()
            .lemma();
    cover("Lemma 7", lemma == Lemma.COMBINED_SLIDES);
    cover("Lemma 10", lemma == Lemma.REROUTED_WIRES);
  }

  /** Adds a unit bump to the left, 2 units into a piece. */
  private static void addBump(Piece piece, List<GridPoint> points) {
    GridPoint start = Sheet.moved(points.get(piece.index()), piece.direction(), 2);
    GridPoint end = Sheet.moved(start, piece.direction(), 1);
    Direction left = piece.direction().turned(Turn.LEFT);
    points.addAll(
        piece.index() + 1,
        List.of(start, Sheet.moved(start, left, 1), Sheet.moved(end, left, 1), end));
  }
}
