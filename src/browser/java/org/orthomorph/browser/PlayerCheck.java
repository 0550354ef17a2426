package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.render.Fixtures.bar;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.orthomorph.internal.render.Fixtures;

/** Playing, stepping and scrubbing. */
class PlayerCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String PAGE = Fixtures.html(Fixtures.through(bar(6), bar(2), bar(5)));

  private static boolean playing() {
    return BROWSER.element("play").getDomAttribute("aria-label").equals("Pause");
  }

  /** Plays with made-up frames of 20 ms, so that the machine's speed has no say. */
  private static List<Double> positions(int frames) {
    Object played =
        BROWSER.run(
            """
            app.player.play();
            const seen = Array.from({length: arguments[0]}, () => (app.player.advance(20), app.player.position));
            app.player.pause();
            return seen;""",
            frames);
    return ((List<?>) played).stream().map(it -> ((Number) it).doubleValue()).toList();
  }

  @Test
  void playsToTheTargetOnOpeningAndAgainOnRequest() {
    BROWSER.open("player.html", PAGE);
    BROWSER.awaitReadout("key frame 2 of 2");
    assertFalse(playing());
    BROWSER.press("[[", Keys.SPACE);
    BROWSER.await(() -> BROWSER.text("readout").startsWith("step 0"));
    BROWSER.click("play");
    assertFalse(playing());
    Ink paused = Ink.of(BROWSER, "stage");
    BROWSER.settle();
    assertTrue(paused.sameAs(Ink.of(BROWSER, "stage")));
  }

  @Test
  void keysAndButtonsStep() {
    BROWSER.open("player.html#0", PAGE);
    BROWSER.press(Keys.ARROW_RIGHT);
    BROWSER.awaitReadout("key frame 1 of 2");
    BROWSER.press("..,");
    assertEquals("step 1 · t = 0.050", BROWSER.text("readout"));
    BROWSER.press(Keys.END);
    assertEquals("key frame 2 of 2", BROWSER.text("readout"));
    BROWSER.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    BROWSER.awaitReadout("key frame 0 of 2");
    BROWSER.click("to-target");
    BROWSER.click("back");
    BROWSER.awaitReadout("key frame 1 of 2");
  }

  @Test
  void draggingTheTimelineMovesTheDrawing() {
    BROWSER.open("player.html#0", PAGE);
    Ink source = Ink.of(BROWSER, "stage");
    int quarter = BROWSER.element("ticks").getSize().getWidth() / 4;
    BROWSER.click("scrub");
    assertEquals("key frame 1 of 2", BROWSER.text("readout"));
    BROWSER.act(BROWSER.actions().dragAndDropBy(BROWSER.element("scrub"), -quarter, 0));
    assertEquals(0.5, BROWSER.number("app.player.position"), 0.01);
    assertFalse(source.sameAs(Ink.of(BROWSER, "stage")));
  }

  @Test
  void speedChangesThePaceAndRepeatTurnsRound() {
    BROWSER.open("player.html#0", PAGE);
    assertEquals(69, positions(80).indexOf(1.0));
    BROWSER.press(Keys.HOME, "]r");
    List<Double> fast = positions(200);
    assertEquals(34, fast.indexOf(1.0));
    assertTrue(fast.lastIndexOf(0.0) > fast.indexOf(2.0));
  }

  @Test
  void withReducedMotionOnlyKeyFramesAreShown() {
    BROWSER.prefer("light", "reduce");
    BROWSER.open("player.html", PAGE);
    assertFalse(playing());
    assertEquals(List.of(0.0, 1.0, 2.0), positions(200).stream().distinct().toList());
    BROWSER.press(Keys.ARROW_LEFT);
    assertEquals("key frame 1 of 2", BROWSER.text("readout"));
  }

  @Test
  void spacePausesAfterASpeedWasPicked() {
    BROWSER.open("speed.html#0", Fixtures.html(Fixtures.example().morph()));
    BROWSER.element("speed").sendKeys(Keys.ARROW_UP, Keys.ARROW_UP);
    assertEquals(0.25, BROWSER.number("app.player.speed"));
    BROWSER.click("play");
    assertEquals("Pause", BROWSER.element("play").getDomAttribute("aria-label"));
    BROWSER.press(Keys.SPACE);
    assertEquals("Play", BROWSER.element("play").getDomAttribute("aria-label"));
  }
}
