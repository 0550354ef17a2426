package org.orthomorph.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.model.RefusalException;

class GeneratorTest {
  private static final Map<Family, String> FAULTS =
      Map.of(
          Family.MIRROR, "cyclic-order",
          Family.CYCLIC_ORDER, "cyclic-order",
          Family.OUTER_FACE, "outer-face",
          Family.CONTAINING_FACE, "containing-face",
          Family.TOUCHING, "node-on-edge",
          Family.REWIRED, "different-edges");

  @ParameterizedTest
  @EnumSource
  void everyMemberHasItsFamilysVerdict(Family family) {
    for (int seed = 0; seed < 60; seed++) {
      Instance pair = Generator.generate(family, seed == 59 ? 300 : seed / 2, seed - 6);
      if (family.isEquivalent()) {
        Equivalence.align(pair.source(), pair.target());
      } else {
        RefusalException refusal =
            assertThrows(
                RefusalException.class, () -> Equivalence.align(pair.source(), pair.target()));
        assertEquals(FAULTS.get(family), refusal.fault().kind(), pair.name());
      }
    }
  }

  @Test
  void aDrawnPairCanBeMadeAgainFromItsName() {
    Set<Family> seen = new TreeSet<>();
    for (int seed = 0; seed < 300; seed++) {
      Instance drawn = Generator.random(Family.connected(), 5, seed);
      assertEquals(drawn, Generator.generate(drawn.family(), drawn.size(), drawn.seed()));
      assertTrue(1 <= drawn.size() && drawn.size() <= 5);
      seen.add(drawn.family());
    }
    assertEquals(Family.connected(), List.copyOf(seen));
  }

  @Test
  void argumentsOutOfRangeAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Generator.generate(Family.PATH, -1, 0));
    assertThrows(IllegalArgumentException.class, () -> Generator.random(Family.connected(), 0, 0));
    assertThrows(IllegalArgumentException.class, () -> Generator.random(List.of(), 5, 0));
  }
}
