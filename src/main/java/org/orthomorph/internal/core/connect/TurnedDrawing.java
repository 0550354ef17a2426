package org.orthomorph.internal.core.connect;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.connect.Attachment.AtVertex;
import org.orthomorph.internal.core.connect.Attachment.OnEdge;
import org.orthomorph.internal.core.embedding.HalfEdgeSegment;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Vertex;

/**
 * A drawing that is turned clockwise by some quarters, on a grid with room between its ranks.
 * Connectors favour the direction from west to east, so each turn gives others to choose from.
 * Obstacles have even coordinates, and connectors run in the odd rows.
 */
/*@ pure @*/ record TurnedDrawing(RankedDrawing ranked, int quarters) {
  /** The distance between neighbouring ranks. */
  static final int RANK = 32;

  /** The distance of an attachment from the start of its segment. */
  static final int INSET = RANK / 4;

  /** The length of the vertical segment by which a connector leaves a horizontal one. */
  static final int STUB = RANK / 8;

  private GridPoint place(GridPoint ranks) {
    return new GridPoint(
        Math.multiplyExact(RANK, ranks.towards(Direction.EAST.turned(quarters))),
        Math.multiplyExact(RANK, ranks.towards(Direction.NORTH.turned(quarters))));
  }

  GridPoint position(Vertex vertex) {
    return place(ranked.position(vertex));
  }

  List<Turn> turns(HalfEdge half) {
    return ranked.path(half).turns();
  }

  List<HalfEdgeSegment> segments(HalfEdge half) {
    return IntStream.range(0, ranked.path(half).segmentCount())
        .mapToObj(index -> segment(half, index))
        .toList();
  }

  HalfEdgeSegment segment(HalfEdge half, int index) {
    OrthogonalPath path = ranked.path(half);
    return new HalfEdgeSegment(half, place(path.point(index)), place(path.point(index + 1)));
  }

  /** Returns where a connector ends. */
  GridPoint point(Attachment attachment) {
    if (attachment instanceof OnEdge at) {
      Segment segment = segment(at.half(), at.segment());
      return segment.from().moved(segment.direction(), INSET);
    }
    return position(((AtVertex) attachment).vertex());
  }

  /** Returns the direction in which a connector leaves an edge. */
  Direction facing(OnEdge at) {
    return ranked.path(at.half()).direction(at.segment()).turned(-quarters).turned(at.side());
  }

  /** Returns where a connector first runs horizontally: at the attachment, or after a stub. */
  GridPoint stubEnd(Attachment attachment) {
    return attachment instanceof OnEdge at && facing(at).axis() == Axis.VERTICAL
        ? point(at).moved(facing(at), STUB)
        : point(attachment);
  }

  /** Tells whether a connector may run east, or west, from {@link #stubEnd}. */
  boolean isOpenTo(Attachment attachment, Direction direction) {
    return !(attachment instanceof OnEdge at) || facing(at) != direction.opposite();
  }

  /** Returns the turn that a connector makes as it runs on from an attachment in a direction. */
  Turn turnAfter(Attachment attachment, Direction direction) {
    return attachment instanceof OnEdge at ? facing(at).turnTo(direction) : Turn.STRAIGHT;
  }

  /** Tells whether both have the same order of coordinates: the paper's similar drawings. */
  boolean isSimilarTo(TurnedDrawing other) {
    return pointsFromFirstVertex().equals(other.pointsFromFirstVertex());
  }

  private List<GridPoint> pointsFromFirstVertex() {
    GridPoint origin = position(ranked.graph().vertices().get(0));
    return Stream.concat(
            ranked.graph().vertices().stream().map(ranked::position),
            ranked.graph().edges().stream()
                .flatMap(e -> ranked.path(e.forward()).points().stream()))
        .map(this::place)
        .map(point -> new GridPoint(point.x() - origin.x(), point.y() - origin.y()))
        .toList();
  }
}
