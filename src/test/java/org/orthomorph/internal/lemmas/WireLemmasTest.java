package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.lemmas.Runs.cover;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.internal.lemmas.Naive.Meeting;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.model.Schedule;

/**
 * The lemmas on wires, on generated pairs. Each property restates its lemma without the sweeps, and
 * compares what it has counted with what the check reports.
 */
@PropertyDefaults(tries = 40)
@StatisticsReport(onFailureOnly = true)
class WireLemmasTest {
  private static IntStream wires(Scene scene) {
    return IntStream.range(scene.edges().size(), scene.paths().size());
  }

  private static List<Polyline> initialWires(Run run) {
    return wires(run.source()).mapToObj(run.source().paths()::get).toList();
  }

  private static void assertCounted(Run run, Lemma lemma, IntSummaryStatistics seen) {
    assertEquals(lemma.holds(seen.getCount(), Math.max(0, seen.getMax())), run.count(lemma));
  }

  @Property(seed = "1")
  void soundScene(@ForAll(supplier = Runs.class) Run run) {
    long segments = run.target.paths().size();
    for (Scene scene : run.scenes) {
      assertTrue(Naive.touchesNowhere(scene));
      segments += scene.paths().stream().mapToInt(Polyline::segments).sum();
    }
    int links = run.scenes.stream().mapToInt(Scene::links).max().orElseThrow();
    assertEquals(Lemma.SOUND_SCENE.holds(segments, links), run.count(Lemma.SOUND_SCENE));
    cover("several operations", run.changes.size() > 3);
  }

  @Property(seed = "2")
  void properWires(@ForAll(supplier = Runs.class) Run run) {
    List<List<Integer>> due = pathsMet(run.target);
    for (Scene scene : run.scenes) {
      assertEquals(due, pathsMet(scene));
      assertEquals(strips(run.target), strips(scene));
    }
    long crossings = due.stream().mapToInt(List::size).sum() / 2;
    assertEquals(crossings * (run.scenes.size() + 1), run.count(Lemma.PROPER_WIRES).instances());
    cover("bent wires of both families", run.count(Lemma.SAME_SPIRALITY).extreme() > 0);
  }

  private static List<List<Integer>> pathsMet(Scene scene) {
    return IntStream.range(0, scene.paths().size())
        .mapToObj(path -> Naive.meetings(scene, path).stream().map(Meeting::otherPath).toList())
        .toList();
  }

  private static List<Integer> strips(Scene scene) {
    return scene.edges().stream()
        .flatMap(
            edge ->
                Stream.of(0, edge.segments())
                    .flatMap(
                        end ->
                            Stream.of(Family.values())
                                .map(
                                    family ->
                                        Naive.wiresBefore(
                                            scene.wires(family),
                                            family == Family.LR,
                                            edge.x(end),
                                            edge.y(end)))))
        .toList();
  }

  @Property(seed = "3")
  void sameSpirality(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics seen = new IntSummaryStatistics();
    for (Scene scene : run.scenes) {
      for (int wire = scene.firstPathOf(Family.TB); wire < scene.paths().size(); wire++) {
        int[] levels = Naive.levels(scene.paths().get(wire));
        for (Meeting meeting : Naive.meetings(scene, wire)) {
          if (meeting.otherPath() >= scene.edges().size()) {
            assertEquals(levels[meeting.segment()], Naive.level(scene, meeting));
            seen.accept(Math.abs(levels[meeting.segment()]));
          }
        }
      }
    }
    assertCounted(run, Lemma.SAME_SPIRALITY, seen);
    cover("a crossing at level 2 or more", seen.getMax() >= 2);
  }

