package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.orthomorph.internal.render.Fixtures;

/** The animated SVG. */
class SvgCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String SVG = Fixtures.svg(Fixtures.example().morph());

  @Test
  void playsAsAnImageAndSoDoesTheReadmes() throws IOException {
    for (String svg : List.of(SVG, Files.readString(Path.of("docs", "morph.svg")))) {
      Browser.save("image.svg", svg);
      BROWSER.open("image.html", "<!doctype html><img id=image src=image.svg>");
      assertTrue(BROWSER.number("image.naturalWidth") > 0);
      byte[] first = screenshot();
      BROWSER.await(() -> !Arrays.equals(first, screenshot()));
    }
  }

  private static byte[] screenshot() {
    try {
      return BROWSER.screenshot("image");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void atEveryTimeOneStepShowsAndTheNodesAreOnItsEdges() {
    BROWSER.open("morph.svg", SVG);
    Object wrongTimes =
        BROWSER.run(
            """
            const svg = document.documentElement;
            svg.pauseAnimations();
            const times = Array.from({length: 150}, (_, i) => i * 0.1013);
            return times.filter(time => {
              svg.setCurrentTime(time);
              const shown = [...svg.querySelectorAll('.moving .edge')]
                .filter(path => getComputedStyle(path).visibility === 'visible');
              return shown.length !== 1 || [...svg.querySelectorAll('.moving g')].some(node =>
                !shown[0].isPointInStroke(new DOMPoint().matrixTransform(node.getCTM())));
            });""");
    assertEquals(List.of(), wrongTimes);
  }

  @Test
  void standsStillWithReducedMotion() {
    BROWSER.prefer("dark", "reduce");
    BROWSER.open("morph.svg", SVG);
    assertTrue(shown("still"));
    assertFalse(shown("moving"));
  }

  private static boolean shown(String part) {
    return BROWSER.number("document.querySelector('." + part + "').getBoundingClientRect().width")
        > 0;
  }
}
