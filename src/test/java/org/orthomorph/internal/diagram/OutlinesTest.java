package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.diagram.Texts.boxes;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.pair;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.matching.Labels;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.RefusalException;

/** Outlines neither make nor break equivalence, on pairs whose ports lie on different sides. */
class OutlinesTest {
  private static boolean equivalent(String source, String target, Boxes form) {
    try {
      DrawingFiles.Two pair = pair(source, target, boxes(form));
      Equivalence.align(pair.source(), pair.target());
      return true;
    } catch (RefusalException e) {
      return false;
    }
  }

  private static String withoutEdgeIds(Drawing drawing) {
    return DrawingJson.text(
        Labels.renamed(
            drawing,
            drawing.nodes(),
            Collections.nCopies(drawing.edges().size(), Optional.empty())));
  }

  @Property(seed = "11", tries = 250)
  void outlinesAreEquivalentExactlyIfThePointsAre(@ForAll long seed) {
    Instance instance = Generator.random(List.of(Family.values()), 12, seed);
    String source = DrawingJson.text(instance.source());
    assertEquals(
        instance.family().isEquivalent(),
        equivalent(source, DrawingJson.text(instance.target()), Boxes.OUTLINE));
    String bare = withoutEdgeIds(instance.target());
    assertEquals(equivalent(source, bare, Boxes.POINT), equivalent(source, bare, Boxes.OUTLINE));
  }
}
