package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.Runs.cover;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeTry;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.SlideAndReroute;

/**
 * The checks that have no proved twin, on fixed pairs in all schedules. A test restates its lemma
 * without the sweeps, and compares what it has counted with what the check reports.
 */
@StatisticsReport(onFailureOnly = true)
class LemmaCountsTest {
  /** An edge in the cell of a vertex: its bends there, and the spirality of its nearest wire. */
  private record End(int bends, int spirality) {}

  private IntSummaryStatistics seen;

  @BeforeTry
  void forget() {
    seen = new IntSummaryStatistics();
  }

  private static int spirality(Piece link) {
    return ((Link) link).spirality();
  }

  private static List<End> cell(Vertex vertex, WiredDrawing drawing) {
    List<End> ends = new ArrayList<>();
    for (HalfEdge half : drawing.graph().leaving(vertex)) {
      DrawnEdge edge = drawing.drawn(half.edge());
      List<Meeting> wires = AllPairs.along(edge, drawing);
      Meeting nearest = wires.get(half.isForward() ? 0 : wires.size() - 1);
      int before = nearest.own().index();
      ends.add(
          new End(
              half.isForward() ? before : edge.path().bendCount() - before,
              spirality(nearest.other())));
    }
    return ends;
  }

  private static int spread(List<End> cell, ToIntFunction<End> value) {
    IntSummaryStatistics range = cell.stream().mapToInt(value).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static int largest(IntSummaryStatistics values) {
    return Math.max(0, values.getMax());
  }

  private void assertCounted(Run run, Lemma lemma) {
    assertEquals(lemma.holds(seen.getCount(), largest(seen)), run.total(lemma));
  }

  private void assertSummed(Run run, Lemma lemma) {
    assertEquals(lemma.holds(seen.getSum(), largest(seen)), run.total(lemma));
  }

  @Property
  void wellFormed(@ForAll(supplier = Runs.class) Run run) {
    long pieces = run.target.pieces().size();
    for (WiredDrawing drawing : run.drawings()) {
      assertTrue(AllPairs.touchNowhere(drawing));
      pieces += drawing.pieces().size();
      seen.accept(drawing.links().size());
    }
    assertEquals(Lemma.WELL_FORMED.holds(pieces, seen.getMax()), run.total(Lemma.WELL_FORMED));
    cover("several operations", run.changes.size() > 3);
  }

  @Property
  void lemma3(@ForAll(supplier = Runs.class) Run run) {
    run.source().wires().forEach(wire -> assertTrue(AllPairs.hasLowerLinks(wire)));
    run.source().links().stream()
        .mapToInt(link -> Math.abs(link.spirality()))
        .filter(s -> s > 0 && s % 2 == 0)
        .forEach(seen);
    assertCounted(run, Lemma.LOWER_LINK);
    cover("a link of spirality 4 or more", seen.getMax() >= 4);
  }

  @Property
  void lemma4(@ForAll(supplier = Runs.class) Run run) {
    for (Wire wire : run.source().wires()) {
      IntSummaryStatistics range =
          wire.links().stream().mapToInt(Link::spirality).summaryStatistics();
      IntStream.of(range.getMax(), -range.getMin()).filter(s -> s >= 2).forEach(seen);
    }
    Finding chains = run.total(Lemma.RISING_LINKS);
    assertEquals(seen.getCount(), chains.instances());
    int top = largest(seen) / 2 * 2;
    assertTrue(
        top == 0 || (top + 3) / 4 + 1 <= chains.extreme() && chains.extreme() <= top / 2 + 1);
    cover("a chain of three links", chains.extreme() >= 3);
  }

  @Property
  void lemma5(@ForAll(supplier = Runs.class) Run run) {
    int n = run.target.graph().vertices().size();
    run.source().wires().forEach(wire -> seen.accept(wire.spirality()));
    assertCounted(run, Lemma.LINEAR_SPIRALITY);
    assertEquals(run.summary.spirality(), seen.getMax());
    assertTrue(seen.getMax() <= 4 * n + 4);
    cover("a spirality above n / 4", seen.getMax() > 2 && 4 * seen.getMax() > n);
  }

  @Property
  void lemma6(@ForAll(supplier = Runs.class) Run run) {
    for (Run.Change change : run.changes) {
      WireFamily other;
      if (change.operation() instanceof MergedSlides slides) {
        other = slides.family().other();
      } else if (change.operation() instanceof SlideAndReroute reroute) {
        other = reroute.family().other();
      } else {
        continue;
      }
      for (Wire after : change.after().wires(other)) {
        Wire before = change.before().wires(other).get(after.index());
        assertTrue(after.spirality() <= before.spirality());
        if (after.links().size() > before.links().size()) {
          seen.accept(after.spirality());
        }
      }
    }
    assertCounted(run, Lemma.INDEPENDENT_FAMILIES);
    cover("a cut wire", seen.getCount() > 0);
  }

  @Property
  void lemma7(@ForAll(supplier = Runs.class) Run run) {
    run.steps.forEach(step -> assertEquals(Optional.empty(), Verifier.judge(step)));
    for (Run.Change change : run.changes) {
      int gained = change.after().segments().size() - change.before().segments().size();
      if (change.operation() instanceof MergedSlides slides) {
        IntPredicate slid = slides.spiralities()::contains;
        assertEquals(List.of(), change.after().links(slides.family(), slid));
        seen.accept(change.before().links(slides.family(), slid).size() + Math.max(0, -gained / 2));
      } else {
        seen.accept(change.operation() instanceof Offset ? gained : gained / 2);
      }
    }
    assertSummed(run, Lemma.COMBINED_SLIDES);
    cover("five slides at once", seen.getMax() >= 5);
  }

  @Property
  void theorem8(@ForAll(supplier = Runs.class) Run run) {
    for (Run.Iteration iteration : run.iterations) {
      int bound = iteration.spirality() - (run.schedule == Schedule.FUSED ? 0 : 1);
      assertTrue(iteration.drawing().spirality() <= bound);
      iteration.drawing().wires().forEach(wire -> seen.accept(wire.spirality()));
    }
    run.last().wires().forEach(wire -> seen.accept(wire.spirality()));
    assertEquals(run.target.linkCount(), run.last().linkCount());
    assertCounted(run, Lemma.FALLING_SPIRALITY);
    cover("three iterations", run.iterations.size() >= 3);
  }

  @Property
  void lemma10(@ForAll(supplier = Runs.class) Run run) {
    for (Run.Change change :
        run.changes(run.schedule == Schedule.PAPER ? SlideAndReroute.class : Reroute.class)) {
      for (DrawnEdge old : change.before().edges()) {
        DrawnEdge edge = change.after().drawn(old.edge());
        int gained = edge.path().bendCount() - old.path().bendCount();
        int before = Math.abs(spirality(AllPairs.along(old, change.before()).get(0).other()));
        List<Meeting> wires = AllPairs.along(edge, change.after());
        wires.forEach(wire -> assertEquals(before - gained / 2, Math.abs(spirality(wire.other()))));
        if (gained != 0) {
          assertEquals(2, gained);
          seen.accept(wires.size());
        }
      }
    }
    assertSummed(run, Lemma.REROUTED_WIRES);
    cover("several wires rerouted on one edge", seen.getMax() >= 2);
  }

  @Property
  void corollary13(@ForAll(supplier = Runs.class) Run run) {
    for (Vertex vertex : run.target.graph().vertices()) {
      List<End> cell = cell(vertex, run.source());
      if (cell.size() == 4) {
        assertEquals(0, spread(cell, End::spirality));
        seen.accept(Math.abs(cell.get(0).spirality()));
      }
    }
    assertEquals(largest(seen), run.total(Lemma.DEGREE_FOUR_SPIRALITY).extreme());
    cover("a turned vertex of degree 4", seen.getMax() > 0);
  }

  @Property
  void lemma14(@ForAll(supplier = Runs.class) Run run) {
    for (Run.Change offset : run.changes(Offset.class)) {
      WiredDrawing atEnd =
          run.iterations.stream()
              .map(Run.Iteration::drawing)
              .filter(it -> run.drawings().indexOf(it) > run.drawings().indexOf(offset.after()))
              .findFirst()
              .orElseThrow();
      int least = ((Offset) offset.operation()).leastBends();
      for (Vertex vertex : atEnd.graph().vertices()) {
        List<End> cell = cell(vertex, offset.before());
        if (cell.equals(cell(vertex, atEnd))) {
          assertTrue(cell.stream().anyMatch(end -> end.bends < 2));
        } else {
          assertEquals(
              cell.stream().map(end -> new End(end.bends - 1, end.spirality)).toList(),
              cell(vertex, atEnd));
          assertTrue(cell.stream().allMatch(end -> end.bends >= least));
          seen.accept(cell.size());
        }
      }
    }
    assertCounted(run, Lemma.REMOVABLE_BENDS);
    cover("bends removed at degree 4", seen.getMax() == 4);
    cover("bends removed by paper", seen.getCount() > 0 && run.schedule == Schedule.PAPER);
  }
}
