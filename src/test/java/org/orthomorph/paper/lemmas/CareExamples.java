package org.orthomorph.paper.lemmas;

import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.testing.Sketch;

/** The drawings and runs of proofs-notes/care.md, for its tests and its pictures. */
public final class CareExamples {
  public static final WiredDrawing POINTS_BESIDE_A_LINK =
      drawing("1,2 E1; 4,3 E1", "0,1 E3 N3 E3", "");
  public static final WiredDrawing LINKS_THAT_STRETCH_EACH_OTHER =
      drawing("", "0,1 E2 N2 E1 S2 E5; 0,5 E4 S3 E1 N3 E3", "");
  public static final WiredDrawing LINK_ACROSS_TWO_WIRES =
      drawing("", "0,1 E4 N5 E4", "1,8 S5 E5 S3; 2,8 S4 E5 S4");

  private CareExamples() {}

  /** Returns one edge whose wire spirals in to it, crosses it and spirals out. */
  public static WiredDrawing wound(int laps) {
    int turns = 4 * laps;
    int centre = 2 * laps + 2;
    GridPoint[] points = new GridPoint[2 * turns + 2];
    int x = 0;
    int y = 0;
    for (int link = 0; link <= turns; link++) {
      int reach = (link == turns ? centre : (link + 3) / 2) * (link % 4 < 2 ? -1 : 1);
      x = link % 2 == 1 ? reach : x;
      y = link % 2 == 0 ? reach : y;
      points[turns + 1 + link] = new GridPoint(centre + x, centre + y);
      points[turns - link] = new GridPoint(centre - x, centre - y);
    }
    return WiredDrawing.of(
        QuarterTurn.TARGET.graph(),
        List.of(OrthogonalPath.of(centre - 1, centre, centre + 1, centre)),
        List.of(),
        List.of(new OrthogonalPath(List.of(points))));
  }

  /** Returns the path whose edge i has length ⌈i/2⌉, and which turns left at each vertex. */
  public static Drawing spiral(int edges) {
    long[] spiral = new long[2 * edges + 2];
    for (int i = 1; i <= edges; i++) {
      int step = (i + 1) / 2 * ((i - 1) % 4 < 2 ? 1 : -1);
      spiral[2 * i] = spiral[2 * i - 2] + (i % 2 == 1 ? step : 0);
      spiral[2 * i + 1] = spiral[2 * i - 1] + (i % 2 == 0 ? step : 0);
    }
    return Sketch.path(spiral);
  }

  /** Returns a straight path that heads east. */
  public static Drawing line(int edges) {
    long[] line = new long[2 * edges + 2];
    for (int i = 1; i <= edges; i++) {
      line[2 * i] = i;
    }
    return Sketch.path(line);
  }

  public static Run lineToSpiral(int edges, Schedule schedule) {
    return new Run(line(edges), spiral(edges), schedule);
  }

  /** Returns the morph to a drawing from the same drawing, turned counterclockwise. */
  public static Run turned(Drawing drawing, int quarters, Schedule schedule) {
    return new Run(Sketch.turned(drawing, quarters), drawing, schedule);
  }

  /** Returns a vertex of degree 4, which comes first, and its four leaves. */
  public static Drawing plus() {
    Sketch plus =
        new Sketch()
            .node("c", 0, 0)
            .node("e", 1, 0)
            .node("n", 0, 1)
            .node("w", -1, 0)
            .node("s", 0, -1);
    List.of("e", "n", "w", "s").forEach(leaf -> plus.edge(leaf, "c", leaf));
    return plus.drawing();
  }

  public static Run halfTurnOfAPlus() {
    return turned(plus(), 2, Schedule.PAPER);
  }

  public static Run quarterTurnWithoutRerouting() {
    return turned(Sketch.path(0, 0, 2, 0, 2, 1, 1, 1), 1, Schedule.BASIC);
  }

  public static Run cornerTurnedInsideOut() {
    return new Run(Sketch.path(0, 0, -1, 0, -1, -1), Sketch.path(0, 0, 0, 1, 1, 1), Schedule.FUSED);
  }

  public static Run cornerToLine() {
    return new Run(Sketch.path(0, 0, 1, 0, 1, 1), line(2), Schedule.PAPER);
  }

  public static Run turnedEdge(int quarters) {
    return turned(line(1), quarters, Schedule.PAPER);
  }
}
