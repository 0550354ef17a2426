package org.orthomorph.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.render.Xml.all;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.testing.Sketch;
import org.w3c.dom.Element;

class SvgTest {
  @Test
  void theAnimationNeedsNoScriptAndItsTimesAgreeWithItsValues() {
    Morph morph = Fixtures.example().morph();
    Element svg = Xml.parse(Fixtures.svg(morph));
    assertEquals(List.of(), all(svg, "script"));
    List<Element> paths = all(svg, "animate", "attributeName", "d");
    assertEquals(morph.steps().size(), paths.size());
    for (Element path : paths) {
      // A browser interpolates only between paths with the same commands.
      assertEquals(
          1,
          values(path, "values").stream().map(it -> it.replaceAll("[^ML]", "")).distinct().count());
    }
    for (Element animation : all(svg, "*", "repeatCount", "indefinite")) {
      List<Double> times = values(animation, "keyTimes").stream().map(Double::valueOf).toList();
      assertEquals(times.stream().sorted().distinct().toList(), times);
      assertEquals(List.of(0.0, 1.0), List.of(times.get(0), times.get(times.size() - 1)));
      assertEquals(times.size(), values(animation, "values").size());
    }
  }

  private static List<String> values(Element element, String attribute) {
    return Arrays.asList(element.getAttribute(attribute).split(";"));
  }

  @Test
  void aFaultIsAStillWithItsElementsAndItsPointMarked() {
    Element svg = Xml.parse(Fixtures.svg(Fixtures.collision()));
    assertEquals(List.of(), all(svg, "animate"));
    String headline = all(svg, "text", "class", "headline").get(0).getTextContent();
    assertTrue(headline.endsWith("in step 1 at t = 1/3"), headline);
    String floor = all(svg, "path", "class", "fault").get(0).getAttribute("d");
    String ring = all(svg, "circle", "class", "fault").get(0).getAttribute("transform");
    String height = floor.substring(floor.lastIndexOf(' '));
    assertTrue(ring.endsWith(height + ")"), ring + " is not on " + floor);
  }

  @Test
  void framesThatDisagreeAreBothDrawn() {
    for (Morph morph : List.of(Fixtures.unequalBends(), Fixtures.jump())) {
      Element svg = Xml.parse(Fixtures.svg(morph));
      assertEquals(1, all(svg, "path", "class", "ghost").size());
      assertEquals(1, all(svg, "circle", "class", "fault").size());
    }
  }

  @Test
  void idsStayText() {
    List<String> expected = Fixtures.AWKWARD_IDS.stream().map(Texts::visible).toList();
    for (String text :
        List.of(
            Fixtures.text(out -> Pictures.svg(Fixtures.awkward(), out)),
            Fixtures.svg(Fixtures.awkwardCollapse()))) {
      List<String> titles =
          all(Xml.parse(text), "title").stream().map(Element::getTextContent).toList();
      assertEquals(expected, titles.subList(1, titles.size()));
    }
  }

  @Test
  void aLabelThatWouldCoverAnotherIsLeftOut() {
    Drawing path = Sketch.path(0, 0, 1, 0, 1000, 0);
    Element svg = Xml.parse(Fixtures.text(out -> Pictures.svg(path, out)));
    assertEquals(
        List.of("v0", "v2"), all(svg, "text").stream().map(Element::getTextContent).toList());
  }

  @Test
  void nothingToDrawIsStillAnImage() {
    Drawing empty = new Drawing(List.of(), List.of());
    for (Morph morph : List.of(new Morph(List.of()), Fixtures.through(empty, empty))) {
      assertTrue(Double.parseDouble(Xml.parse(Fixtures.svg(morph)).getAttribute("height")) > 0);
    }
  }
}
