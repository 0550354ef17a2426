package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Sheet.scene;

import java.util.List;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.model.Schedule;

/** Every scene of the morph that turns one edge from north to east, drawn without the morpher. */
final class QuarterTurn {
  static final Scene TARGET = scene("1,1 E2", "", "2,2 S2");
  static final Scene SOURCE = scene("5,2 N6", "", "1,10 S5 E8 S5");
  static final UnifiedGraph GRAPH = Sheet.graph(SOURCE);

  static final String ZIGZAG = "4,2 N4 E2 N2";
  static final String WRAPPED = "1,10 S3 E4 S2 E2 N2 E2 S7";
  static final String UNWRAPPED = "1,10 S3 E4 S2 E4 S5";
  static final String STRAIGHT = "5,10 S10";

  static final Operation.Kink KINK = new Operation.Kink(Family.TB, 1);
  static final Scene KINKED = scene(ZIGZAG, "", WRAPPED);
  static final Operation.Twist TWIST = new Operation.Twist(1);
  static final Scene TWISTED = scene("3,2 E1 N4 E2 N2 E1", "", WRAPPED);
  static final Operation.Shear VERTICAL = shear(Axis.VERTICAL, true, 2, -2);
  static final Scene SHEARED = scene("3,6 E4", "", UNWRAPPED);
  static final Operation.Shear HORIZONTAL = shear(Axis.HORIZONTAL, true, 1, -1);
  static final Scene DONE = scene("3,6 E4", "", STRAIGHT);

  /** Where the schedules without this twist end. */
  static final Scene BENT = scene(ZIGZAG, "", STRAIGHT);

  private QuarterTurn() {}

  static Operation.Shear shear(Axis axis, boolean edgeZigzags, Integer... levels) {
    return new Operation.Shear(axis, Family.TB, List.of(levels), edgeZigzags);
  }

  static LemmaChecks begun(Schedule schedule) {
    LemmaChecks checks = new LemmaChecks();
    checks.begin(schedule, GRAPH, TARGET, SOURCE);
    return checks;
  }

  /** Returns checks that have seen the fused schedule up to its twist. */
  static LemmaChecks twisted() {
    LemmaChecks checks = begun(Schedule.FUSED);
    checks.operated(KINK, SOURCE, KINKED);
    checks.operated(TWIST, KINKED, TWISTED);
    return checks;
  }

  static void fused(LemmaChecks checks) {
    checks.begin(Schedule.FUSED, GRAPH, TARGET, SOURCE);
    checks.operated(KINK, SOURCE, KINKED);
    checks.operated(TWIST, KINKED, TWISTED);
    checks.operated(VERTICAL, TWISTED, SHEARED);
    checks.stepped(0);
    checks.roundEnded(1, SHEARED);
    checks.operated(HORIZONTAL, SHEARED, DONE);
    checks.roundEnded(0, DONE);
    checks.stepped(1);
    checks.end(DONE);
  }
}
