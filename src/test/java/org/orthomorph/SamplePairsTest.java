package org.orthomorph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.core.schedule.Morphs;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.testing.Samples;
import org.orthomorph.testing.Travel;
import org.orthomorph.testing.TurnedTail;

/** Real layouts, against the steps and the travel over direct distance that release 1 had. */
class SamplePairsTest {
  private static final Path RELEASE_1 =
      Path.of("src/test/resources/org/orthomorph/samples-in-release-1.txt");

  @Test
  void everySampleMorphsInNoMoreStepsAndWithNoMoreTravelThanInRelease1() throws IOException {
    List<Path> folders = Samples.pairs();
    List<String> rows = Files.readAllLines(RELEASE_1);
    assertEquals(23, rows.size());
    for (String row : rows) {
      String[] cells = row.split(" ");
      Path folder = folders.get(0).resolveSibling(cells[0]);
      Morph morph = Orthomorph.morph(read(folder, "source"), read(folder, "target"));
      Morphs.assertWithinBounds(morph);
      assertTrue(morph.steps().size() <= Integer.parseInt(cells[1]), row);
      assertTrue(Travel.overDirectDistance(morph) <= Double.parseDouble(cells[2]), row);
      assertTrue(Morphs.bits(Morphs.points(morph)) <= 40, row);
    }
  }

  @Test
  void afterALocalEditTheNodesTravelAtMostTwiceTheDirectDistance() {
    Random random = new Random(1);
    int edits = 0;
    for (Path folder : Samples.pairs()) {
      Optional<TurnedTail> edit = TurnedTail.on(read(folder, "source"), random);
      if (edit.isPresent()) {
        double travel =
            Travel.overDirectDistance(Orthomorph.morph(edit.get().source(), edit.get().target()));
        assertTrue(travel <= 2, folder + ": " + travel);
        edits++;
      }
    }
    assertTrue(edits >= 15, edits + " edits");
  }

  private static Drawing read(Path folder, String name) {
    return Orthomorph.readDrawing(folder.resolve(name + ".json"));
  }
}
