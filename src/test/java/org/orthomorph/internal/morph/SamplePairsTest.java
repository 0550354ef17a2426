package org.orthomorph.internal.morph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.orthomorph.Orthomorph;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Schedule;
import org.orthomorph.testing.Samples;

class SamplePairsTest {
  @Test
  void fusedMorphsEverySampleInFewStepsAndShortNumbers() {
    int pairs = 0;
    int steps = 0;
    for (Path folder : Samples.pairs()) {
      Morph morph =
          Morphs.of(
              Orthomorph.readDrawing(folder.resolve("source.json")),
              Orthomorph.readDrawing(folder.resolve("target.json")),
              Schedule.FUSED);
      Morphs.assertWithinBounds(morph);
      assertTrue(Morphs.bits(Morphs.points(morph)) <= 40, folder::toString);
      // The total that the samples' own table gives leaves out the largest pair.
      if (!folder.endsWith("ogdf-uk-n500")) {
        pairs++;
        steps += morph.steps().size();
      }
    }
    assertEquals(22, pairs);
    assertTrue(steps <= 120, "steps in all: " + steps);
  }
}
