package org.orthomorph.internal.diagram.animate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.testing.Samples;

/** Layouts by dot and ELK, with a table of what a greedy prototype had to fade. */
class RealDiagramsTest {
  @Test
  void eachPairGetsAFilmThatFadesNoMoreThanThePrototype() throws IOException {
    List<String> rows = Files.readAllLines(Samples.diagrams().resolve("outcomes.tsv"));
    List<String> columns = List.of(rows.get(0).split("\t"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Path pair = Samples.diagrams().resolve(cells[0]);
      Film film = Films.of(pair.resolve("before.json"), pair.resolve("after.json"));
      int faded = film.rerouted().size();
      assertEquals(
          Integer.parseInt(cells[columns.indexOf("common_edges")]),
          film.kept().size() + faded,
          row);
      assertTrue(faded <= Integer.parseInt(cells[columns.indexOf("fade_edges")]), row);
      if (cells[columns.indexOf("reachable_unmirrored")].equals("yes")) {
        assertEquals(Reflection.NONE, film.reflection(), row);
      }
    }
  }
}
