package org.orthomorph.paper.lemmas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.RemoveExcessBends;
import org.orthomorph.paper.operations.Reroute;

/**
 * Which lemma is checked when, and in which form. Later checks rely on a well-formed drawing and
 * proper wires, so whoever takes the findings must throw at the first that fails.
 */
final class Checklist {
  private final Schedule schedule;
  private final Consumer<Finding> report;
  private final ProperWires properWires;
  private final Optional<AllPairsChecks> smallTarget;
  private final Map<GraphEdge, Integer> rotations = new HashMap<>();
  private Arrangement current;
  private Optional<AllPairsChecks> smallCurrent;
  private Moment moment = Moment.BETWEEN_ITERATIONS;
  private Map<HalfEdge, Integer> bendsAtStartOfIteration = Map.of();
  private Map<HalfEdge, Integer> bendsDueAtItsEnd = Map.of();

  /** Checks the target with its straight wires. */
  Checklist(Schedule schedule, WiredDrawing target, Consumer<Finding> report) {
    report.accept(WellFormed.check(target));
    this.schedule = schedule;
    this.report = report;
    this.current = new Arrangement(target);
    this.properWires = new ProperWires(current);
    this.smallTarget = AllPairsChecks.ifSmall(current);
    this.smallCurrent = smallTarget;
    report.accept(properWires.checkTarget());
  }

  void source(WiredDrawing source) {
    checkWires(source);
    for (GraphEdge edge : source.graph().edges()) {
      rotations.put(edge, current.firstLink(edge.forward()).orElseThrow().spirality());
    }
    report.accept(LowerLink.check(source));
    report.accept(RisingLinks.check(source));
    report.accept(LinearSpirality.check(source));
    checkBends();
  }

  void operated(Operation operation, WiredDrawing drawingBefore, WiredDrawing after) {
    requireCurrent(drawingBefore);
    Arrangement before = current;
    checkWires(after);
    if (moment == Moment.BETWEEN_ITERATIONS) {
      moment = Moment.WITHIN_AN_ITERATION;
    }
    if (operation instanceof Reroute reroute) {
      RerouteShape.check(reroute, before, current).forEach(report);
    } else if (operation instanceof RemoveExcessBends) {
      RemovableBends.check(leastBends(), before, after).forEach(report);
      bendsDueAtItsEnd = RemovableBends.bendsDue(leastBends(), before);
      moment = Moment.AFTER_THE_OFFSET;
    } else if (operation instanceof MergedSlides slides) {
      report.accept(IndependentFamilies.check(slides.family(), drawingBefore, after));
      if (schedule != Schedule.BASIC) {
        ReroutedWires.cutEdge(slides, before).ifPresent(report);
      }
      report.accept(CombinedSlides.check(slides, before, after));
    } else {
      throw Contract.broken("every operation has a check, but " + operation + " has none");
    }
    checkBends();
  }

  void iterationEnded(int spirality, WiredDrawing drawing) {
    requireCurrent(drawing);
    moment = Moment.BETWEEN_ITERATIONS;
    int lowered = Math.max(0, spirality - 1);
    // The fused schedule leaves the links that cross no edge to the next iteration.
    report.accept(
        FallingSpirality.check(current, schedule == Schedule.FUSED ? spirality : lowered, lowered));
    if (schedule != Schedule.BASIC) {
      RemovableBends.bendLeft(leastBends(), bendsDueAtItsEnd, current).ifPresent(report);
      ReroutedWires.tooManyNewBends(bendsAtStartOfIteration, current).ifPresent(report);
      bendsAtStartOfIteration = current.bendCounts();
      bendsDueAtItsEnd = Map.of();
    }
    checkBends();
  }

  void end(WiredDrawing drawing) {
    requireCurrent(drawing);
    moment = Moment.BETWEEN_ITERATIONS;
    report.accept(FallingSpirality.check(current, 0, 0));
    checkBends();
  }

  private void requireCurrent(WiredDrawing drawing) {
    if (!drawing.equals(current.drawing())) {
      report.accept(Lemma.WELL_FORMED.refutedBy("the drawing has changed without an operation"));
    }
  }

  private void checkWires(WiredDrawing drawing) {
    report.accept(WellFormed.check(drawing));
    current = new Arrangement(drawing);
    smallCurrent = AllPairsChecks.ifSmall(current);
    report.accept(properWires.check(current));
    report.accept(EqualCrossingSpirality.check(current));
    report.accept(EqualSegmentSpirality.check(current));
    smallTarget.ifPresent(target -> confirm(Lemma.PROPER_WIRES, it -> it.properWires(target)));
    confirm(Lemma.EQUAL_CROSSING_SPIRALITY, AllPairsChecks::equalCrossingSpirality);
    confirm(Lemma.EQUAL_SEGMENT_SPIRALITY, AllPairsChecks::equalSegmentSpirality);
  }

  private void checkBends() {
    ToIntFunction<GraphEdge> rotation = edge -> rotations.getOrDefault(edge, 0);
    int mostBends;
    if (schedule == Schedule.BASIC) {
      report.accept(BendSeparation.checkWireByWire(current, rotation));
      mostBends = rotations.values().stream().mapToInt(Math::abs).max().orElse(0);
    } else {
      report.accept(BendSeparation.check(current, rotation, moment));
      confirm(Lemma.BEND_SEPARATION, pairs -> pairs.bendSeparation(rotation, moment));
      // Between iterations some edge of each vertex has too few to lose one, and none has 3 more.
      mostBends = leastBends() + 1 + moment.extraBends();
    }
    report.accept(DegreeFourSpirality.check(current, moment));
    report.accept(BendDifference.check(current, mostBends, moment));
    confirm(Lemma.BEND_DIFFERENCE, pairs -> pairs.bendDifference(mostBends, moment));
  }

  /** Has a lemma that just held decided again, from the coordinates, if the drawing is small. */
  private void confirm(Lemma lemma, Predicate<AllPairsChecks> holds) {
    if (smallCurrent.filter(holds.negate()).isPresent()) {
      report.accept(
          lemma.refutedBy(
              "the check of all pairs of segments refutes it, though the sweep does not"));
    }
  }

  /**
   * Returns how many bends each edge of a vertex must have for one to be removed. It repeats the
   * schedules' figures on purpose: a schedule that passed a wrong one would set its own bound, and
   * the bound is due even if no offset is made.
   */
  private int leastBends() {
    return schedule == Schedule.FUSED ? 1 : 2;
  }
}
