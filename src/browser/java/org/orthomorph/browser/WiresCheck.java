package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.internal.render.Fixtures.Traced;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.model.Morph;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Lemma;

/** The page of a trace. */
class WiresCheck {
  @RegisterExtension static final Browser BROWSER = new Browser();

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
    assertEquals(
        "<b>a witness</b>",
        BROWSER.run("return document.querySelector('.fails .verdict').textContent"));
  }
}
