package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.render.Fixtures.bar;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** The page of an invalid morph. */
class FaultCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final int RED = 0xd4152d;
  private static final int GHOST = 0x8659d9;

  @Test
  void opensAtTheInstantWithTheElementsMarked() throws IOException {
    BROWSER.open("collision.html", Fixtures.html(Fixtures.collision()));
    BROWSER.screenshot("collision");
    assertEquals(
        "Invalid morph: node-on-edge in step 1 at t = 1/3", BROWSER.text("fault-headline"));
    assertEquals("step 1 · t = 0.333", BROWSER.text("readout"));
    Ink stage = Ink.of(BROWSER, "stage");
    Rectangle red = stage.bounds(RED);
    assertTrue(red.width > stage.bounds().width * 0.9 && red.height < 60, "the floor: " + red);
    BROWSER.press(Keys.HOME);
    assertTrue(Ink.of(BROWSER, "stage").bounds(RED).isEmpty());
    BROWSER.click("to-fault");
    assertTrue(stage.sameAs(Ink.of(BROWSER, "stage")));
    BROWSER.press("f");
    assertEquals("300%", BROWSER.text("fit"));
    assertEquals(stage.height() / 2.0, Ink.of(BROWSER, "stage").bounds(RED).getCenterY(), 2);
  }

  @Test
  void playingStopsAtTheFault() {
    BROWSER.open("collision.html#0", Fixtures.html(Fixtures.collision()));
    BROWSER.press("]]", Keys.SPACE);
    BROWSER.await(() -> BROWSER.element("play").getDomAttribute("aria-label").equals("Play"));
    assertEquals("step 1 · t = 0.333", BROWSER.text("readout"));
  }

  @Test
  void aFaultAtTheEndOfAStepStaysInThatStep() {
    BROWSER.open("end.html", Fixtures.html(Fixtures.through(bar(6), bar(0), bar(6))));
    assertEquals("step 0 · t = 1.000", BROWSER.text("readout"));
    assertFalse(Ink.of(BROWSER, "stage").bounds(RED).isEmpty());
  }

  @Test
  void framesThatDisagreeAreBothDrawn() throws IOException {
    Morph otherNodes = Fixtures.through(bar(6), Fixtures.awkward());
    for (Morph morph : List.of(Fixtures.unequalBends(), Fixtures.jump(), otherNodes)) {
      BROWSER.open("broken.html", Fixtures.html(morph));
      String kind = Fixtures.fault(morph).orElseThrow().kind();
      BROWSER.screenshot(kind);
      assertTrue(BROWSER.text("fault-headline").contains(kind));
      assertFalse(Ink.of(BROWSER, "stage").bounds(RED).isEmpty(), kind);
      assertFalse(Ink.of(BROWSER, "stage").bounds(GHOST).isEmpty(), kind);
      BROWSER.press("...", Keys.END);
      assertFalse(Ink.of(BROWSER, "stage").bounds().isEmpty(), kind);
    }
  }

  @Test
  void nothingToDrawIsNoError() {
    BROWSER.open("none.html", Fixtures.html(new Morph(List.of())));
    BROWSER.press(Keys.SPACE, Keys.ARROW_RIGHT, Keys.END, ".+lwf");
    assertEquals("no steps", BROWSER.text("readout"));
    assertEquals("no steps", BROWSER.text("facts"));
    Drawing empty = new Drawing(List.of(), List.of());
    BROWSER.open("empty.html#0.5", Fixtures.html(Fixtures.through(empty, empty)));
    assertEquals("1 step", BROWSER.text("facts"));
  }

  @Test
  void idsInAFaultStayText() {
    Morph morph = Fixtures.through(Fixtures.awkward(), bar(6));
    BROWSER.open("awkward.html", Fixtures.html(morph));
    assertTrue(BROWSER.text("fault-message").contains(Fixtures.AWKWARD_IDS.get(0)));
    assertEquals(0, BROWSER.number("document.querySelectorAll('b').length"));
  }

  @ParameterizedTest
  @CsvSource({"wrong-end, target, 1.5", "wrong-start, source, 0.5", "no-steps, target, 0"})
  void aMissedEndIsInItsPanelAndDashedOnTheStage(String name, String end, double height)
      throws IOException {
    BROWSER.open(name + ".html", Fixtures.htmlOfInvalid(name));
    BROWSER.screenshot(name);
    assertEquals("Given " + end, BROWSER.text(end + "-name"));
    assertEquals("Dashed: the given " + end + ".", BROWSER.text("note"));
    assertEquals(List.of("fault: b", "ghost: b in the given " + end), BROWSER.tags());
    assertFalse(Ink.of(BROWSER, "stage").bounds(GHOST).isEmpty());
    Rectangle panel = Ink.of(BROWSER, end).bounds();
    assertTrue(height == 0 || Math.abs(panel.height - height * panel.width) < 10, "" + panel);
  }

  @ParameterizedTest
  @CsvSource({
    "dropped-ids-swap, over",
    "dropped-ids-return-swapped, over",
    "edge-appears, e at the end of this step",
    "parallel-edges-change-places, f"
  })
  void whatTheBannerNamesIsRedAndNamed(String name, String tag) throws IOException {
    BROWSER.open(name + ".html", Fixtures.htmlOfInvalid(name));
    BROWSER.screenshot(name);
    assertTrue(BROWSER.tags().contains("fault: " + tag), BROWSER.tags().toString());
    assertFalse(Ink.of(BROWSER, "stage").bounds(RED).isEmpty());
  }

  @Test
  void nodesAtFaultGoByTheirIdsAmongManyLabelledOnes() throws IOException {
    IntFunction<Drawing> row =
        height ->
            new Drawing(
                IntStream.range(0, 200)
                    .mapToObj(
                        i ->
                            new Node(
                                Id.of("n" + i),
                                Point.of(i % 20, i == 27 ? height : i / 20),
                                Optional.of("Valve")))
                    .toList(),
                List.of());
    BROWSER.open("many.html", Fixtures.html(Fixtures.through(row.apply(1), row.apply(2))));
    BROWSER.screenshot("many");
    assertEquals(Set.of("fault: n27 (Valve)", "fault: n47 (Valve)"), Set.copyOf(BROWSER.tags()));
  }
}
