package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;

/**
 * Plots steps and peak complexity against n for the three schedules, which are the paper's two
 * theorems, and the lower bound on steps that makes the first one tight.
 */
final class Growth {
  private static final List<Integer> SIZES = List.of(6, 12, 24, 48, 96);

  private Growth() {}

  static Table measure() throws IOException {
    Table table = new Table("schedule", "n", "s", "steps", "lower bound", "peak complexity");
    LogLogPlot steps = new LogLogPlot("Steps, from a line to a spiral", 0, 3);
    LogLogPlot peaks = new LogLogPlot("Peak complexity, from a line to a spiral", 0, 6);
    Map<Integer, Integer> bounds = new TreeMap<>();
    for (Schedule schedule : Schedule.values()) {
      for (int size : SIZES) {
        Instance pair = Generator.generate(Family.LINE_TO_SPIRAL, size, 0);
        MorphOptions options = MorphOptions.DEFAULT.withSchedule(schedule).withLemmas(false);
        Summary summary = Orthomorph.morph(pair.source(), pair.target(), options, step -> {});
        int n = summary.complexity();
        int bound = summary.lowerBound().orElseThrow().steps();
        table.row(
            schedule, n, summary.spirality(), summary.steps(), bound, summary.peakComplexity());
        bounds.put(n, bound);
        steps.add(schedule.toString(), n, summary.steps());
        peaks.add(schedule.toString(), n, summary.peakComplexity());
      }
    }
    bounds.forEach((n, bound) -> steps.add("lower bound", n, bound));
    Files.writeString(Benchmark.FOLDER.resolve("steps.svg"), steps.svg());
    Files.writeString(Benchmark.FOLDER.resolve("complexity.svg"), peaks.svg());
    return table;
  }
}
