package org.orthomorph.internal.morph;

import java.util.List;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.model.Rational;

/** Three ways to straighten the wires with the same operations. */
final class Schedules {
  private Schedules() {}

  /** The paper's thm:linearmorph: slides alone, which cut every edge that their links cross. */
  static void basic(Stage stage, int spirality) {
    for (int level = spirality; level > 0; level--) {
      for (Family family : Family.values()) {
        slideAway(stage, family, level, progress(level, spirality));
      }
      stage.endRound(level);
    }
    stage.finish();
  }

  /** The paper's thm:linearcomplex: slide and reroute in each family, then remove excess bends. */
  static void paper(Stage stage, int spirality) {
    for (int level = spirality; level > 0; level--) {
      Rational progress = progress(level, spirality);
      for (Family family : Family.values()) {
        stage.kink(family, level);
        stage.endStep(progress);
        slideAway(stage, family, level + 1, progress);
        slideAway(stage, family, level, progress);
      }
      stage.twist(2);
      stage.shear(Axis.VERTICAL, Family.LR, List.of(), true);
      stage.endStep(progress);
      stage.shear(Axis.HORIZONTAL, Family.TB, List.of(), true);
      stage.endStep(progress);
      stage.endRound(level);
    }
    stage.finish();
  }

  /**
   * One linear morph a level, as proofs-notes/fusing.md shows. Before the round for L, edges are
   * crossed at levels up to L and links reach L + 1. The last morph absorbs the links at level 1.
   */
  static void fused(Stage stage, int spirality, int largestRotation) {
    int top = Math.max(largestRotation, spirality - 1);
    for (int level = top; level > 0; level--) {
      stage.kink(Family.LR, level);
      stage.kink(Family.TB, level);
      stage.twist(1);
      shearBothWays(stage, level + 1);
      stage.endStep(progress(level, top));
      stage.endRound(level);
    }
    shearBothWays(stage, 1);
    stage.endRound(0);
    stage.finish();
  }

  /** As in the paper, each sign of a level gets a linear morph of its own. */
  private static void slideAway(Stage stage, Family family, int level, Rational progress) {
    for (int signed : new int[] {level, -level}) {
      stage.shear(family.axisAt(level), family, List.of(signed), false);
      stage.endStep(progress);
    }
  }

  private static void shearBothWays(Stage stage, int level) {
    Family vertical = Family.LR.axisAt(level) == Axis.VERTICAL ? Family.LR : Family.TB;
    stage.shear(Axis.VERTICAL, vertical, List.of(level, -level), true);
    stage.shear(Axis.HORIZONTAL, vertical.other(), List.of(level, -level), true);
  }

  private static Rational progress(int level, int top) {
    return Rational.of(top - level + 1, top + 1);
  }
}
