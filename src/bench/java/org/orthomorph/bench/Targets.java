package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.generate.Family;

/** Times whole runs of the launcher, with lemmas and verification on. */
final class Targets {
  private static final int RUNS = 3;
  static final Path SAMPLES = Path.of("..", "shared", "samples", "pairs");
  static final String MORPH = Benchmark.FOLDER.resolve("morph.json").toString();

  private Targets() {}

  static Table measure() throws IOException, InterruptedException {
    Table table = new Table("input", "heap", "time, s");
    if (Files.isDirectory(SAMPLES)) {
      measureSamples(table);
    }
    for (Family spiral : List.of(Family.SPIRAL_TO_LINE, Family.LINE_TO_SPIRAL)) {
      table.row("`" + spiral + "`, 200 nodes", "4 GB", morph(generate(spiral, 200), "4g"));
    }
    Path large = generate(Family.VORTICES, 2000);
    table.row("`vortices`, 2,000 nodes", "4 GB", morph(large, "4g"));
    long verify =
        median("1g", "verify", MORPH, "--source", source(large), "--target", target(large));
    table.row("`verify` alone, on that morph", "1 GB", Table.seconds(verify));
    return table;
  }

  private static void measureSamples(Table table) throws IOException, InterruptedException {
    Path slowest = SAMPLES;
    long longest = 0;
    try (Stream<Path> entries = Files.list(SAMPLES)) {
      for (Path pair : entries.filter(Files::isDirectory).sorted().toList()) {
        long time = median("1g", "morph", source(pair), target(pair), "-o", MORPH);
        if (time > longest) {
          slowest = pair;
          longest = time;
        }
      }
    }
    table.row("the slowest real pair, " + slowest.getFileName(), "1 GB", Table.seconds(longest));
  }

  static Path generate(Family family, int size) throws IOException, InterruptedException {
    Path folder = Benchmark.FOLDER.resolve(family + "-" + size);
    launch(
        "4g",
        "generate",
        family.toString(),
        "--size",
        "" + size,
        "--no-summary",
        "-o",
        folder.toString());
    return folder;
  }

  private static String morph(Path pair, String heap) throws IOException, InterruptedException {
    return Table.seconds(median(heap, "morph", source(pair), target(pair), "-o", MORPH));
  }

  private static long median(String heap, String... arguments)
      throws IOException, InterruptedException {
    long[] times = new long[RUNS];
    for (int run = 0; run < RUNS; run++) {
      times[run] = launch(heap, arguments).nanoseconds();
    }
    return median(times);
  }

  static long median(long[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  private static Child launch(String heap, String... arguments)
      throws IOException, InterruptedException {
    return Child.run(Stream.concat(Stream.of("./orthomorph"), Stream.of(arguments)).toList(), heap);
  }

  static String source(Path pair) {
    return pair.resolve("source.json").toString();
  }

  static String target(Path pair) {
    return pair.resolve("target.json").toString();
  }
}
