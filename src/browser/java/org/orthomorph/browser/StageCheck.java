package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.render.Fixtures.GOOGOL;
import static org.orthomorph.internal.render.Fixtures.bar;
import static org.orthomorph.internal.render.Fixtures.moved;
import static org.orthomorph.internal.render.Fixtures.through;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.ReadOptions.Match;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

/** What the stage shows, and zooming and panning it. */
class StageCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final int LIGHT_INK = 0x2b3242;
  private static final int DARK_INK = 0xd7ddea;
  private static final int ACCENT = 0x2f5fd6;
  private static final String BAR = Fixtures.html(through(bar(6), bar(2)));

  private static Ink stage() {
    return Ink.of(BROWSER, "stage");
  }

  private static void seek(double position) {
    BROWSER.run("app.player.seek(arguments[0]); app.draw()", position);
  }

  @Test
  void theViewNeitherJumpsNorLosesTheDrawing() {
    Instance pair = Generator.generate(Family.PLANAR, 20, 1);
    Drawing far = moved(pair.target(), GOOGOL, GOOGOL.multiply(GOOGOL));
    for (Drawing target : List.of(pair.target(), far)) {
      Morph morph = Fixtures.traced(pair.source(), target).morph();
      BROWSER.open("view.html#0", Fixtures.html(morph));
      BROWSER.press("l");
      for (int key = 1; key <= morph.steps().size(); key++) {
        seek(key - 0.5);
        assertTrue(stage().fills(0.5), "before key frame " + key);
        seek(key - 1e-5);
        Rectangle before = stage().bounds();
        seek(key);
        assertTrue(stage().fills(0.5), "at key frame " + key);
        assertEquals(before.x, stage().bounds().x, 1.0);
        assertEquals(before.height, stage().bounds().height, 1.0);
      }
      assertTrue(Ink.of(BROWSER, "source").fills(0.4) && Ink.of(BROWSER, "target").fills(0.4));
    }
  }

  @Test
  void theReadoutGivesTheTrueTimeWhileTheViewGrows() {
    BROWSER.open(
        "grow.html#0.5",
        Fixtures.html(through(bar(6), moved(bar(2), Rational.of(3), Rational.ZERO))));
    assertEquals("step 0 · t = 0.250", BROWSER.text("readout"));
    // At that time the bar is at height 6 and the wall has height 12.
    String share = "(([, a, , , , c, , , , e]) => (c - a) / (e - a))(app.named.nodes)";
    assertEquals(0.5, BROWSER.number(share), 1e-6);
  }

  @Test
  void zoomsAboutThePointerAndPans() {
    BROWSER.open("bar.html#0", BAR);
    Ink fitted = stage();
    BROWSER.press("--");
    Rectangle small = stage().bounds(LIGHT_INK);
    assertEquals(fitted.bounds(LIGHT_INK).width / 2.0, small.width, 10);
    BROWSER.act(BROWSER.actions().dragAndDropBy(BROWSER.element("stage"), 40, 30));
    BROWSER.act(BROWSER.actions().keyDown(Keys.SHIFT).sendKeys(Keys.ARROW_LEFT).keyUp(Keys.SHIFT));
    small.translate(100, 30);
    assertEquals(small, stage().bounds(LIGHT_INK));
    BROWSER.act(
        BROWSER
            .actions()
            .scrollFromOrigin(
                ScrollOrigin.fromElement(BROWSER.element("stage"), 100, 30), 0, -100));
    BROWSER.await(() -> !BROWSER.text("fit").equals("50%"));
    assertTrue(stage().bounds(LIGHT_INK).width > small.width);
    assertEquals(small.getCenterX(), stage().bounds(LIGHT_INK).getCenterX(), 4);
    BROWSER.click("fit");
    assertTrue(fitted.sameAs(stage()));
  }

  @Test
  void labelsAndBendsComeAndGo() {
    BROWSER.open("bends.html#0", Fixtures.html(through(bar(2, 4, 4, 8, 4), bar(2, 4, 5, 8, 5))));
    Ink first = stage();
    for (String key : List.of("l", "b")) {
      BROWSER.press(key);
      assertFalse(first.sameAs(stage()), key);
      BROWSER.press(key);
      assertTrue(first.sameAs(stage()), key);
    }
  }

  @Test
  void evenSpacingOpensATinyGap() {
    long far = 1_000_000_000_000_000L;
    Drawing path = Sketch.path(0, 0, 1, 0, far, 0);
    BROWSER.open("gap.html#0", Fixtures.html(through(path, path)));
    assertEquals(-0.5, BROWSER.number("app.named.nodes[2]"));
    BROWSER.press("e");
    assertEquals(0, BROWSER.number("app.named.nodes[2]"));
  }

  @Test
  void pointingAtANodeNamesItAsTextAndFindsItInBothEnds() {
    String id = Fixtures.AWKWARD_IDS.get(0);
    Drawing named = new Sketch().node("a", -1, 0).node(id, 0, 0).node("b", 1, 0).drawing();
    BROWSER.open("named.html#0", Fixtures.html(through(named, named)));
    assertTrue(Ink.of(BROWSER, "target").bounds(ACCENT).isEmpty());
    BROWSER.act(BROWSER.actions().moveToElement(BROWSER.element("stage")));
    assertEquals(id, BROWSER.element("tip").getText());
    BROWSER.act(BROWSER.actions().click().moveToElement(BROWSER.element("facts")));
    assertFalse(BROWSER.element("tip").isDisplayed());
    assertFalse(Ink.of(BROWSER, "target").bounds(ACCENT).isEmpty());
  }

  @Test
  void followsTheColourSchemeUntilToldOtherwise() {
    BROWSER.prefer("dark", "no-preference");
    BROWSER.open("bar.html#0", BAR);
    assertFalse(stage().bounds(DARK_INK).isEmpty());
    String dark = BROWSER.element("theatre").getCssValue("background-color");
    BROWSER.click("theme");
    assertTrue(stage().bounds(DARK_INK).isEmpty());
    assertFalse(stage().bounds(LIGHT_INK).isEmpty());
    assertNotEquals(dark, BROWSER.element("theatre").getCssValue("background-color"));
  }

  @Test
  void fitsEveryWindow() throws IOException {
    String page = Fixtures.html(Fixtures.example());
    for (int[] size : new int[][] {{320, 640}, {700, 900}, {740, 380}, {1920, 1080}}) {
      BROWSER.resize(size[0], size[1]);
      for (String position : List.of("1.5", "wires-2")) {
        BROWSER.open("example.html#" + position, page);
        String name = size[0] + "-" + position;
        BROWSER.screenshot(name);
        assertTrue(BROWSER.number("document.documentElement.scrollWidth") <= size[0], name);
        assertTrue(BROWSER.number("tools.scrollWidth - tools.clientWidth") <= 0, name);
        assertTrue(stage().fills(0.6) && stage().height() >= 120, name);
      }
    }
  }

  @Test
  void aTappedNodeKeepsItsNameWhileItMoves() {
    BROWSER.resize(390, 720);
    BROWSER.open("bar.html#0", BAR);
    BROWSER.tap("...app.named.nodes.slice(4, 6)");
    assertEquals(List.of("pinned: c"), BROWSER.tags());
    double top = BROWSER.number("tags.firstChild.offsetTop");
    seek(1);
    assertTrue(BROWSER.number("tags.firstChild.offsetTop") > top + 50);
  }

  @Test
  void aNodeIsFoundByItsName() {
    BROWSER.open("bar.html#0", BAR);
    BROWSER.press("++++++/D");
    assertEquals(List.of("pinned: d"), BROWSER.tags());
    assertEquals("light", BROWSER.run("return document.documentElement.dataset.theme"));
    BROWSER.press("x");
    assertEquals("true", BROWSER.element("find").getDomAttribute("aria-invalid"));
    assertEquals(List.of(), BROWSER.tags());
    BROWSER.press(Keys.ESCAPE, "0");
    assertEquals("100%", BROWSER.text("fit"));
  }

  @Test
  void portsGoByTheirBoxes() throws IOException {
    ReadOptions outlines = new ReadOptions(Match.ID, Boxes.OUTLINE, Optional.empty());
    Path pair = Path.of("docs", "examples");
    DrawingFiles.Two ends =
        DrawingFiles.readPair(pair.resolve("source.json"), pair.resolve("target.json"), outlines);
    Morph morph = Orthomorph.morph(ends.source(), ends.target());
    Path page = Browser.save("ports.html", "");
    Orthomorph.writeMorph(morph, page);
    BROWSER.open("ports.html#0", Files.readString(page));
    BROWSER.screenshot("ports");
    String words =
        (String)
            BROWSER.run("return [byId('facts').title, app.named.labels, app.named.titles].join()");
    assertTrue(words.contains("from a port of"), words);
    assertTrue(ends.source().nodes().stream().noneMatch(it -> words.contains(it.id().text())));
  }
}
