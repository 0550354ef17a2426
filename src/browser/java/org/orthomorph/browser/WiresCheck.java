package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.internal.render.Fixtures.Traced;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.internal.trace.TraceHeader;
import org.orthomorph.model.Morph;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Lemma;

/** The page of a trace. */
class WiresCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final int ACCENT = 0x2f5fd6;
  private static final Traced RUN = Fixtures.example();

  @Test
  void eachDrawingShowsItsOperationItsSpiralitiesAndItsVerdicts() {
    BROWSER.prefer("light", "reduce");
    BROWSER.open("wires.html", Fixtures.html(RUN));
    List<TraceEvent> events = RUN.trace().events();
    for (TraceEvent event : events.subList(1, events.size())) {
      if (event.drawing().isPresent()) {
        assertEquals(event.describe(), BROWSER.text("operation"));
        assertEquals(
            linksBySpirality(event.drawing().get()),
            BROWSER.run(
                "return Object.fromEntries([...document.querySelectorAll('#spiralities :not(.absent)')]"
                    + ".map(chip => [chip.textContent.replace('−', '-'), parseInt(chip.title)]))"));
        String checked =
            (String)
                BROWSER.run(
                    "return [...document.querySelectorAll('.holds, .vacuous')].map(it => it.textContent).join()");
        for (Lemma lemma : Lemma.values()) {
          if (event.lemmas().stream()
              .anyMatch(it -> it.lemma().equals(LemmaVerdict.label(lemma)))) {
            assertTrue(checked.replace('\u00a0', ' ').contains(lemma.title()), lemma.title());
          }
        }
        BROWSER.press(Keys.ARROW_RIGHT);
      }
    }
    assertEquals("the target", BROWSER.text("operation"));
  }

  private static Map<String, Long> linksBySpirality(WiredDrawing drawing) {
    return drawing.links().stream()
        .collect(
            Collectors.groupingBy(link -> String.valueOf(link.spirality()), Collectors.counting()));
  }

  @Test
  void eachFamilyCanBeHidden() throws IOException {
    BROWSER.open("wires.html", Fixtures.html(RUN));
    BROWSER.screenshot("wires");
    BROWSER.press("l");
    Ink both = Ink.of(BROWSER, "stage");
    BROWSER.click("lr");
    Ink tb = Ink.of(BROWSER, "stage");
    BROWSER.click("tb");
    assertTrue(tb.bounds().width < both.bounds().width);
    assertTrue(Ink.of(BROWSER, "stage").bounds().height < tb.bounds().height);
  }

  @Test
  void switchingToTheWiresAndBackKeepsTheKeyFrame() {
    int steps = RUN.morph().steps().size();
    for (int key = 0; key <= steps; key++) {
      BROWSER.open("wires.html#" + key, Fixtures.html(RUN));
      BROWSER.press("w");
      assertTrue(BROWSER.element("panel").isDisplayed());
      BROWSER.click("show-morph");
      assertFalse(BROWSER.element("panel").isDisplayed());
      assertEquals("key frame " + key + " of " + steps, BROWSER.text("readout"));
    }
  }

  @Test
  void opensWhereALemmaFails() throws IOException {
    List<TraceEvent> events = new ArrayList<>(RUN.trace().events().subList(0, 3));
    LemmaVerdict failure =
        new LemmaVerdict("lem:merge", 0, 0, Optional.of("<b>a witness</b>"), Optional.empty());
    events.set(2, events.get(2).with(List.of(failure)));
    Trace trace = new Trace(RUN.trace().header(), events);
    BROWSER.open("violation.html", Fixtures.html(new Traced(new Morph(List.of()), trace)));
    BROWSER.screenshot("violation");
    assertEquals(
        "Lemma 7 (combined slides) fails at " + events.get(2).describe(),
        BROWSER.text("fault-headline"));
    assertEquals(events.get(2).describe(), BROWSER.text("operation"));
    BROWSER.resize(390, 720);
    BROWSER.open("violation.html", Fixtures.html(new Traced(new Morph(List.of()), trace)));
    BROWSER.screenshot("violation-on-a-phone");
    assertEquals(0, BROWSER.number("scrollY"));
    assertTrue(BROWSER.number("fault.getBoundingClientRect().bottom") < 360);
    assertEquals(
        "<b>a witness</b>",
        BROWSER.run("return document.querySelector('.fails .verdict').textContent"));
  }

  @Test
  void pointingAtALinkGivesItsWireAndItsSpirality() throws IOException {
    BROWSER.open("wires.html", Fixtures.html(RUN));
    BROWSER.click("tb");
    WiredDrawing source = RUN.trace().events().get(1).drawing().orElseThrow();
    List<Wire> wires = source.wires(WireFamily.LR);
    for (int wire = 0; wire <= 4; wire += 2) {
      List<Link> links = wires.get(wire).links();
      Link steepest = Collections.max(links, Comparator.comparing(it -> Math.abs(it.spirality())));
      BROWSER.pointAt(
          "...(([a, b, c, d]) => [(a + c) / 2, (b + d) / 2])(app.wires.scene(0).wires.lr[%s].points.slice(%s))"
              .formatted(wire, 2 * links.indexOf(steepest)));
      assertEquals(
          "lr-wire " + wire + " · spirality " + steepest.spirality(),
          BROWSER.element("tip").getText().replace('−', '-'));
    }
    BROWSER.screenshot("link");
  }

  @Test
  void ofTwoNodesWithOneLabelTheOneAtThePointerIsRinged() {
    TraceHeader header = RUN.trace().header();
    List<String> twins = Collections.nCopies(header.names().size(), "Valve");
    Trace trace =
        new Trace(new TraceHeader(header.schedule(), header.graph(), twins), RUN.trace().events());
    BROWSER.open("twins.html", Fixtures.html(new Traced(new Morph(List.of()), trace)));
    String second = "...app.named.nodes.slice(2, 4)";
    BROWSER.pointAt(second);
    assertEquals("Valve (vertex 1)", BROWSER.element("tip").getText());
    Rectangle ring = Ink.of(BROWSER, "stage").bounds(ACCENT);
    Point corner = BROWSER.element("stage").getLocation();
    assertEquals(BROWSER.pixelOf(second).x, corner.x + ring.getCenterX(), 2);
    assertEquals(BROWSER.pixelOf(second).y, corner.y + ring.getCenterY(), 2);
  }

  @Test
  void aTraceThatIsCutShortOrHasNoChecksSaysSo() throws IOException {
    List<TraceEvent> events =
        RUN.trace().events().stream().limit(3).map(it -> it.with(List.of())).toList();
    Trace trace = new Trace(RUN.trace().header(), events);
    BROWSER.open("short.html#wires-1", Fixtures.html(new Traced(new Morph(List.of()), trace)));
    BROWSER.screenshot("short");
    assertEquals("a trace · cut short", BROWSER.text("facts"));
    assertEquals("The trace is cut short here.", BROWSER.text("next"));
    assertTrue(BROWSER.element("unjudged").isDisplayed());
    assertEquals("", BROWSER.text("lemmas"));
    BROWSER.open("wires.html", Fixtures.html(RUN));
    BROWSER.press(Keys.END, ",");
    assertFalse(BROWSER.element("unjudged").isDisplayed());
    String next = BROWSER.text("next");
    assertTrue(next.matches("This ends [^.]*step 3[^.]*. The trace ends here.*"), next);
  }

  @Test
  void atRestThereIsOneDrawingAndSwitchingTwiceKeepsIt() {
    BROWSER.open("wires.html", Fixtures.html(RUN));
    Ink first = Ink.of(BROWSER, "stage");
    BROWSER.run("app.player.play(); app.player.advance(680)");
    assertEquals(0.48, BROWSER.number("app.player.position"), 0.01);
    BROWSER.run("app.player.pause(); app.draw()");
    assertTrue(first.sameAs(Ink.of(BROWSER, "stage")));
    for (int scene = 1; scene <= BROWSER.number("app.wires.length"); scene++) {
      BROWSER.press(".ww");
      assertEquals(scene, BROWSER.number("app.player.position"));
    }
  }
}
