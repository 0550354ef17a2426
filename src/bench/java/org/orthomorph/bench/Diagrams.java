package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.internal.generate.RandomDiagram;
import org.orthomorph.internal.generate.RandomDiagram.Change;

/** Times whole runs of {@code animate} that write the JSON and the page. */
final class Diagrams {
  private static final Path PAIRS = Path.of("..", "shared", "diagrams");
  private static final int BOXES = 300;
  private static final int ROUNDS_OF_EDITS = 5;

  private Diagrams() {}

  static Table measure() throws IOException, InterruptedException {
    Table table = new Table("input", "heap", "time, s", "film");
    if (Files.isDirectory(PAIRS)) {
      measureRealPairs(table);
    }
    RandomDiagram diagram = RandomDiagram.of(BOXES, 1);
    Path pair = Files.createDirectories(Benchmark.FOLDER.resolve("diagram-" + BOXES));
    Files.writeString(pair.resolve("before.json"), diagram.json());
    for (int round = 0; round < ROUNDS_OF_EDITS; round++) {
      Stream.of(Change.values()).forEach(diagram::change);
    }
    Files.writeString(pair.resolve("after.json"), diagram.json());
    Child run = animate(pair, "4g");
    String input =
        BOXES + " generated boxes, " + ROUNDS_OF_EDITS * Change.values().length + " edits";
    table.row(input, "4 GB", Table.seconds(run.nanoseconds()), summary(run));
    return table;
  }

  private static void measureRealPairs(Table table) throws IOException, InterruptedException {
    Path slowest = PAIRS;
    Child longest = new Child("", 0);
    try (Stream<Path> entries = Files.list(PAIRS)) {
      for (Path pair : entries.filter(Files::isDirectory).sorted().toList()) {
        Child run = animate(pair, "1g");
        if (run.nanoseconds() > longest.nanoseconds()) {
          slowest = pair;
          longest = run;
        }
      }
    }
    table.row(
        "the slowest real pair, " + slowest.getFileName(),
        "1 GB",
        Table.seconds(longest.nanoseconds()),
        summary(longest));
  }

  private static Child animate(Path pair, String heap) throws IOException, InterruptedException {
    return Child.run(
        List.of(
            "./orthomorph",
            "animate",
            pair.resolve("before.json").toString(),
            pair.resolve("after.json").toString(),
            "-o",
            Benchmark.FOLDER.resolve("film.json").toString(),
            "-o",
            Benchmark.FOLDER.resolve("film.html").toString()),
        heap);
  }

  private static String summary(Child run) {
    return run.output().replaceFirst("(?s).*verified film: ", "");
  }
}
