package org.orthomorph.internal.diagram.animate;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.DiagramFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.pipeline.VerifiedAnimator;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Diagrams for tests, and what must hold of every film. */
public final class Films {
  private Films() {}

  /**
   * Returns ELK JSON, where y points down. A part is a box, "id x y width height" and perhaps a
   * label, or an edge, "id:source>target x y x y ...".
   */
  public static String elk(String... parts) {
    return "{\"id\": \"root\", \"children\": [%s], \"edges\": [%s]}"
        .formatted(
            Stream.of(parts).filter(it -> !isEdge(it)).map(Films::box).collect(joining(",")),
            Stream.of(parts).filter(Films::isEdge).map(Films::edge).collect(joining(",")));
  }

  private static boolean isEdge(String part) {
    return part.split(" ")[0].contains(">");
  }

  private static String box(String part) {
    String[] words = part.split(" ", 6);
    return "{\"id\": \"%s\", \"x\": %s, \"y\": %s, \"width\": %s, \"height\": %s, \"labels\": [{\"text\": \"%s\"}]}"
        .formatted(
            words[0], words[1], words[2], words[3], words[4], words[words.length == 6 ? 5 : 0]);
  }

  private static String edge(String part) {
    String[] words = part.split("[ :>]");
    List<String> points = new ArrayList<>();
    for (int i = 3; i < words.length; i += 2) {
      points.add("{\"x\": %s, \"y\": %s}".formatted(words[i], words[i + 1]));
    }
    int last = points.size() - 1;
    return "{\"id\": \"%s\", \"source\": \"%s\", \"target\": \"%s\", \"sourcePoint\": %s, \"bendPoints\": %s, \"targetPoint\": %s}"
        .formatted(
            words[0], words[1], words[2], points.get(0), points.subList(1, last), points.get(last));
  }

  /** Returns the checked film of two files' texts that keeps the most edges. */
  public static Film of(String before, String after) {
    return of(before, after, true);
  }

  /** Does the same for the calmest film. */
  public static Film calm(String before, String after) {
    return of(before, after, false);
  }

