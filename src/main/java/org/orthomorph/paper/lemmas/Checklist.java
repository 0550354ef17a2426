package org.orthomorph.paper.lemmas;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/**
 * What is true of every implementation of the paper, and when it is checked. {@link
 * ScheduleChecklist} adds what only the built-in schedules promise.
 *
 * <pre>
 * every drawing           Sections 2 and 3, Lemmas 2 and 9
 * the source              Lemmas 3, 4 and 12, Corollary 13
 * a built-in operation    Lemmas 6, 7, 10 and 14, as far as they speak of it
 * an iteration's end      Theorem 8; Lemma 11 and Theorem 15 if a constant is claimed
 * the end                 the same, and that there were enough linear morphs
 * </pre>
 *
 * <p>Invariant: {@code current} is the latest drawing, it is well formed, and its wires are proper.
 * All later checks rely on that, so whoever takes the findings must throw at the first that fails.
 */
final class Checklist {
  private final Optional<ScheduleChecklist> schedule;
  private final OptionalInt bendsPerCell;
  private final Consumer<Finding> report;
  private final ProperWires properWires;
  private final Optional<AllPairsChecks> smallTarget;
  private Arrangement current;

  /** The rotations of the edges that are straight in the source. */
  private final IntSummaryStatistics rotations = new IntSummaryStatistics();

  private long operations;
  private long steps;

  /** Checks the target with its straight wires. */
  Checklist(
      Optional<Schedule> schedule,
      OptionalInt bendsPerCell,
      WiredDrawing target,
      Consumer<Finding> report) {
    report.accept(WellFormed.check(target));
    this.schedule = schedule.map(it -> new ScheduleChecklist(it, report));
    this.bendsPerCell = bendsPerCell;
    this.report = report;
    this.current = new Arrangement(target);
    this.properWires = new ProperWires(current);
    this.smallTarget = AllPairsChecks.ifSmall(current);
    report.accept(properWires.checkTarget());
  }

  void source(WiredDrawing source) {
    moveTo(source);
    for (DrawnEdge edge : source.edges()) {
      if (edge.path().bendCount() == 0) {
        rotations.accept(current.firstLink(edge.edge().forward()).orElseThrow().spirality());
      }
    }
    report.accept(LowerLink.check(source));
    report.accept(RisingLinks.check(source));
    if (schedule.isPresent()) {
      schedule.get().source(current);
    } else if (rotations.getCount() == source.edges().size()) {
      report.accept(DegreeFourSpirality.check(current, Moment.BETWEEN_ITERATIONS));
      report.accept(BendDifference.check(current, Moment.BETWEEN_ITERATIONS));
    }
  }

  void operated(Operation operation, WiredDrawing drawingBefore, WiredDrawing after) {
    requireCurrent(drawingBefore);
    Arrangement before = current;
    moveTo(after);
    operations++;
    schedule.ifPresentOrElse(
        it -> it.operated(operation, before, current),
        () -> OperationChecks.of(operation, before, current).forEach(report));
  }

  void stepped() {
    steps++;
    schedule.ifPresent(it -> it.stepped(steps));
  }

  void iterationEnded(int spirality, WiredDrawing drawing) {
    requireCurrent(drawing);
    boolean leavesLinks = schedule.map(ScheduleChecklist::leavesLinks).orElse(true);
    report.accept(FallingSpirality.afterIteration(spirality, leavesLinks, current));
    schedule.ifPresent(it -> it.iterationEnded(current));
    checkClaimedBends();
  }

  void end(WiredDrawing drawing) {
    requireCurrent(drawing);
    report.accept(FallingSpirality.atTheEnd(current));
    CombinedSlides.tooFew(Math.max(operations, steps), rotations).ifPresent(report);
    schedule.ifPresent(it -> it.end(current));
    checkClaimedBends();
  }

  private void requireCurrent(WiredDrawing drawing) {
    if (!drawing.equals(current.drawing())) {
      report.accept(Lemma.WELL_FORMED.refutedBy("the drawing has changed without an operation"));
    }
  }

  private void moveTo(WiredDrawing drawing) {
    report.accept(WellFormed.check(drawing));
    current = new Arrangement(drawing);
    report.accept(properWires.check(current));
    report.accept(EqualCrossingSpirality.check(current));
    report.accept(EqualSegmentSpirality.check(current));
    AllPairsChecks.ifSmall(current).ifPresent(this::confirm);
  }

  private void confirm(AllPairsChecks pairs) {
    smallTarget.ifPresent(
        target -> pairs.confirm(Lemma.PROPER_WIRES, it -> it.properWires(target), report));
    pairs.confirm(Lemma.EQUAL_CROSSING_SPIRALITY, AllPairsChecks::equalCrossingSpirality, report);
    pairs.confirm(Lemma.EQUAL_SEGMENT_SPIRALITY, AllPairsChecks::equalSegmentSpirality, report);
  }

  /** Section 5's claims, for a run that is said to follow it. */
  private void checkClaimedBends() {
    if (bendsPerCell.isPresent()) {
      report.accept(BendSeparation.checkEitherWay(current, Moment.BETWEEN_ITERATIONS));
      report.accept(ConstantBends.check(current, bendsPerCell.getAsInt()));
    }
  }
}
