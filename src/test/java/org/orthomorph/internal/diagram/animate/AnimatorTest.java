package org.orthomorph.internal.diagram.animate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.animate.Films.elk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.diagram.animate.Film.Edit;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Step;

class AnimatorTest {
  private static final String A = "a 0 0 40 20";
  private static final String B = "b 0 60 40 20";

  @Test
  void editsFadeAndAChangeOfDirectionFlips() {
    Film film = Films.eventful("a");
    assertEquals(new Edit(List.of(Id.of("old")), List.of("x")), film.vanishing());
    assertEquals(new Edit(List.of(Id.of("new")), List.of("y")), film.appearing());
    assertEquals(Set.of("ab", "ac", "ad"), film.kept().keySet());
    assertEquals(Reflection.DIAGONAL, film.reflection());
  }

  @Test
  void anArrowNeverBecomesItsOpposite() {
    Film film = Films.of(elk(A, B, "e:a>b 20 20 20 60"), elk(A, B, "e:b>a 20 60 20 20"));
    assertEquals(Map.of(), film.kept());
    assertEquals(List.of("e"), film.vanishing().edges());
    assertEquals(List.of("e"), film.appearing().edges());
  }

  @Test
  void aCrossingCutsBothEdgesAndASharedPortGivesASharedPiece() {
    String crossing =
        elk(
            A,
            B,
            "c -60 30 20 20",
            "d 80 30 20 20",
            "e:a>b 20 20 20 60",
            "f:c>d -40 40 80 40",
            "g:a>d 20 20 20 25 90 25 90 30");
    Film film = Films.of(crossing, crossing.replace("90", "85"));
    assertEquals(List.of(3, 2, 2), film.kept().values().stream().map(List::size).toList());
    assertEquals(film.kept().get("e").get(0), film.kept().get("g").get(0));
  }

  @Test
  void aCrossingThatOnlyOneDiagramHasCostsOneEdge() {
    String[] boxes = {
      A, B, "c -60 30 20 20", "d 80 30 20 20", "e:a>b 20 20 20 60", "f:c>d -40 40 80 40"
    };
    String before = elk(boxes);
    boxes[5] = "f:c>d -50 30 -50 -20 90 -20 90 30";
    assertEquals(1, Films.of(before, elk(boxes)).rerouted().size());
  }

  @Test
  void anEdgeThroughABoxIsRerouted() {
    String through = elk(A, B, "c 0 120 40 20", "e:a>c 20 20 20 120", "f:a>b 10 20 10 60");
    assertEquals(List.of("e"), Films.of(through, through).rerouted());
  }

  @Test
  void portsPassOneCornerInTurnEvenFromTheCornerItself() {
    Film film =
        Films.of(
            elk(A, "b 0 60 90 20", "e:a>b 10 20 10 60", "f:a>b 20 20 20 60", "g:a>b 40 20 40 60"),
            elk(
                A,
                "b 0 60 90 20",
                "e:a>b 40 15 50 15 50 60",
                "f:a>b 40 10 60 10 60 60",
                "g:a>b 40 0 90 0 90 60"));
    assertEquals(3, film.kept().size());
    assertEquals(Reflection.NONE, film.reflection());
  }

  @Test
  void anEdgeThatWindsRoundItsBoxUnwindsWithoutADent() {
    String wound =
        "e:a>b 20 20 20 25 45 25 45 -5 -5 -5 -5 30 50 30 50 -10 -10 -10 -10 35 20 35 20 60";
    Film film =
        Films.of(
            elk(A, B, wound, "f:b>b 10 80 10 90 30 90 30 80"),
            elk(A, B, "e:a>b 20 20 20 60", "f:b>b 40 75 50 75 50 65 40 65"));
    assertEquals(Set.of("e", "f"), film.kept().keySet());
  }

