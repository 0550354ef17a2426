package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;

/** Plots steps and peak complexity against n for the three schedules: the paper's two theorems. */
final class Growth {
  private static final List<Integer> SIZES = List.of(6, 12, 24, 48, 96);

  private Growth() {}

  static Table measure() throws IOException {
    Table table = new Table("schedule", "n", "s", "steps", "peak complexity");
    LogLogPlot steps = new LogLogPlot("Steps, from a line to a spiral", 3);
    LogLogPlot peaks = new LogLogPlot("Peak complexity, from a line to a spiral", 6);
    for (Schedule schedule : Schedule.values()) {
      for (int size : SIZES) {
        Instance pair = Generator.generate(Family.LINE_TO_SPIRAL, size, 0);
        MorphOptions options = MorphOptions.DEFAULT.withSchedule(schedule);
        Summary summary = Orthomorph.morph(pair.source(), pair.target(), options, step -> {});
        int n = summary.complexity();
        table.row(schedule, n, summary.spirality(), summary.steps(), summary.peakComplexity());
        steps.add(schedule.toString(), n, summary.steps());
        peaks.add(schedule.toString(), n, summary.peakComplexity());
      }
    }
    Files.writeString(Benchmark.FOLDER.resolve("steps.svg"), steps.svg());
    Files.writeString(Benchmark.FOLDER.resolve("complexity.svg"), peaks.svg());
    return table;
  }
}