  private static Film of(String before, String after, boolean keepEdges) {
    try {
      Path first = Files.writeString(Files.createTempFile("before", ".json"), before);
      Path second = Files.writeString(Files.createTempFile("after", ".json"), after);
      try {
        return of(first, second, keepEdges);
      } finally {
        Files.delete(first);
        Files.delete(second);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the checked film of two files. */
  public static Film of(Path before, Path after, boolean keepEdges) {
    DiagramFiles files = DiagramFiles.read(before, after, ReadOptions.DEFAULT);
    Film film = VerifiedAnimator.animate(files.before(), files.after(), keepEdges);
    assertTrue(Orthomorph.verify(film.morph()).valid());
    List<Step> steps = film.morph().steps();
    assertShows(film, film.before().map(film.reflection()::apply), steps.get(0).from());
    assertShows(film, film.after(), steps.get(steps.size() - 1).to());
    steps.forEach(step -> assertRectangles(film, step));
    return film;
  }

  /** Returns a film with a flip, a port that slides, a new label and an edit at each end. */
  public static Film eventful(String label) {
    return of(
        elk(
            "a 0 0 80 30 " + label,
            "b -100 90 60 30",
            "c 10 90 60 30",
            "d 120 90 60 30",
            "old 120 0 60 30",
            "ab:a>b 20 30 20 60 -70 60 -70 90",
            "ac:a>c 40 30 40 90",
            "ad:a>d 60 30 60 60 150 60 150 90",
            "x:old>d 170 30 170 90"),
        elk(
            "a 0 50 80 30 " + label,
            "b 150 0 60 30",
            "c 150 50 90 30 renamed",
            "d 150 100 60 30",
            "new 0 130 60 30",
            "ab:a>b 40 50 40 15 150 15",
            "ac:a>c 80 65 150 65",
            "ad:a>d 80 75 110 75 110 115 150 115",
            "y:a>new 30 80 30 130"));
  }

  /**
   * Returns what Graphviz draws for a diamond in a cluster, a node that shows nothing, and a dashed
   * edge with a label. The diamond has the given font and fill.
   */
  public static String graphviz(String font, String fill) {
    return """
        {"name": "G", "directed": true, "bb": "0,0,100,140", "_subgraph_cnt": 1,
         "_draw_": [{"op": "C", "color": "#fffff0"}, {"op": "P", "points": [[0, 0], [0, 140], [100, 140], [100, 0]]}],
         "objects": [
          {"_gvid": 0, "name": "cluster_g", "bb": "6,74,94,134", "nodes": [1],
           "_draw_": [{"op": "p", "points": [[6, 74], [6, 134], [94, 134], [94, 74]]}]},
          {"_gvid": 1, "name": "a", "pos": "50,100", "width": "1", "height": "0.5",
           "_draw_": [{"op": "C", "color": "%s"}, {"op": "P", "points": [[50, 118], [14, 100], [50, 82], [86, 100]]},
             {"op": "I", "name": "picture.png"}],
           "_ldraw_": [{"op": "F", "size": 10, "face": "%s"},
             {"op": "T", "pt": [40, 102], "align": "l", "width": 20, "text": "upper"},
             {"op": "T", "pt": [40, 92], "align": "l", "width": 20, "text": "lower"}]},
          {"_gvid": 2, "name": "unseen", "pos": "50,18", "width": "1", "height": "0.5"}],
         "edges": [{"_gvid": 0, "tail": 1, "head": 2, "pos": "e,68,36 68,91 68,91 68,46 68,46",
           "_draw_": [{"op": "S", "style": "dashed"}, {"op": "c", "color": "#0000ff"},
             {"op": "b", "points": [[68, 91], [68, 91], [68, 46], [68, 46]]}],
           "_hdraw_": [{"op": "p", "points": [[72, 46], [68, 36], [64, 46]]}],
           "_ldraw_": [{"op": "T", "pt": [80, 56], "align": "c", "width": 20, "text": "yes"}]}]}"""
        .formatted(fill, font);
  }

  private static void assertShows(Film film, Diagram diagram, Drawing frame) {
    Map<Id, NodeBox> boxes = Rectangles.in(frame, film.boxes());
    for (DiagramNode node : diagram.nodes()) {
      if (film.commonNodes().contains(node.id())) {
        NodeBox shown =
            node.box().isPoint()
                ? NodeBox.at(frame.node(node.id()).position())
                : boxes.get(node.id());
        assertEquals(node.box(), shown);
      }
    }
    Map<Id, List<Point>> pieces = Rectangles.polylines(frame);
    for (DiagramEdge edge : diagram.edges()) {
      if (film.kept().containsKey(edge.name())) {
        List<Point> route = new ArrayList<>(edge.route().subList(0, 1));
        for (Id id : film.kept().get(edge.name())) {
          List<Point> piece = pieces.get(id);
          route.addAll(
              piece.get(0).equals(route.get(route.size() - 1))
                  ? piece
                  : EdgeRoutes.reversed(piece));
        }
        assertEquals(edge.route(), IdleBends.drop(route), edge.name());
      }
    }
  }

  /** Unlike the product's check, this looks at instants, and compares areas. */
  private static void assertRectangles(Film film, Step step) {
    Map<Id, List<Point>> from = Rectangles.polylines(step.from());
    Map<Id, List<Point>> to = Rectangles.polylines(step.to());
    for (Rational time : Set.of(Rational.of(1, 2), Rational.ONE)) {
      film.boxes()
          .forEach(
              (node, sides) -> {
                List<Point> ring = new ArrayList<>();
                for (Id side : sides) {
                  for (int i = 0; i < from.get(side).size(); i++) {
                    ring.add(from.get(side).get(i).towards(to.get(side).get(i), time));
                  }
                }
                NodeBox hull = NodeBox.hull(ring);
                Rational area = hull.width().multiply(hull.height());
                assertEquals(area.add(area), EdgeRoutes.shoelace(ring), node + " dents");
              });
    }
  }
}