  @Property(seed = "4")
  void segmentSpirality(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics seen = new IntSummaryStatistics();
    for (Scene scene : run.scenes) {
      for (int edge = 0; edge < scene.edges().size(); edge++) {
        List<Meeting> meetings = Naive.meetings(scene, edge);
        for (int i = 1; i < meetings.size(); i++) {
          if (meetings.get(i - 1).segment() == meetings.get(i).segment()) {
            int level = Naive.level(scene, meetings.get(i));
            assertEquals(Naive.level(scene, meetings.get(i - 1)), level);
            seen.accept(Math.abs(level));
          }
        }
      }
    }
    assertCounted(run, Lemma.SEGMENT_SPIRALITY, seen);
    cover("two links on a segment at level 2 or more", seen.getMax() >= 2);
  }

  @Property(seed = "5")
  void intersectSpiral(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics seen = new IntSummaryStatistics();
    for (Polyline wire : initialWires(run)) {
      assertTrue(Naive.intersectSpiral(wire));
      Arrays.stream(Naive.levels(wire))
          .map(Math::abs)
          .filter(k -> k > 0 && k % 2 == 0)
          .forEach(seen);
    }
    assertCounted(run, Lemma.INTERSECT_SPIRAL, seen);
    cover("a link at level 4 or more", seen.getMax() >= 4);
  }

  @Property(seed = "6")
  void linearIntersections(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics tops = new IntSummaryStatistics();
    for (Polyline wire : initialWires(run)) {
      IntSummaryStatistics levels = Arrays.stream(Naive.levels(wire)).summaryStatistics();
      IntStream.of(levels.getMax(), -levels.getMin()).filter(k -> k >= 2).forEach(tops);
    }
    LemmaVerdict chains = run.count(Lemma.LINEAR_INTERSECTIONS);
    assertEquals(tops.getCount(), chains.instances());
    if (tops.getCount() > 0) {
      int top = tops.getMax() / 2 * 2;
      assertTrue((top + 3) / 4 + 1 <= chains.extreme() && chains.extreme() <= top / 2 + 1);
    }
    cover("a chain of three links", chains.extreme() >= 3);
  }

  @Property(seed = "7")
  void spirallinear(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics seen =
        initialWires(run).stream().mapToInt(Naive::spirality).summaryStatistics();
    assertCounted(run, Lemma.SPIRAL_LINEAR, seen);
    assertEquals(run.summary.spirality(), seen.getMax());
    assertTrue(seen.getMax() <= 5 * run.graph.vertexCount() + 4);
    cover(
        "a spirality above n / 4",
        seen.getMax() > 2 && 4 * seen.getMax() > run.graph.vertexCount());
  }

  @Property(seed = "8")
  void independence(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics cut = new IntSummaryStatistics();
    for (Run.Change change : run.changes(Operation.Shear.class)) {
      Family other = ((Operation.Shear) change.operation()).family().other();
      for (int wire = 0; wire < change.after().wires(other).size(); wire++) {
        Polyline before = change.before().wires(other).get(wire);
        Polyline after = change.after().wires(other).get(wire);
        assertTrue(Naive.spirality(after) <= Naive.spirality(before));
        if (after.size() > before.size()) {
          cut.accept(Naive.spirality(after));
        }
      }
    }
    assertCounted(run, Lemma.INDEPENDENCE, cut);
    cover("a cut wire", cut.getCount() > 0);
  }

  @Property(seed = "9")
  void linearmorph(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics left = new IntSummaryStatistics();
    for (Run.Round round : run.rounds) {
      for (int wire : wires(round.scene()).toArray()) {
        int spirality = Naive.spirality(round.scene().paths().get(wire));
        assertTrue(spirality < round.level() + (run.schedule == Schedule.FUSED ? 1 : 0));
        left.accept(spirality);
      }
    }
    wires(run.last()).forEach(wire -> left.accept(Naive.spirality(run.last().paths().get(wire))));
    assertEquals(run.target.links(), run.last().links());
    assertCounted(run, Lemma.LINEAR_MORPH, left);
    cover("three rounds", run.rounds.size() >= 3);
  }
}
