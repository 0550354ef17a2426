package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.testing.Samples;

/** Prints the page's processor time per frame on the 500-node sample. It runs only when named. */
class FrameBenchmark {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final int FRAMES = 100;

  @Test
  void sweepsTheTimeline() {
    Path pair =
        Samples.pairs().stream()
            .filter(it -> it.endsWith("ogdf-uk-n500"))
            .findFirst()
            .orElseThrow();
    String page = Fixtures.html(Fixtures.traced(pair));
    for (String show : List.of("0", "wires-0")) {
      BROWSER.open("benchmark.html#" + show, page);
      BROWSER.command("Performance.enable", Map.of());
      double start = threadSeconds();
      for (int frame = 1; frame <= FRAMES; frame++) {
        BROWSER.run(
            "app.player.seek(arguments[0] * app.player.show.length); app.redraw()",
            (double) frame / FRAMES);
        BROWSER.settle();
      }
      double milliseconds = 1000 * (threadSeconds() - start) / FRAMES;
      assertTrue(Ink.of(BROWSER, "stage").fills(0.5));
      System.out.printf(Locale.ROOT, "#%s: %.1f ms a frame%n", show, milliseconds);
    }
  }

  private static double threadSeconds() {
    List<?> metrics = (List<?>) BROWSER.command("Performance.getMetrics", Map.of()).get("metrics");
    return metrics.stream()
        .map(metric -> (Map<?, ?>) metric)
        .filter(metric -> metric.get("name").equals("ThreadTime"))
        .mapToDouble(metric -> ((Number) metric.get("value")).doubleValue())
        .findFirst()
        .orElseThrow();
  }
}
