package org.orthomorph.paper.lemmas;

import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.kernel.SlideMap;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.ZigzagSlide;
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

  /** Returns the morph of the pair that is kept for a section. */
  public static Run section(int number, Schedule schedule) {
    Path folder = Path.of("proofs-notes", "care", String.valueOf(number));
    return new Run(
        Orthomorph.readDrawing(folder.resolve("source.json")),
        Orthomorph.readDrawing(folder.resolve("target.json")),
        schedule);
  }

  /** Returns a vertex of degree 2 whose edges' bends in its cell differ by so many, if any. */
  public static Optional<Vertex> withBendDifference(int difference, WiredDrawing drawing) {
    Arrangement arrangement = new Arrangement(drawing);
    return drawing.graph().vertices().stream()
        .filter(
            vertex -> {
              int[] bends =
                  drawing.graph().leaving(vertex).stream()
                      .mapToInt(half -> arrangement.bendsInCell(half).size())
                      .toArray();
              return bends.length == 2 && Math.abs(bends[0] - bends[1]) == difference;
            })
        .findFirst();
  }

  /** Tells whether slides take a vertex past one that was higher. */
  static boolean hasOvertaking(Run run) {
    List<Vertex> vertices = run.target.graph().vertices();
    for (Run.Change change : run.changes(MergedSlides.class)) {
      Axis axis = ((MergedSlides) change.operation()).axis();
      for (Vertex p : vertices) {
        for (Vertex q : vertices) {
          if (change.before().position(p).on(axis) < change.before().position(q).on(axis)
              && change.after().position(p).on(axis) > change.after().position(q).on(axis)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tells whether one of some merged slides changes the length of another's link. */
  static boolean hasSlidesThatStretchEachOther(Run run) {
    for (Run.Change change : run.changes(MergedSlides.class)) {
      List<Zigzag> zigzags = ((MergedSlides) change.operation()).zigzagsIn(change.before());
      for (Zigzag slid : zigzags) {
        if (zigzags.stream()
            .anyMatch(
                other ->
                    !other.equals(slid)
                        && rise(other.leftBend(), slid) != rise(other.rightBend(), slid))) {
          return true;
        }
      }
    }
    return false;
  }

  private static long rise(GridPoint point, Zigzag slid) {
    Direction up = slid.up();
    return SlideMap.height(
            point.towards(slid.right()),
            point.towards(up),
            slid.leftBend().towards(slid.right()),
            slid.leftBend().towards(up),
            slid.rightBend().towards(up))
        - point.towards(up);
  }

  /** Tells whether a link is slid that two wires cross. */
  static boolean hasLinkAcrossTwoWires(Run run) {
    for (Run.Change change : run.changes(MergedSlides.class)) {
      for (Zigzag zigzag : ((MergedSlides) change.operation()).zigzagsIn(change.before())) {
        List<Piece> crossers = new ZigzagSlide(zigzag).crossersIn(change.before());
        if (crossers.stream().filter(Link.class::isInstance).count() > 1) {
          return true;
        }
      }
    }
    return false;
  }
}
