package org.orthomorph.internal.lemmas;

import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.model.Schedule;

/**
 * Which lemma is checked when, and in which form. The order matters: later checks rely on a sound
 * scene and proper wires. Each method reports the verdicts that hold, or throws {@link Refutation}.
 */
final class Audit {
  private final Schedule schedule;
  private final UnifiedGraph graph;
  private final ProperWiresCheck properWires;
  private final Consumer<LemmaVerdict> report;
  private final Survey source;
  private Survey current;
  private Phase phase = Phase.BETWEEN_ROUNDS;
  private int[] bendsAtStartOfRound;
  private @Nullable TwistCheck twist;

  private Audit(
      Schedule schedule,
      UnifiedGraph graph,
      ProperWiresCheck properWires,
      Survey source,
      Consumer<LemmaVerdict> report) {
    this.schedule = schedule;
    this.graph = graph;
    this.properWires = properWires;
    this.report = report;
    this.source = source;
    this.current = source;
    this.bendsAtStartOfRound = new int[2 * graph.edgeCount()];
  }

  /** Checks the target, and returns the standard that it sets. */
  static ProperWiresCheck target(UnifiedGraph graph, Scene scene, Consumer<LemmaVerdict> report) {
    Survey target = Survey.of(graph, scene);
    report.accept(target.soundness());
    ProperWiresCheck properWires = new ProperWiresCheck(target);
    report.accept(properWires.check(target));
    return properWires;
  }

  /** Checks the source with its initial wires, and starts from there. */
  static Audit source(
      Schedule schedule,
      UnifiedGraph graph,
      ProperWiresCheck properWires,
      Scene scene,
      Consumer<LemmaVerdict> report) {
    Survey source = Survey.of(graph, scene);
    Audit audit = new Audit(schedule, graph, properWires, source, report);
    audit.checkWires();
    report.accept(SpiralityBound.intersectSpiral(source.segments()));
    report.accept(SpiralityBound.linearIntersections(source.segments()));
    report.accept(SpiralityBound.spiralLinear(source));
    audit.checkBends();
    return audit;
  }

  void operated(Operation operation, Scene sceneBefore, Scene sceneAfter) {
    requireCurrent(sceneBefore);
    Survey before = current;
    current = Survey.of(graph, sceneAfter);
    checkWires();
    if (phase == Phase.BETWEEN_ROUNDS) {
      phase = Phase.BENDING;
    }
    if (operation instanceof Operation.Kink kink) {
      KinkCheck.check(kink, before, current).forEach(report);
    } else if (operation instanceof Operation.Twist) {
      TwistCheck check = new TwistCheck(before, leastBends());
      check.check(current).forEach(report);
      twist = check;
      phase = Phase.TWISTED;
    } else if (operation instanceof Operation.Shear shear) {
      ShearCheck check = new ShearCheck(shear, before, current);
      report.accept(check.independence());
      if (schedule != Schedule.BASIC) {
        check.cutsNoEdge();
      }
      report.accept(check.merge());
    }
    checkBends();
  }

  void roundEnded(int level, Scene scene) {
    requireCurrent(scene);
    phase = Phase.BETWEEN_ROUNDS;
    int below = Math.max(0, level - 1);
    // The fused schedule leaves the uncrossed links of this level to the next round's shears.
    report.accept(Rounds.requireLevels(current, schedule == Schedule.FUSED ? level : below, below));
    if (schedule != Schedule.BASIC) {
      if (twist != null) {
        twist.requireOneBendFewer(current);
        twist = null;
      }
      new TwistCheck(current, leastBends()).requireNoneDue();
      Rounds.requireOneBendAnEnd(bendsAtStartOfRound, current);
      bendsAtStartOfRound = current.bendsAtEnds();
    }
    checkBends();
  }

  void end(Scene scene) {
    requireCurrent(scene);
    phase = Phase.BETWEEN_ROUNDS;
    report.accept(Rounds.requireLevels(current, 0, 0));
    checkBends();
  }

  private void requireCurrent(Scene scene) {
    if (!scene.paths().equals(current.segments().scene().paths())) {
      throw Lemma.SOUND_SCENE.fails("the scene has changed without an operation");
    }
  }

  private void checkWires() {
    report.accept(current.soundness());
    report.accept(properWires.check(current));
    report.accept(EqualSpirality.whereWiresCross(current));
    report.accept(EqualSpirality.alongSegments(current));
  }

  private void checkBends() {
    boolean basic = schedule == Schedule.BASIC;
    report.accept(
        basic
            ? SpiralTransfer.wireByWire(source, current)
            : SpiralTransfer.onWholeEdges(source, current, phase));
    report.accept(Cells.degreeFour(current, phase));
    // Between rounds, some edge of each vertex has too few bends for a twist, and the others have
    // at
    // most two more.
    int mostBends = basic ? source.largestEdgeLevel() : leastBends() + 1 + phase.extraBends();
    report.accept(Cells.constantBendDifference(current, mostBends, phase));
  }

  /** Returns how many bends on each edge make a vertex due for a twist. */
  private int leastBends() {
    return schedule == Schedule.FUSED ? 1 : 2;
  }
}
