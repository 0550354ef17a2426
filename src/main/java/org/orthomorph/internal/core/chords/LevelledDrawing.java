package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/**
 * The drawing under way, with its frame and the chords laid so far. Each of its edges is one
 * segment in the target. A segment's <em>level</em> is the number of quarter turns to the left from
 * that direction to its own, counted without wrapping: it rises by one at a left bend, and falls by
 * one at a right bend. A <em>port</em> is an end of an edge, and has the level of its segment.
 *
 * @param drawing has no wires; only the order of its coordinates matters
 * @param headings each edge's direction in the target
 * @param firstLevels the level of each edge's first segment
 */
/*@ pure @*/ record LevelledDrawing(
    WiredDrawing drawing, List<Direction> headings, List<Integer> firstLevels) {
  /*@ private invariant drawing.wires().isEmpty() && headings.size() == drawing.edges().size()
  @     && firstLevels.size() == headings.size();
  @*/

  /** A chord as it is drawn, with its direction in the target and the level at which it leaves. */
  record Laid(Vertex from, Vertex to, Direction heading, int level, OrthogonalPath path) {}

  Graph graph() {
    return drawing.graph();
  }

  int level(EdgeSegment segment) {
    return firstLevels.get(segment.edge().index())
        + segment.curve().path().turnSumBefore(segment.index());
  }

  int level(HalfEdge port) {
    int first = firstLevels.get(port.edge().index());
    return port.isForward() ? first : first + drawing.drawn(port.edge()).path().turnSum();
  }

  /** Returns where a port heads in the target. */
  Direction heading(HalfEdge port) {
    Direction forward = headings.get(port.edge().index());
    return port.isForward() ? forward : forward.opposite();
  }

  /** Returns where a port heads now. */
  Direction direction(HalfEdge port) {
    return heading(port).turned(level(port));
  }

  /** Returns the largest absolute level. */
  int topLevel() {
    return drawing.segments().stream().mapToInt(it -> Math.abs(level(it))).max().orElse(0);
  }

  /**
   * Returns the level at which a chord leaves a vertex: that of an edge there that is horizontal in
   * the target, or else that of its only edge.
   */
  int chordLevel(Vertex vertex) {
    List<HalfEdge> ports = graph().leaving(vertex);
    for (HalfEdge port : ports) {
      if (heading(port).axis() == Axis.HORIZONTAL) {
        return level(port);
      }
    }
    return level(ports.get(0));
  }

  /** Returns by how many quarter turns the angles at vertices and bends exceed a straight one. */
  long reflexQuarters() {
    long quarters = 0;
    for (DrawnEdge edge : drawing.edges()) {
      quarters += edge.path().bendCount();
    }
    for (Vertex vertex : graph().vertices()) {
      List<HalfEdge> ports = graph().leaving(vertex);
      if (ports.size() == 1) {
        quarters += 2;
      } else if (ports.size() == 2
          && direction(ports.get(0)).axis() != direction(ports.get(1)).axis()) {
        quarters++;
      }
    }
    return quarters;
  }

  /** Tells whether the only reflex angles are those outside the frame's four corners. */
  boolean innerFacesAreRectangles() {
    return reflexQuarters() == 4;
  }

  /** Returns the same edges on other paths that start with the same levels. */
  LevelledDrawing redrawn(WiredDrawing paths) {
    return new LevelledDrawing(paths, headings, firstLevels);
  }

  /** Returns this drawing with more edges. */
  LevelledDrawing with(List<Laid> chords) {
    List<GraphEdge> edges = new ArrayList<>(graph().edges());
    List<OrthogonalPath> paths = Lists.map(drawing.edges(), DrawnEdge::path);
    List<Direction> allHeadings = new ArrayList<>(headings);
    List<Integer> levels = new ArrayList<>(firstLevels);
    for (Laid chord : chords) {
      edges.add(new GraphEdge(edges.size(), chord.from(), chord.to()));
      paths.add(chord.path());
      allHeadings.add(chord.heading());
      levels.add(chord.level());
    }
    Graph larger = new Graph(graph().vertices().size(), edges);
    return new LevelledDrawing(
        WiredDrawing.of(larger, paths, List.of(), List.of()), allHeadings, levels);
  }

  /** Returns this drawing with other coordinates in the same order. */
  LevelledDrawing stretched(IntUnaryOperator x, IntUnaryOperator y) {
    Function<GridPoint, GridPoint> image =
        at -> new GridPoint(x.applyAsInt(at.x()), y.applyAsInt(at.y()));
    return redrawn(
        drawing.redrawn(curve -> new OrthogonalPath(Lists.map(curve.path().points(), image))));
  }

  /** Returns the upper right corner of the frame. */
  GridPoint farCorner() {
    int right = 0;
    int top = 0;
    for (DrawnEdge edge : drawing.edges()) {
      right = Math.max(right, edge.path().last().x());
      top = Math.max(top, edge.path().last().y());
    }
    return new GridPoint(right, top);
  }
}
