package org.orthomorph.internal.morph;

import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.wires.Unification;
import org.orthomorph.model.Schedule;

/** What each schedule promises, checked on every run. docs/algorithm.md derives the figures. */
record Bounds(Schedule schedule, Unification pair, int spirality) {
  long steps() {
    return switch (schedule) {
      case FUSED -> Math.max(pair.largestRotation(), spirality - 1) + 1L;
      case PAPER -> 12L * spirality + 1;
      case BASIC -> 4L * spirality + 1;
    };
  }

  /** Returns the most inner points that an edge of the unified graph ever has. */
  static long bends(Schedule schedule, Unification pair, int edge) {
    return switch (schedule) {
      case FUSED -> 8;
      case PAPER -> 10;
      case BASIC -> 2L * pair.wiresCrossing(edge) * Math.abs(pair.rotation(edge));
    };
  }

  /** Checks the bounds of proofs-notes/wires.md, which make every schedule's O(s) steps O(n). */
  void checkSpirality() {
    long vertices = pair.graph().vertexCount();
    Contract.check(pair.largestRotation() <= vertices + 1, "no rotation exceeds n + 1");
    Contract.check(spirality <= 5 * vertices + 4, "the spirality is at most 5n + 4");
  }

  void checkSteps(int steps) {
    Contract.check(steps <= steps(), schedule + " takes at most " + steps() + " steps");
  }

  void checkComplexity(Scene scene) {
    long vertices = pair.graph().vertexCount();
    long points = vertices;
    for (int edge = 0; edge < scene.edges().size(); edge++) {
      int bends = scene.edges().get(edge).size() - 2;
      Contract.check(
          bends <= bends(schedule, pair, edge), "no edge has more bends than its schedule allows");
      points += bends;
    }
    Contract.check(schedule != Schedule.FUSED || points <= 9 * vertices, "fused stays within 9n");
    Contract.check(schedule != Schedule.PAPER || points <= 13 * vertices, "paper stays within 13n");
  }
}
