package org.orthomorph.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Films;
import org.orthomorph.internal.render.Sprite.Role;
import org.w3c.dom.Element;

class FilmPicturesTest {
  private static final String MARKUP = "</script><b>&";
  private static final Film FILM = Films.eventful(MARKUP);
  private static final Reel REEL = Staging.of(FILM);
  private static final int LAST = REEL.scenes().size();

  private static List<Sprite> shown(Role role, int key) {
    return REEL.sprites().stream()
        .filter(it -> it.role() == role && it.showsAt(key, LAST))
        .toList();
  }

  @Test
  void fadesOutThenFlipsThenMovesThenFadesIn() {
    assertEquals(List.of("fading out", "flipping", "step 0"), REEL.scenes().subList(0, 3));
    assertEquals("fading in", REEL.scenes().get(LAST - 1));
  }

  @Test
  void theEndsAreTheTwoDiagramsShiftedAndScaled() {
    assertShows(FILM.before(), 0);
    assertShows(FILM.after(), LAST);
  }

  private static void assertShows(Diagram diagram, int key) {
    assertEquals(
        diagram.nodes().stream().map(Lettering::lines).collect(Collectors.toSet()),
        shown(Role.LABEL, key).stream().map(Sprite::text).collect(Collectors.toSet()));
    DiagramNode origin = diagram.nodes().get(0);
    double[] first = box(origin, key);
    double scale = (first[2] - first[0]) / origin.box().width().doubleValue();
    double shiftX = first[0] - scale * origin.box().left().doubleValue();
    double shiftY = first[1] - scale * origin.box().bottom().doubleValue();
    for (DiagramNode node : diagram.nodes()) {
      assertEquals(shiftX + scale * node.box().right().doubleValue(), box(node, key)[2], 1e-4);
      assertEquals(shiftY + scale * node.box().top().doubleValue(), box(node, key)[3], 1e-4);
    }
    assertEquals(
        diagram.edges().stream()
            .map(edge -> edge.route().get(edge.route().size() - 1))
            .map(
                tip ->
                    List.of(Math.round(tip.x().doubleValue()), Math.round(tip.y().doubleValue())))
            .collect(Collectors.toSet()),
        shown(Role.ARROW, key).stream()
            .map(arrow -> arrow.pose(key).get(0))
            .map(
                tip ->
                    List.of(
                        Math.round((tip[0] - shiftX) / scale),
                        Math.round((tip[1] - shiftY) / scale)))
            .collect(Collectors.toSet()));
  }

  /** Returns the least x and y of a box's sprite, and then the greatest. */
  private static double[] box(DiagramNode node, int key) {
    double[] at =
        shown(Role.BOX, key).stream()
            .filter(it -> it.text().equals(List.of(node.id().text())))
            .findFirst()
            .orElseThrow()
            .pose(key)
            .get(0);
    return new double[] {
      Math.min(at[0], at[4]), Math.min(at[1], at[5]), Math.max(at[0], at[4]), Math.max(at[1], at[5])
    };
  }

  @Test
  void aLabelIsInsideItsBoxInEveryKeyFrame() {
    DiagramNode node = FILM.before().nodes().get(0);
    Sprite label = shown(Role.LABEL, 0).get(0);
    assertEquals(List.of(MARKUP), label.text());
    for (int key = 0; key <= LAST; key++) {
      double[] pose = label.pose(key).get(0);
      double half = pose[2] * Lettering.width(MARKUP) / 2;
      assertTrue(box(node, key)[0] < pose[0] - half && pose[0] + half < box(node, key)[2]);
    }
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
}
