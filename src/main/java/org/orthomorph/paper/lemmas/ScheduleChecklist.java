package org.orthomorph.paper.lemmas;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;

/**
 * What a built-in schedule promises beyond the {@link Checklist}: that each operation does just
 * what its name says, and that the bends are few and separated in every drawing.
 *
 * <p>The constants depend on the {@link Moment}. For an edge under {@code fused}, with L and R for
 * its bends and a bar for its wire:
 *
 * <pre>
 *      |     --reroute--&gt;   R|L   --offset--&gt;   LR|LR   --slides--&gt;     |
 *   between               within              after the              between
 *  iterations          an iteration             offset              iterations
 * </pre>
 *
 * <p>Invariant: {@code moment} is that of the latest drawing, and the two maps are about the
 * iteration that is under way.
 */
final class ScheduleChecklist {
  private final Schedule schedule;
  private final Consumer<Finding> report;
  private int[] rotations = {};
  private long mostSteps;
  private Moment moment = Moment.BETWEEN_ITERATIONS;
  private Map<HalfEdge, Integer> bendsAtStartOfIteration = Map.of();
  private Map<HalfEdge, Integer> bendsDueAtItsEnd = Map.of();

  ScheduleChecklist(Schedule schedule, Consumer<Finding> report) {
    this.schedule = schedule;
    this.report = report;
  }

  /** Tells whether an iteration leaves the links that cross no edge to the next one. */
  boolean leavesLinks() {
    return schedule == Schedule.FUSED;
  }

  void source(Arrangement source) {
    rotations =
        Lists.<GraphEdge>numbers(
            source.drawing().graph().edges(),
            edge -> source.firstLink(edge.forward()).orElseThrow().spirality());
    mostSteps = (long) stepsPerIteration() * source.drawing().spirality() + 1;
    report.accept(LinearSpirality.check(source.drawing()));
    checkBends(source);
  }

  private int stepsPerIteration() {
    return switch (schedule) {
      case FUSED -> 1;
      case BASIC -> 4;
      case PAPER -> 12;
    };
  }

  void operated(Operation operation, Arrangement before, Arrangement after) {
    if (moment == Moment.BETWEEN_ITERATIONS) {
      moment = Moment.WITHIN_AN_ITERATION;
    }
    if (operation instanceof MergedSlides slides && schedule != Schedule.BASIC) {
      ReroutedWires.cutEdge(slides, before).ifPresent(report);
    }
    if (operation instanceof Offset) {
      int leastBends = RemovableBends.leastBends(schedule);
      RemovableBends.check(leastBends, before, after.drawing()).forEach(report);
      bendsDueAtItsEnd = RemovableBends.bendsDue(leastBends, before);
      moment = Moment.AFTER_THE_OFFSET;
    } else {
      OperationChecks.of(operation, before, after).forEach(report);
    }
    checkBends(after);
  }

  void stepped(long steps) {
    if (steps > mostSteps) {
      report.accept(
          Lemma.FALLING_SPIRALITY.refutedBy(
              "there are more steps than the schedule's bound of %s", mostSteps));
    }
  }

  void iterationEnded(Arrangement current) {
    moment = Moment.BETWEEN_ITERATIONS;
    if (schedule != Schedule.BASIC) {
      RemovableBends.bendLeft(RemovableBends.leastBends(schedule), bendsDueAtItsEnd, current)
          .ifPresent(report);
      ReroutedWires.tooManyNewBends(bendsAtStartOfIteration, current).ifPresent(report);
      bendsAtStartOfIteration = current.bendCounts();
      bendsDueAtItsEnd = Map.of();
    }
    checkBends(current);
  }

  void end(Arrangement last) {
    moment = Moment.BETWEEN_ITERATIONS;
    checkBends(last);
  }

  private void checkBends(Arrangement current) {
    ToIntFunction<GraphEdge> rotation = edge -> rotations[edge.index()];
    Optional<AllPairsChecks> small = AllPairsChecks.ifSmall(current);
    if (schedule == Schedule.BASIC) {
      report.accept(BendSeparation.checkWireByWire(current, rotation));
    } else {
      report.accept(BendSeparation.check(current, rotation, moment));
      small.ifPresent(
          pairs ->
              pairs.confirm(
                  Lemma.BEND_SEPARATION, it -> it.bendSeparation(rotation, moment), report));
    }
    report.accept(DegreeFourSpirality.check(current, moment));
    report.accept(BendDifference.check(current, moment));
    int most =
        schedule == Schedule.BASIC ? Integer.MAX_VALUE : ConstantBends.allowed(schedule, moment);
    if (schedule != Schedule.BASIC) {
      report.accept(ConstantBends.check(current, most));
    }
    small.ifPresent(pairs -> pairs.confirmCellBends(most, moment, report));
  }
}
