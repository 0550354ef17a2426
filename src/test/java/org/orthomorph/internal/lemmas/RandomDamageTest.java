package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.internal.lemmas.Runs.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/** Scenes of real morphs, damaged in a random place. */
@StatisticsReport(onFailureOnly = true)
class RandomDamageTest {
  private static Polyline scaled(Polyline path, int factor) {
    return new Polyline(
        IntStream.range(0, path.size()).map(i -> factor * path.x(i)).toArray(),
        IntStream.range(0, path.size()).map(i -> factor * path.y(i)).toArray());
  }

  private static List<Polyline> scaled(Scene scene, int factor) {
    return new ArrayList<>(scene.paths().stream().map(path -> scaled(path, factor)).toList());
  }

  /** Returns the path with an inner segment on another line. */
  private static Polyline moved(Polyline path, int segment, int distance) {
    int[] xs = IntStream.range(0, path.size()).map(path::x).toArray();
    int[] ys = IntStream.range(0, path.size()).map(path::y).toArray();
    int[] across = xs[segment] == xs[segment + 1] ? xs : ys;
    across[segment] += distance;
    across[segment + 1] += distance;
    return new Polyline(xs, ys);
  }

  @Property(seed = "16", tries = 150)
  void theSweepsAgreeWithAllPairs(@ForAll(supplier = Runs.class) Run run, @ForAll long seed) {
    Random random = new Random(seed);
    Scene whole = run.scenes.get(random.nextInt(run.scenes.size()));
    List<Polyline> paths = scaled(whole, 2);
    int[] bent = IntStream.range(0, paths.size()).filter(p -> paths.get(p).size() > 3).toArray();
    Assume.that(bent.length > 0);
    int path = bent[random.nextInt(bent.length)];
    int segment = 1 + random.nextInt(paths.get(path).segments() - 2);
    Polyline damaged = moved(paths.get(path), segment, random.nextInt(17) - 8);
    paths.set(path, damaged);
    Scene scene = whole.withPaths(paths);
    Assume.that(damaged.equals(damaged.simplified()) && isInside(damaged, segment, whole));
    boolean sound = Naive.touchesNowhere(scene);
    if (sound) {
      Survey survey = run.survey(scene);
      for (int p = 0; p < paths.size(); p++) {
        assertEquals(
            Naive.meetings(scene, p).stream()
                .map(
                    meeting ->
                        survey.segments().first(meeting.otherPath()) + meeting.otherSegment())
                .toList(),
            IntStream.range(
                    survey.crossings().start(survey.segments().first(p)),
                    survey.crossings().start(survey.segments().last(p)))
                .mapToObj(survey.crossings()::other)
                .toList());
      }
    } else {
      assertThrows(Refutation.class, () -> run.survey(scene));
    }
    cover("sound", sound);
    cover("touching", !sound);
  }

  private static boolean isInside(Polyline path, int point, Scene unscaled) {
    return 0 < path.x(point)
        && path.x(point) < 2 * (unscaled.width() - 1)
        && 0 < path.y(point)
        && path.y(point) < 2 * (unscaled.height() - 1);
  }

  /** The scene stays sound and its wires proper, so it takes one of the lemmas to notice. */
  @Property(seed = "17", tries = 100)
  void aDetourAnywhereInAResultIsNoticed(
      @ForAll(supplier = Runs.class) Run run, @ForAll long seed) {
    Assume.that(!run.changes.isEmpty());
    Random random = new Random(seed);
    int last = random.nextInt(run.changes.size());
    LemmaChecks checks = run.replayUpTo(last);
    Run.Change change = run.changes.get(last);
    List<Polyline> paths = scaled(change.after(), 8);
    int path = random.nextInt(paths.size());
    paths.set(path, withDetour(paths.get(path), random.nextInt(paths.get(path).segments())));
    Lemma lemma =
        assertThrows(
                LemmaViolation.class,
                () ->
                    checks.operated(
                        change.operation(), change.before(), change.after().withPaths(paths)))
            .lemma();
    assertEquals(-1, List.of(Lemma.SOUND_SCENE, Lemma.PROPER_WIRES).indexOf(lemma));
    cover("merge", lemma == Lemma.MERGE);
    cover("reroute", lemma == Lemma.REROUTE);
  }

  /** Returns the path with a unit bump to the left, 2 units into a segment. */
  private static Polyline withDetour(Polyline path, int segment) {
    int x = path.x(segment);
    int y = path.y(segment);
    int dx = Integer.signum(path.x(segment + 1) - x);
    int dy = Integer.signum(path.y(segment + 1) - y);
    int[] steps = {2, 0, 2, 1, 3, 1, 3, 0};
    IntStream.Builder points = IntStream.builder();
    for (int i = 0; i < path.size(); i++) {
      points.add(path.x(i)).add(path.y(i));
      for (int k = 0; i == segment && k < steps.length; k += 2) {
        points
            .add(x + steps[k] * dx - steps[k + 1] * dy)
            .add(y + steps[k] * dy + steps[k + 1] * dx);
      }
    }
    return Polyline.of(points.build().toArray());
  }
}
