package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.lemmas.Runs.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.internal.lemmas.Naive.Meeting;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Schedule;

/** The lemmas on the drawing, on generated pairs, each restated without the sweeps. */
@PropertyDefaults(tries = 40)
@StatisticsReport(onFailureOnly = true)
class EdgeLemmasTest {
  /** An end of an edge: its bends before the nearest wire, and that wire's level. */
  private record End(int bends, int level) {}

  private static List<List<End>> cells(Run run, Scene scene) {
    List<List<End>> cells =
        Stream.<List<End>>generate(ArrayList::new).limit(run.graph.vertexCount()).toList();
    for (int edge = 0; edge < scene.edges().size(); edge++) {
      List<Meeting> meetings = Naive.meetings(scene, edge);
      Meeting first = meetings.get(0);
      Meeting last = meetings.get(meetings.size() - 1);
      int after = scene.edges().get(edge).segments() - 1 - last.segment();
      cells
          .get(run.graph.firstVertex(edge))
          .add(new End(first.segment(), Naive.level(scene, first)));
      cells.get(run.graph.secondVertex(edge)).add(new End(after, Naive.level(scene, last)));
    }
    return cells;
  }

  private static int spread(Stream<Integer> values) {
    IntSummaryStatistics range = values.mapToInt(value -> value).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static int segments(List<Polyline> paths) {
    return paths.stream().mapToInt(Polyline::segments).sum();
  }

  @Property(seed = "10")
  void merge(@ForAll(supplier = Runs.class) Run run) {
    run.steps.forEach(step -> assertEquals(Optional.empty(), Verifier.judge(step)));
    IntSummaryStatistics slides = new IntSummaryStatistics();
    for (Run.Change change : run.changes) {
      int gained = segments(change.after().edges()) - segments(change.before().edges());
      if (change.operation() instanceof Operation.Shear shear) {
        assertEquals(0, linksAt(shear, change.after()));
        slides.accept(linksAt(shear, change.before()) + Math.max(0, -gained / 2));
      } else {
        slides.accept(change.operation() instanceof Operation.Kink ? gained / 2 : gained);
      }
    }
    assertEquals(
        Lemma.MERGE.holds(slides.getSum(), Math.max(0, slides.getMax())), run.count(Lemma.MERGE));
    cover("five slides at once", slides.getMax() >= 5);
  }

  private static int linksAt(Operation.Shear shear, Scene scene) {
    return scene.wires(shear.family()).stream()
        .flatMapToInt(wire -> Arrays.stream(Naive.levels(wire)))
        .map(level -> shear.levels().contains(level) ? 1 : 0)
        .sum();
  }

  @Property(seed = "11")
  void reroute(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics wires = new IntSummaryStatistics();
    for (Run.Change change : run.changes(Operation.Kink.class)) {
      for (int edge = 0; edge < run.graph.edgeCount(); edge++) {
        int gained =
            change.after().edges().get(edge).size() - change.before().edges().get(edge).size();
        List<Meeting> meetings = Naive.meetings(change.after(), edge);
        int before = Naive.level(change.before(), Naive.meetings(change.before(), edge).get(0));
        for (Meeting meeting : meetings) {
          assertEquals(
              Math.abs(before) - gained / 2, Math.abs(Naive.level(change.after(), meeting)));
        }
        if (gained != 0) {
          assertEquals(2, gained);
          wires.accept(meetings.size());
        }
      }
    }
    assertEquals(
        Lemma.REROUTE.holds(wires.getSum(), Math.max(0, wires.getMax())), run.count(Lemma.REROUTE));
    cover("several wires rerouted on one edge", wires.getMax() >= 2);
  }

  @Property(seed = "12")
  void spiraltransfer(@ForAll(supplier = Runs.class) Run run) {
    String form = run.schedule == Schedule.BASIC ? "(R*\\|L*)+|(L*\\|R*)+" : "R*\\|+L*|L*\\|+R*";
    boolean bothTurns = false;
    for (Run.Round round : run.rounds) {
      for (int edge = 0; edge < run.graph.edgeCount(); edge++) {
        StringBuilder shape = new StringBuilder();
        Arrays.stream(Naive.turns(round.scene().edges().get(edge)))
            .forEach(turn -> shape.append(turn == 1 ? 'L' : 'R'));
        List<Meeting> meetings = Naive.meetings(round.scene(), edge);
        for (int i = meetings.size() - 1; i >= 0; i--) {
          shape.insert(meetings.get(i).segment(), '|');
        }
        assertTrue(shape.toString().matches(form), shape::toString);
        bothTurns |= shape.indexOf("L") >= 0 && shape.indexOf("R") >= 0;
      }
    }
    assertEquals(
        run.scenes.stream()
                .flatMap(scene -> scene.edges().stream())
                .mapToInt(Polyline::size)
                .max()
                .orElseThrow()
            - 2,
        run.count(Lemma.SPIRAL_TRANSFER).extreme());
    cover("both turns on a rerouted edge", bothTurns && run.schedule != Schedule.BASIC);
    cover("both turns in basic", bothTurns && run.schedule == Schedule.BASIC);
  }

  @Property(seed = "13")
  void constantBendDifference(@ForAll(supplier = Runs.class) Run run) {
    int largest = 0;
    for (Scene scene : run.scenes) {
      boolean betweenRounds = run.rounds.stream().anyMatch(round -> round.scene() == scene);
      for (List<End> cell : cells(run, scene)) {
        int difference = spread(cell.stream().map(End::bends));
        assertTrue(difference <= (betweenRounds ? 2 : 4));
        assertTrue(spread(cell.stream().map(End::level)) <= 2);
        largest = Math.max(largest, difference);
      }
    }
    assertEquals(largest, run.count(Lemma.CONSTANT_BEND_DIFFERENCE).extreme());
    cover("a difference of 2 or more", largest >= 2);
  }

  @Property(seed = "14", tries = 100)
  void sameSpiralityAtDegreeFour(@ForAll(supplier = Runs.class) Run run) {
    int largest = 0;
    for (List<End> cell : cells(run, run.source())) {
      if (cell.size() == 4) {
        assertEquals(0, spread(cell.stream().map(End::level)));
        largest = Math.max(largest, Math.abs(cell.get(0).level()));
      }
    }
    assertEquals(largest, run.count(Lemma.DEGREE_FOUR).extreme());
    cover("a turned vertex of degree 4", largest > 0);
  }

  @Property(seed = "15", tries = 100)
  void spiralityEdges(@ForAll(supplier = Runs.class) Run run) {
    IntSummaryStatistics degrees = new IntSummaryStatistics();
    for (Run.Change twist : run.changes(Operation.Twist.class)) {
      int at = run.scenes.indexOf(twist.after());
      Scene endOfRound =
          run.rounds.stream()
              .map(Run.Round::scene)
              .filter(scene -> run.scenes.indexOf(scene) > at)
              .findFirst()
              .orElseThrow();
      List<List<End>> before = cells(run, twist.before());
      List<List<End>> after = cells(run, endOfRound);
      int least = ((Operation.Twist) twist.operation()).leastBends();
      for (int vertex = 0; vertex < before.size(); vertex++) {
        List<End> cell = before.get(vertex);
        if (!cell.equals(after.get(vertex))) {
          assertEquals(
              cell.stream().map(end -> new End(end.bends - 1, end.level)).toList(),
              after.get(vertex));
          assertTrue(cell.stream().allMatch(end -> end.bends >= least));
          degrees.accept(cell.size());
        } else {
          assertTrue(cell.stream().anyMatch(end -> end.bends < 2));
        }
      }
    }
    assertEquals(
        Lemma.SPIRALITY_EDGES.holds(degrees.getCount(), Math.max(0, degrees.getMax())),
        run.count(Lemma.SPIRALITY_EDGES));
    cover("a twist at degree 4", degrees.getMax() == 4);
    cover("a twist in paper", degrees.getCount() > 0 && run.schedule == Schedule.PAPER);
  }
}
