package org.orthomorph.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.animate.Films.elk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Films;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Sprite.Role;
import org.w3c.dom.Element;

class FilmPicturesTest {
  private static final String MARKUP = "</script><b>&";
  private static final Film FILM = Films.eventful(MARKUP);
  private static final Reel REEL = Staging.of(FILM);
  private static final int LAST = REEL.scenes().size();

  private static List<Mark> shown(Reel reel, Role role, String id, int key) {
    return reel.sprites().stream()
        .filter(it -> it.role() == role && it.showsAt(key, reel.scenes().size()))
        .filter(it -> id.isEmpty() || it.id().equals(id))
        .flatMap(it -> it.pose(key).stream())
        .toList();
  }

  private static Area box(Reel reel, Role role, String id, int key) {
    return Area.round(shown(reel, role, id, key));
  }

  private static void assertHolds(Area outer, Area inner) {
    Area both = outer.with(inner);
    assertEquals(outer.width() + outer.height(), both.width() + both.height(), 0.01);
  }

  @Test
  void theEditIsMarkedAndReroutedEdgesAreNot() {
    assertEquals(
        List.of("marking what is removed", "fading out", "flipping", "step 0"),
        REEL.scenes().subList(0, 4));
    assertEquals(
        List.of("fading in", "unmarking what is added"), REEL.scenes().subList(LAST - 2, LAST));
    for (int key = 0; key <= LAST; key++) {
      assertEquals(
          key == 1 || key == LAST - 1 ? 2 : 0, shown(REEL, Role.HIGHLIGHT, "", key).size());
    }
    String through = elk("a 0 0 40 20", "b 0 60 40 20", "c 0 120 40 20", "e:a>c 20 20 20 120");
    assertEquals(
        List.of("fading out", "step 0", "fading in"),
        Staging.of(Films.calm(through, through)).scenes());
  }

  @Test
  void theEndsAreTheTwoDiagramsShiftedAndScaledAndFillTheirViews() {
    assertShows(FILM.before(), 0);
    assertShows(FILM.after(), LAST);
  }

  private static void assertShows(Diagram diagram, int key) {
    assertEquals(
        diagram.nodes().stream().map(Pen::label).collect(Collectors.toSet()),
        shown(REEL, Role.LABEL, "", key).stream()
            .map(it -> ((Text) it).text())
            .collect(Collectors.toSet()));
    Area own = Area.of(diagram.nodes().get(0).box());
    Area drawn = box(REEL, Role.BOX, "a", key);
    UnaryOperator<Spot> map =
        point -> point.minus(own.centre()).times(drawn.width() / own.width()).plus(drawn.centre());
    for (DiagramNode node : diagram.nodes()) {
      Spot corner = box(REEL, Role.BOX, node.id().text(), key).at(1, 1);
      assertEquals(0, map.apply(Area.of(node.box()).at(1, 1)).distance(corner), 0.01);
    }
    List<Mark> arrows = shown(REEL, Role.ARROW, "", key);
    assertEquals(diagram.edges().size(), arrows.size());
    for (DiagramEdge edge : diagram.edges()) {
      Spot tip = map.apply(Spot.of(edge.reversed().route().get(0)));
      assertTrue(arrows.stream().anyMatch(arrow -> arrow.points().get(0).distance(tip) < 0.01));
    }
    assertHolds(box(REEL, Role.BOX, "", key), REEL.views().get(key));
  }

  @Test
  void inEveryKeyFrameALabelIsInItsBoxAndAnArrowheadOnItsLine() {
    for (int key = 0; key <= LAST; key++) {
      assertHolds(box(REEL, Role.BOX, "a", key), box(REEL, Role.LABEL, "a", key));
      assertHolds(
          REEL.views().get(key),
          Reel.hull(REEL.sprites(), key, LAST).grown(key == 1 || key == LAST - 1 ? -1 : 0));
      List<Spot> ends =
          shown(REEL, Role.EDGE, "", key).stream()
              .map(line -> line.points().get(line.points().size() - 1))
              .toList();
      for (Mark arrow : shown(REEL, Role.ARROW, "", key)) {
        Spot base = arrow.points().get(1).towards(arrow.points().get(2), 0.5);
        assertTrue(ends.stream().anyMatch(end -> end.distance(base) < 0.01));
      }
    }
  }

  @Test
  void aFrameHoldsItsContentsInEveryKeyFrame() {
    String nested =
        """
        {"id": "root", "children": [{"id": "c", "x": 200, "y": 20, "width": 40, "height": 20},
          {"id": "g", "x": 0, "y": 0, "width": 140, "height": 120, "children": [
            {"id": "a", "x": %s, "y": 20, "width": 40, "height": 20},
            {"id": "b", "x": %s, "y": 20, "width": 40, "height": 20}]}],
         "edges": [{"id": "e", "source": "g", "target": "c",
           "sourcePoint": {"x": 140, "y": 30}, "targetPoint": {"x": 200, "y": 30}}]}""";
    Film film = Films.of(nested.formatted(10, 90), nested.formatted(90, 10));
    assertEquals("kept 3 nodes and 1 edge", film.facts().get(0));
    Reel reel = Staging.of(film);
    for (int key = 0; key <= reel.scenes().size(); key++) {
      assertEquals(3, shown(reel, Role.BOX, "", key).size());
      assertHolds(
          box(reel, Role.FRAME, "g", key),
          box(reel, Role.BOX, "a", key).with(box(reel, Role.BOX, "b", key)));
    }
  }

  @Test
  void anEdgeReachesIntoTheBoxOfADiamond() {
    Reel reel =
        Staging.of(Films.calm(Films.graphviz("x", "#ff0000"), Films.graphviz("x", "#ff0000")));
    Spot start = shown(reel, Role.EDGE, "", 0).get(0).points().get(0);
    assertEquals(
        0, start.minus(box(reel, Role.BOX, "a", 0).centre()).distance(new Spot(18, -9)), 0.01);
  }

  @Test
  void labelsStayText() {
    Element svg = Xml.parse(Fixtures.text(out -> Pictures.svg(FILM, out)));
    assertEquals(
        Set.of(MARKUP, "b", "c", "renamed", "d", "old", "new"),
        Xml.all(svg, "text").stream().map(Element::getTextContent).collect(Collectors.toSet()));
    assertFalse(Fixtures.text(out -> Pictures.html(FILM, Optional.empty(), out)).contains("<b>"));
    Element ipe = Xml.parse(Fixtures.text(out -> Pictures.ipe(FILM, out)));
    assertEquals(LAST + 1, Xml.all(ipe, "page").size());
    Xml.all(ipe, "page").forEach(page -> assertTrue(Xml.all(page, "text").size() >= 4));
  }

  @Test
  void fontsAndColoursStayData() {
    String odd = Films.graphviz("'\\\"><b>;", "url(picture.png)\\\" x=\\\"");
    Film film = Films.calm(odd, odd);
    String svg = Fixtures.text(out -> Pictures.svg(film, out));
    String ipe = Fixtures.text(out -> Pictures.ipe(film, out));
    for (String text :
        List.of(svg, ipe, Fixtures.text(out -> Pictures.html(film, Optional.empty(), out)))) {
      assertFalse(text.contains("picture.png") || text.contains("<b>"));
    }
    assertEquals(
        "'b', Helvetica, Arial, sans-serif",
        Xml.all(Xml.parse(svg), "text").get(0).getAttribute("font-family"));
  }
}
