package org.orthomorph.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;

class PublicShrinkerTest {
  private static final Instance TREE = Generator.generate(Family.TREE, 9, 1);

  private static Shrinker.Result shrunk(BiPredicate<Drawing, Drawing> fails) {
    return Shrinker.shrink(TREE.source(), TREE.target(), fails);
  }

  @Test
  void aPairKeepsItsLastEdge() {
    Shrinker.Result small = shrunk((source, target) -> true);
    assertTrue(small.minimal());
    assertEquals(1, small.source().edges().size());
    assertEquals(4, small.source().complexity() + small.target().complexity());
  }

  @Test
  void aCrashIsNotShrunkIntoAnotherOfItsClass() {
    Shrinker.Result small =
        shrunk(
            (source, target) -> {
              source.edges().get(3);
              return source.edges().get(100) == null;
            });
    assertEquals(4, small.source().edges().size());
  }

  @Test
  void aWrongAnswerIsNotShrunkIntoACrash() {
    assertEquals(
        3, shrunk((source, target) -> source.edges().get(2) != null).source().edges().size());
  }

  @Test
  void aPairThatDoesNotFailIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> shrunk((source, target) -> false));
  }

  @Test
  void withoutTimeThePairStays() {
    Shrinker.Result same =
        Shrinker.shrink(TREE.source(), TREE.target(), (source, target) -> true, Duration.ZERO);
    assertFalse(same.minimal());
    assertEquals(TREE.source(), same.source());
  }
}
