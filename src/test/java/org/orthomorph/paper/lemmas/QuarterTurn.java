package org.orthomorph.paper.lemmas;

import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;

/** Every drawing of the morph that turns one edge from north to east, drawn without the morpher. */
final class QuarterTurn {
  static final WiredDrawing TARGET = drawing("1,1 E2", "", "2,2 S2");
  static final WiredDrawing SOURCE = drawing("5,2 N6", "", "1,10 S5 E8 S5");

  static final String ZIGZAG = "4,2 N4 E2 N2";
  static final String DETOUR = "1,10 S3 E4 S2 E2 N2 E2 S7";
  static final String HALF_DETOUR = "1,10 S3 E4 S2 E4 S5";
  static final String STRAIGHT = "5,10 S10";

  static final Reroute REROUTE = new Reroute(WireFamily.TB, 1);
  static final WiredDrawing REROUTED = drawing(ZIGZAG, "", DETOUR);
  static final Offset OFFSET = new Offset(1);
  static final WiredDrawing OFFSET_DONE = drawing("3,2 E1 N4 E2 N2 E1", "", DETOUR);
  static final MergedSlides VERTICAL = slides(Axis.VERTICAL, true, 2, -2);
  static final WiredDrawing SLID = drawing("3,6 E4", "", HALF_DETOUR);
  static final MergedSlides HORIZONTAL = slides(Axis.HORIZONTAL, true, 1, -1);
  static final WiredDrawing DONE = drawing("3,6 E4", "", STRAIGHT);

  /** Where the schedules without this offset end. */
  static final WiredDrawing BENT = drawing(ZIGZAG, "", STRAIGHT);

  private QuarterTurn() {}

  static MergedSlides slides(Axis axis, boolean edgeZigzags, Integer... spiralities) {
    return new MergedSlides(axis, WireFamily.TB, List.of(spiralities), edgeZigzags);
  }

  static LemmaChecks begun(Schedule schedule) {
    LemmaChecks checks = new LemmaChecks();
    checks.begin(Optional.of(schedule), TARGET, SOURCE);
    return checks;
  }

  static void fused(MorphObserver checks) {
    checks.begin(Optional.of(Schedule.FUSED), TARGET, SOURCE);
    checks.operated(REROUTE, SOURCE, REROUTED);
    checks.operated(OFFSET, REROUTED, OFFSET_DONE);
    checks.operated(VERTICAL, OFFSET_DONE, SLID);
    checks.stepped(0);
    checks.iterationEnded(1, SLID);
    checks.operated(HORIZONTAL, SLID, DONE);
    checks.iterationEnded(0, DONE);
    checks.stepped(1);
    checks.end(DONE);
  }
}
