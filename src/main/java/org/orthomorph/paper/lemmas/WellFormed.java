package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * What the paper takes for granted (Section 2): the drawing is planar and orthogonal, and its wires
 * span it and meet things only by crossing them. The other checks rely on this one.
 */
final class WellFormed {
  private static final Lemma LEMMA = Lemma.WELL_FORMED;

  /** A vertex as a segment of length zero. */
  private record VertexPoint(Vertex vertex, GridPoint from) implements Segment {
    @Override
    public GridPoint to() {
      return from;
    }

    @Override
    public String toString() {
      return vertex + " at " + from;
    }
  }

  private WellFormed() {}

  /** Counts the segments and links; the extreme is the number of links. */
  static Finding check(WiredDrawing drawing) {
    List<Piece> pieces = drawing.pieces();
    return misshapenCurve(drawing)
        .or(() -> misplacedVertex(drawing))
        .or(() -> pointOffTheGrid(drawing))
        .or(() -> faultOnTheFrame(drawing, WireFamily.LR))
        .or(() -> faultOnTheFrame(drawing, WireFamily.TB))
        .or(() -> touch(drawing, pieces))
        .or(() -> crossingOfEdges(drawing))
        .orElse(LEMMA.holds(pieces.size(), drawing.linkCount()));
  }

  private static Optional<Finding> misshapenCurve(WiredDrawing drawing) {
    for (Curve curve : drawing.curves()) {
      for (Piece piece : curve.path().alternates() ? List.<Piece>of() : curve.pieces()) {
        if (piece.runsAlong(Axis.HORIZONTAL) == piece.runsAlong(Axis.VERTICAL)) {
          return fault("%s is neither horizontal nor vertical", piece);
        }
        if (piece.index() > 0 && curve.piece(piece.index() - 1).axis() == piece.axis()) {
          return fault("%s does not start with a quarter turn", piece);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> misplacedVertex(WiredDrawing drawing) {
    Graph graph = drawing.graph();
    for (Vertex vertex : graph.vertices()) {
      if (graph.leaving(vertex).isEmpty()) {
        return fault("%s has no edge", vertex);
      }
      for (HalfEdge half : graph.leaving(vertex)) {
        OrthogonalPath path = drawing.drawn(half.edge()).path();
        GridPoint start = half.isForward() ? path.first() : path.last();
        if (!start.equals(drawing.position(vertex))) {
          return fault("%s is both at %s and at %s", vertex, drawing.position(vertex), start);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> pointOffTheGrid(WiredDrawing drawing) {
    for (Curve curve : drawing.curves()) {
      OrthogonalPath path = curve.path();
      for (int i = 0; i <= path.segmentCount(); i++) {
        if (path.coordinate(i, Axis.HORIZONTAL) < 0 || path.coordinate(i, Axis.VERTICAL) < 0) {
          return fault("%s of %s lies outside the grid", path.point(i), curve);
        }
      }
    }
    return Optional.empty();
  }

  /** A family's wires run from one side of the frame to the other, and nothing else is on those. */
  private static Optional<Finding> faultOnTheFrame(WiredDrawing drawing, WireFamily family) {
    if (drawing.wires(family).isEmpty()) {
      return Optional.empty();
    }
    Direction onwards = family.direction();
    int start = drawing.wires(family).get(0).path().first().towards(onwards);
    int end = drawing.wires(family).get(0).path().last().towards(onwards);
    for (Curve curve : drawing.curves()) {
      OrthogonalPath path = curve.path();
      int firstInside = 0;
      if (curve instanceof Wire wire && wire.family() == family) {
        if (path.first().towards(onwards) != start
            || path.last().towards(onwards) != end
            || path.direction(0) != onwards) {
          return fault("%s does not span the frame", wire);
        }
        firstInside = 1;
      }
      for (int i = firstInside; i <= path.segmentCount() - firstInside; i++) {
        int progress = onwards.sign() * path.coordinate(i, onwards.axis());
        if (progress <= start || progress >= end) {
          return fault(
              "%s of %s is not strictly between the ends of the %s-wires",
              path.point(i), curve, family);
        }
      }
    }
    return Optional.empty();
  }

  /** Pieces on one line share a point only where edges share a vertex. */
  private static Optional<Finding> touch(WiredDrawing drawing, List<Piece> pieces) {
    List<Segment> all = new ArrayList<>(pieces);
    drawing.graph().vertices().forEach(v -> all.add(new VertexPoint(v, drawing.position(v))));
    return Sweeps.firstTouch(all, WellFormed::meetInAVertex)
        .flatMap(touch -> fault("%s touches %s", touch.first(), touch.second()));
  }

  private static boolean meetInAVertex(Segment one, Segment other) {
    boolean atFrom = one.from().equals(other.from()) || one.from().equals(other.to());
    GridPoint common = atFrom ? one.from() : one.to();
    return vertexAt(common, one).isPresent()
        && vertexAt(common, one).equals(vertexAt(common, other));
  }

  private static Optional<Vertex> vertexAt(GridPoint end, Segment segment) {
    if (segment instanceof EdgeSegment part) {
      if (part.index() == 0 && end.equals(part.from())) {
        return Optional.of(part.edge().first());
      }
      if (part.index() == part.curve().path().bendCount() && end.equals(part.to())) {
        return Optional.of(part.edge().second());
      }
    }
    return segment instanceof VertexPoint point ? Optional.of(point.vertex()) : Optional.empty();
  }

  private static Optional<Finding> crossingOfEdges(WiredDrawing drawing) {
    return Sweeps.<EdgeSegment>firstCrossing(drawing.segments())
        .flatMap(crossing -> fault("%s crosses %s", crossing.horizontal(), crossing.vertical()));
  }

  private static Optional<Finding> fault(String sentence, Object... objects) {
    return Optional.of(LEMMA.refutedBy(sentence, objects));
  }
}
