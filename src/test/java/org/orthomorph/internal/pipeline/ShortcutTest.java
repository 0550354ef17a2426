package org.orthomorph.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** Plain interpolation is taken when it is asked for and valid, and only then. */
class ShortcutTest {
  private static final MorphOptions SHORTCUT = MorphOptions.DEFAULT.withShortcut(true);
  private static final Drawing UP = edge(4, 2, 2, 0, 2, 2);
  private static final Drawing DOWN = edge(4, -2, 2, 0, 2, -2);

  private static Drawing edge(long x, long y, long... bends) {
    return new Sketch().node("a", 0, 0).node("b", x, y).edge("e", "a", "b", bends).drawing();
  }

  private static void assertTakes(Step expected, Drawing source, Drawing target) {
    Morph morph = Orthomorph.morph(source, target, SHORTCUT);
    assertEquals(List.of(expected), morph.steps());
    assertTrue(morph.summary().orElseThrow().shortcut());
    assertEquals(1, morph.summary().orElseThrow().lowerBound().orElseThrow().steps());
  }

  @Test
  void aZigzagFlipsInOneStepOnlyIfAsked() {
    assertTakes(new Step(UP, DOWN), UP, DOWN);
    Morph scheduled = Orthomorph.morph(UP, DOWN);
    assertTrue(scheduled.steps().size() > 1);
    assertFalse(scheduled.summary().orElseThrow().shortcut());
  }

  @Test
  void idleBendsAreUsedIfTheyHelpAndDroppedIfNot() {
    Drawing flat = edge(4, 0, 2, 0, 2, 0);
    assertTakes(new Step(flat, UP), flat, UP);
    assertTakes(new Step(UP, DOWN), edge(4, 2, 1, 0, 2, 0, 2, 2), DOWN);
    assertTakes(new Step(UP, DOWN), edge(4, 2, 1, 0, 2, 0, 2, 2), edge(4, -2, 2, 0, 2, -2, 3, -2));
  }

  @Test
  void theStepIsListedLikeTheSource() {
    Sketch backwards = new Sketch().node("b", 4, -2).node("a", 0, 0);
    assertTakes(new Step(UP, DOWN), UP, backwards.edge("e", "b", "a", 2, -2, 2, 0).drawing());
    Sketch one = new Sketch().node("a", 0, 0).edge("l", "a", "a", 1, 0, 1, 1, 0, 1);
    Sketch other = new Sketch().node("a", 0, 0).edge("l", "a", "a", 0, 1, 1, 1, 1, 0);
    assertTakes(new Step(one.drawing(), one.drawing()), one.drawing(), other.drawing());
  }

  @Test
  void otherwiseTheScheduleRuns() {
    Drawing turned = Sketch.turned(UP, 2);
    assertEquals(Orthomorph.morph(UP, turned), Orthomorph.morph(UP, turned, SHORTCUT));
  }

  @Test
  void anInvalidDrawingIsStillRefused() {
    for (Drawing invalid : List.of(edge(4, 0, 5, 0), edge(0, 0, 0, 0), edge(1, 1))) {
      assertThrows(RefusalException.class, () -> Orthomorph.morph(invalid, invalid, SHORTCUT));
    }
  }
}
