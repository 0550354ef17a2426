package org.orthomorph.internal.diagram.animate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Samples;

/** Layouts by dot and ELK before and after one edit. */
class RealDiagramsTest {
  @Test
  void theFilmsAreCalm() throws IOException {
    List<String> rows = Files.readAllLines(Samples.diagrams().resolve("outcomes.tsv"));
    int commonEdges = List.of(rows.get(0).split("\t")).indexOf("common_edges");
    int faded = 0;
    int lengthy = 0;
    int swollen = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Path pair = Samples.diagrams().resolve(cells[0]);
      Film film = Films.of(pair.resolve("before.json"), pair.resolve("after.json"), false);
      List<Step> steps = film.morph().steps();
      assertEquals(
          Integer.parseInt(cells[commonEdges]), film.kept().size() + film.rerouted().size(), row);
      assertTrue(steps.size() <= 8, row);
      faded += film.rerouted().size();
      lengthy += steps.size() > 6 ? 1 : 0;
      List<Map<Id, NodeBox>> frames =
          Stream.concat(Stream.of(steps.get(0).from()), steps.stream().map(Step::to))
              .map(frame -> Rectangles.in(frame, film.boxes()))
              .toList();
      swollen += Unrest.swollen(frames).isEmpty() ? 0 : 1;
    }
    assertTrue(faded <= 70, faded + " edges fade");
    assertTrue(lengthy <= 6, lengthy + " films are long");
    assertTrue(swollen <= 3, swollen + " films have a swollen box");
  }
}
