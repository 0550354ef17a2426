package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Summary;

/**
 * Compares wires with chords in whole runs, with every check on, and plots their time against the
 * size of the pair.
 */
final class Methods {
  private static final int MOST_RUNS = 3;

  /** A run is repeated only while all its runs together have taken less than this. */
  private static final long PATIENCE_NANOSECONDS = 8_000_000_000L;

  private final Table table = new Table("pair", "method", "heap", "figure");
  private final Map<String, Path> generated = new HashMap<>();

  private Methods() {}

  /** Takes the jar of another build, whose default method is then timed too. */
  static Table measure(Optional<Path> otherJar) throws IOException, InterruptedException {
    Methods methods = new Methods();
    if (Files.isDirectory(Targets.SAMPLES)) {
      methods.countOnSamples();
    }
    methods.time(Family.PLANAR, 20, MorphMethod.WIRES, 1);
    methods.timeSideBySide(otherJar);
    methods.time(Family.LINE_TO_SPIRAL, 200, MorphMethod.CHORDS, 1);
    methods.time(Family.PERMUTED_POINTS, 400, MorphMethod.CHORDS, 1);
    methods.plotGrowth();
    return methods.table;
  }

  private void countOnSamples() throws IOException {
    List<Path> pairs;
    try (Stream<Path> entries = Files.list(Targets.SAMPLES)) {
      pairs = entries.filter(Files::isDirectory).sorted().toList();
    }
    for (MorphMethod method : MorphMethod.values()) {
      MorphOptions options = MorphOptions.DEFAULT.withMethod(method).withLemmas(false);
      int steps = 0;
      double pointsPerVertex = 0;
      for (Path pair : pairs) {
        List<Drawing> ends =
            Orthomorph.readPair(Path.of(Targets.source(pair)), Path.of(Targets.target(pair)));
        Summary summary = Orthomorph.morph(ends.get(0), ends.get(1), options, step -> {});
        steps += summary.steps();
        pointsPerVertex =
            Math.max(pointsPerVertex, (double) summary.peakComplexity() / summary.complexity());
      }
      String figure = "%d steps in all, at most %.1fn points";
      table.row(
          pairs.size() + " real pairs",
          method,
          "",
          String.format(Locale.ROOT, figure, steps, pointsPerVertex));
    }
  }

  private void timeSideBySide(Optional<Path> otherJar) throws IOException, InterruptedException {
    long chords = time(Family.PLANAR, 2000, MorphMethod.CHORDS, 4);
    long wires = time(Family.PLANAR, 2000, MorphMethod.WIRES, 4);
    table.row("the same", "chords over wires", "", ratio(chords, wires));
    if (otherJar.isPresent()) {
      long other = Comparison.morph(otherJar.get(), pair(Family.PLANAR, 2000), 4096).nanoseconds();
      table.row("the same", "the other build's wires", "4 GB", Table.seconds(other) + " s");
      table.row("the same", "our wires over those", "", ratio(wires, other));
    }
  }

  private void plotGrowth() throws IOException, InterruptedException {
    LogLogPlot plot = new LogLogPlot("Milliseconds for vortices of n nodes", 2, 6);
    for (int size : List.of(100, 1000, 3000)) {
      plot.add("wires", size, milliseconds(time(Family.VORTICES, size, MorphMethod.WIRES, 8)));
    }
    List<Long> times = new ArrayList<>();
    for (int size : List.of(100, 1000, 10_000, 100_000)) {
      times.add(0, time(Family.VORTICES, size, MorphMethod.CHORDS, 8));
      plot.add("chords", size, milliseconds(times.get(0)));
    }
    table.row(
        "100,000 over 10,000 nodes", MorphMethod.CHORDS, "", ratio(times.get(0), times.get(1)));
    Files.writeString(Benchmark.FOLDER.resolve("time.svg"), plot.svg());
  }

  /** Adds a row with the median time, and returns that in nanoseconds. */
  private long time(Family family, int size, MorphMethod method, int gigabytes)
      throws IOException, InterruptedException {
    Path pair = pair(family, size);
    List<String> command =
        List.of(
            "./orthomorph",
            "morph",
            Targets.source(pair),
            Targets.target(pair),
            "--method",
            method.toString(),
            "-o",
            Targets.MORPH);
    long[] times = new long[MOST_RUNS];
    int runs = 0;
    while (runs < MOST_RUNS && Arrays.stream(times).sum() < PATIENCE_NANOSECONDS) {
      times[runs++] = Child.run(command, gigabytes + "g").nanoseconds();
    }
    long median = Targets.median(Arrays.copyOf(times, runs));
    table.row(
        String.format(Locale.ROOT, "`%s`, %,d nodes", family, size),
        method,
        gigabytes + " GB",
        Table.seconds(median) + " s");
    return median;
  }

  private Path pair(Family family, int size) throws IOException, InterruptedException {
    Path pair = generated.get(family + " " + size);
    if (pair == null) {
      pair = Targets.generate(family, size);
      generated.put(family + " " + size, pair);
    }
    return pair;
  }

  private static int milliseconds(long nanoseconds) {
    return Math.toIntExact(nanoseconds / 1_000_000);
  }

  private static String ratio(long one, long other) {
    return String.format(Locale.ROOT, "%.2f", (double) one / other);
  }
}
