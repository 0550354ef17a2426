package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Films;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.internal.render.Pictures;

/** The page and the animated SVG of two diagrams. */
class FilmCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String MARKUP = "</script><b>&";
  private static final Film FILM = Films.eventful(MARKUP);
  private static final String PAGE =
      Fixtures.text(out -> Pictures.html(FILM, Optional.empty(), out));

  /** The fill of a box in the light theme. */
  private static final int WASH = 0xe3ebfd;

  @Test
  void playsFromOneDiagramToTheOther() throws IOException {
    BROWSER.open("film.html", PAGE);
    assertTrue(BROWSER.text("facts").contains("flipped (diagonal)"));
    BROWSER.awaitReadout("after");
    BROWSER.screenshot("film-after");
    assertEquals(240.0 / 160, shapeOfBoxes(), 0.03);
    assertEquals(List.of(MARKUP, "b", "renamed", "d", "new"), labels());
    BROWSER.press(Keys.HOME);
    assertEquals("before", BROWSER.text("readout"));
    assertEquals(280.0 / 120, shapeOfBoxes(), 0.03);
    assertEquals(List.of(MARKUP, "b", "c", "d", "old"), labels());
    assertEquals(0, BROWSER.number("document.querySelectorAll('b').length"));
  }

  /** Returns the width of the hull of all boxes, divided by its height. */
  private static double shapeOfBoxes() {
    Rectangle hull = Ink.of(BROWSER, "stage").bounds(WASH);
    return hull.getWidth() / hull.getHeight();
  }

  /** Returns the texts that one frame draws on the stage. */
  private static Object labels() {
    return BROWSER.run(
        """
        const texts = [];
        app.stage.context.fillText = (text) => texts.push(text);
        app.draw();
        delete app.stage.context.fillText;
        return texts;""");
  }

  @Test
  void eachSceneLooksDifferentAndNoneLeavesTheStage() {
    BROWSER.open("film.html#0", PAGE);
    Ink earlier = Ink.of(BROWSER, "stage");
    for (int scene = 0; scene < BROWSER.number("app.morph.length"); scene++) {
      BROWSER.run("location.hash = arguments[0]", scene + ".6");
      BROWSER.await(() -> BROWSER.text("readout").endsWith("0.600"));
      BROWSER.settle();
      Ink now = Ink.of(BROWSER, "stage");
      assertTrue(now.fills(0.3));
      assertFalse(now.sameAs(earlier));
      earlier = now;
    }
  }

  @Test
  void aDiagramKeepsItsOwnColoursInTheDarkTheme() {
    String diagram = Films.graphviz("Times", "#ff0000");
    BROWSER.open(
        "film.html#0",
        Fixtures.text(out -> Pictures.html(Films.calm(diagram, diagram), Optional.empty(), out)));
    BROWSER.run("app.setTheme(true)");
    BROWSER.settle();
    for (String canvas : List.of("stage", "source")) {
      Rectangle diamond = Ink.of(BROWSER, canvas).bounds(0xff0000);
      assertEquals(2, diamond.getWidth() / diamond.getHeight(), 0.2);
      assertTrue(Ink.of(BROWSER, canvas).bounds(0xfffff0).contains(diamond));
    }
  }

  @Test
  void inTheSvgEachLabelIsInABoxAndEachArrowheadOnAnEdge() throws IOException {
    String readmes = Files.readString(Path.of("docs", "film.svg"));
    for (String svg : List.of(Fixtures.text(out -> Pictures.svg(FILM, out)), readmes)) {
      BROWSER.open("film.svg", svg);
      // The README's film has labels of edges and frames too.
      Object wrongTimes =
          BROWSER.run(
              """
              const svg = document.documentElement;
              svg.pauseAnimations();
              const shown = (kind) => [...svg.querySelectorAll('.moving .' + kind)].filter(it =>
                getComputedStyle(it).visibility === 'visible' && getComputedStyle(it).opacity > 0.9);
              const holds = (a, b) =>
                a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
              return Array.from({length: 120}, (_, i) => i * 0.1013).filter(time => {
                svg.setCurrentTime(time);
                const boxes = shown('box').map(box => box.getBoundingClientRect());
                return boxes.length < 4 || shown('arrow').length < 3
                  || !arguments[0] && shown('label').some(label =>
                    !boxes.some(box => holds(box, label.getBoundingClientRect())))
                  || shown('arrow').some(arrow => !shown('edge').some(edge =>
                    [...Array(24).keys()].some(i =>
                      edge.isPointInStroke(arrow.getPointAtLength(i / 24 * arrow.getTotalLength())))));
              });""",
              svg.equals(readmes));
      assertEquals(List.of(), wrongTimes);
    }
  }
}
