package org.orthomorph.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthomorph.internal.check.Equivalence;
import org.orthomorph.internal.check.Skeleton;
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
  void vorticesHaveAQuarterAsManyRowsAndColumnsAsNodes() {
    Skeleton target = new Skeleton(Generator.generate(Family.VORTICES, 2000, 0).target());
    assertEquals(2000, target.nodeCount());
    for (int count : List.of(target.columns().size(), target.rows().size())) {
      assertTrue(480 <= count && count <= 520, count + " rows or columns");
    }
  }
}
