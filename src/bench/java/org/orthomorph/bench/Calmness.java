package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.testing.Travel;
import org.orthomorph.testing.TurnedTail;

/** Measures how far the nodes travel, over their direct distance. */
final class Calmness {
  private static final int EDITS_OF_A_SAMPLE = 5;
  private static final int SEEDS = 5;

  private Calmness() {}

  static Table measure() throws IOException {
    Table table = new Table("pairs", "method", "number", "least", "median", "most");
    if (Files.isDirectory(Targets.SAMPLES)) {
      measureSamples(table);
    }
    for (Family family : List.of(Family.QUARTER_TURN, Family.HALF_TURN, Family.LINE_TO_SPIRAL)) {
      List<List<Drawing>> pairs = new ArrayList<>();
      for (int seed = 0; seed < SEEDS; seed++) {
        Instance pair = Generator.generate(family, 40, seed);
        pairs.add(List.of(pair.source(), pair.target()));
      }
      row(table, "`" + family + "`, 40 nodes", pairs);
    }
    return table;
  }

  private static void measureSamples(Table table) throws IOException {
    List<List<Drawing>> given = new ArrayList<>();
    List<List<Drawing>> edited = new ArrayList<>();
    Random random = new Random(0);
    try (Stream<Path> entries = Files.list(Targets.SAMPLES)) {
      for (Path pair : entries.filter(Files::isDirectory).sorted().toList()) {
        Drawing source = Orthomorph.readDrawing(Path.of(Targets.source(pair)));
        given.add(List.of(source, Orthomorph.readDrawing(Path.of(Targets.target(pair)))));
        for (int edit = 0; edit < EDITS_OF_A_SAMPLE; edit++) {
          TurnedTail.on(source, random)
              .ifPresent(tail -> edited.add(List.of(tail.source(), tail.target())));
        }
      }
    }
    row(table, "real pairs", given);
    row(table, "a turned tail on a real drawing", edited);
  }

  private static double travel(List<Drawing> pair, MorphMethod method) {
    MorphOptions options = MorphOptions.DEFAULT.withMethod(method).withLemmas(false);
    return Travel.overDirectDistance(Orthomorph.morph(pair.get(0), pair.get(1), options));
  }

  private static void row(Table table, String name, List<List<Drawing>> pairs) {
    for (MorphMethod method : MorphMethod.values()) {
      List<String> sorted =
          pairs.stream()
              .map(pair -> travel(pair, method))
              .sorted()
              .map(ratio -> String.format(Locale.ROOT, "%.2f", ratio))
              .toList();
      table.row(
          name,
          method,
          sorted.size(),
          sorted.get(0),
          sorted.get(sorted.size() / 2),
          sorted.get(sorted.size() - 1));
    }
  }
}