  @Test
  void noBoxIsEverSmallerThanAtBothEnds() {
    Film film =
        Films.of(
            elk(A, B, "c 60 0 80 30", "e:a>c 40 10 60 10"),
            elk("a 0 60 40 20", "b 0 0 40 20", "c -90 0 80 30", "e:a>c 0 70 -50 70 -50 30"));
    assertTrue(film.morph().steps().size() > 2);
    for (Step step : film.morph().steps()) {
      NodeBox box = Rectangles.in(step.to(), film.boxes()).get(Id.of("c"));
      assertTrue(
          box.width().compareTo(Rational.of(80)) >= 0
              && box.height().compareTo(Rational.of(30)) >= 0,
          box.toString());
    }
  }

  @Test
  void aBoxThatIsTooLargeIsTrimmedToItsPorts() {
    Map<Id, List<Id>> outline = Map.of(Id.of("a"), List.of(Id.of("side")));
    Drawing wide = ring(0, -4, 90, -4, 90, 4, 0, 4);
    NodeBox size = NodeBox.hull(List.of(Point.of(0, 0), Point.of(30, 8)));
    Drawing trimmed = new BoxTrimming(wide, outline, Map.of(Id.of("a"), size)).applyTo(wide);
    assertEquals(
        List.of(Point.of(30, -4), Point.of(60, -4), Point.of(60, 4), Point.of(30, 4)),
        trimmed.edges().get(0).bends());
    assertEquals(Point.of(30, 0), trimmed.nodes().get(0).position());
  }

  @Test
  void pointsStayPointsUnlessTheyGetASize() {
    Film points =
        Films.of(Path.of("docs/examples/source.json"), Path.of("docs/examples/target.json"), true);
    assertEquals(Map.of(), points.boxes());
    assertEquals(List.of(), points.rerouted());
    Film grown =
        Films.of(
            elk("a 20 0 0 0", B, "e:a>b 20 0 20 60"), elk(A, "b 0 60 40 0", "e:a>b 20 20 20 60"));
    assertEquals(Set.of(Id.of("a"), Id.of("b")), grown.boxes().keySet());
    assertEquals(Set.of("e"), grown.kept().keySet());
  }

  @Test
  void diagramsWithNothingInCommonStillGetAFilm() {
    Film film = Films.of(elk(A), elk(B));
    assertEquals(List.of(Id.of("b")), film.appearing().nodes());
    assertFalse(film.morph().steps().isEmpty());
  }

  @Test
  void theUsersIdsNeverClashWithOurs() {
    String diagram = elk(A, "a/port/0 20 60 0 0", "a/side/0:a>a/port/0 20 20 20 60");
    assertEquals(1, Films.of(diagram, diagram).kept().size());
  }

  @Test
  void overlappingBoxesAreRefusedUnlessOneOfThemFades() {
    String overlapping = elk(A, "b 30 10 40 20");
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> Films.of(overlapping, elk(A, B)));
    assertEquals("boxes-overlap", refusal.fault().kind());
    assertEquals(List.of(Id.of("b")), Films.of(overlapping, elk(A)).vanishing().nodes());
  }

  @Test
  void theCheckSeesADentThatBothKeyFramesHide() {
    Map<Id, List<Id>> outline = Map.of(Id.of("a"), List.of(Id.of("side")));
    Drawing square = ring(2, 0, 2, 2, 0, 2);
    assertEquals(
        Optional.empty(), Rectangles.dented(new Step(square, ring(5, 0, 5, 1, 0, 1)), outline));
    Step denting = new Step(ring(2, 0, 2, 1, 2, 1, 2, 2, 0, 2), ring(2, 0, 2, 2, 1, 2, 1, 2, 0, 2));
    assertEquals(Optional.of(Id.of("a")), Rectangles.dented(denting, outline));
  }

  private static Drawing ring(int... bends) {
    List<Point> points =
        IntStream.range(0, bends.length / 2)
            .mapToObj(i -> Point.of(bends[2 * i], bends[2 * i + 1]))
            .toList();
    Id node = Id.of("port");
    return new Drawing(
        List.of(new Node(node, Point.of(0, 0))),
        List.of(new Edge(Id.of("side"), node, node, points)));
  }
}
