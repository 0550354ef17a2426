package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/** Small drawings as text. The path "1,2 E3 N1" starts at (1, 2), goes 3 east and then 1 north. */
public final class Sheet {
  private Sheet() {}

  static OrthogonalPath path(String text) {
    String[] words = text.trim().split("[ ,]+");
    GridPoint at = new GridPoint(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
    List<GridPoint> points = new ArrayList<>(List.of(at));
    for (int i = 2; i < words.length; i++) {
      Direction direction = Direction.values()["ENWS".indexOf(words[i].charAt(0))];
      at = moved(at, direction, Integer.parseInt(words[i].substring(1)));
      points.add(at);
    }
    return new OrthogonalPath(points);
  }

  static GridPoint moved(GridPoint point, Direction direction, int distance) {
    Axis axis = direction.axis();
    return GridPoint.of(axis, point.on(axis) + direction.sign() * distance, point.on(axis.other()));
  }

  private static List<OrthogonalPath> paths(String text) {
    return Arrays.stream(text.split(";")).filter(path -> !path.isBlank()).map(Sheet::path).toList();
  }

  /**
   * Takes three lists of paths, parted by semicolons. The vertices are the edges' ends in order.
   */
  public static WiredDrawing drawing(String edges, String lrWires, String tbWires) {
    Map<GridPoint, Vertex> vertices = new HashMap<>();
    Function<GridPoint, Vertex> vertexAt =
        point -> vertices.computeIfAbsent(point, place -> new Vertex(vertices.size()));
    List<GraphEdge> ends = new ArrayList<>();
    for (OrthogonalPath path : paths(edges)) {
      ends.add(
          new GraphEdge(ends.size(), vertexAt.apply(path.first()), vertexAt.apply(path.last())));
    }
    return WiredDrawing.of(
        new Graph(vertices.size(), ends), paths(edges), paths(lrWires), paths(tbWires));
  }

  /** Returns the arrangement of such a drawing, which must be well formed. */
  static Arrangement arranged(String edges, String lrWires, String tbWires) {
    WiredDrawing drawing = drawing(edges, lrWires, tbWires);
    assertEquals(Optional.empty(), WellFormed.check(drawing).counterexample());
    return new Arrangement(drawing);
  }

  static void assertRefutes(Lemma lemma, String witness, Finding finding) {
    assertEquals(
        lemma + ": " + witness,
        finding.lemma() + ": " + finding.counterexample().map(String::valueOf).orElse("holds"));
  }

  static void assertRefutes(Lemma lemma, String witness, List<Finding> findings) {
    assertRefutes(lemma, witness, findings.get(findings.size() - 1));
  }
}
