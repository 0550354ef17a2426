package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.core.connect.Attachment.OnEdge;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Turn;

/**
 * A face less the components that it contains, and where its connectors are attached.
 *
 * @param boundary the faces, one of each component with an edge, whose walks bound it
 * @param root the attachment on the containing face; the unbounded region has none
 * @param terminals one attachment on each contained component
 */
/*@ pure @*/ record Region(List<Face> boundary, Optional<OnEdge> root, List<Attachment> terminals) {
  /*@ private invariant terminals.size() >= (root.isPresent() ? 1 : 2); @*/

  private record Obstacle(GridPoint from, GridPoint to) implements Segment {}

  /** Cuts the region into rectangles, as it lies in one drawing. */
  RectangleGraph decompose(TurnedDrawing drawing) {
    List<Segment> obstacles = new ArrayList<>();
    boundary.forEach(face -> face.walk().forEach(half -> obstacles.addAll(drawing.segments(half))));
    Stream.concat(root.stream(), terminals.stream())
        .forEach(at -> obstacles.add(new Obstacle(drawing.point(at), drawing.stubEnd(at))));
    Optional<Portal> entrance = root.map(at -> rootPortal(drawing, at));
    entrance.ifPresent(obstacles::add);
    Rectangle frame = frameRound(obstacles);
    return RectangleGraph.of(
        new VerticalDecomposition(obstacles, frame),
        entrance.orElse(frame.entry(Direction.EAST)),
        terminals,
        drawing);
  }

  /** Routes branch off to the left, so they start from a stretch of obstacle on that side. */
  private Portal rootPortal(TurnedDrawing drawing, OnEdge at) {
    GridPoint start = drawing.stubEnd(at);
    if (drawing.facing(at).axis() == Axis.HORIZONTAL) {
      Segment segment = drawing.segment(at.half(), at.segment());
      GridPoint end = at.side() == Turn.LEFT ? segment.from() : segment.to();
      return Portal.between(start, end, drawing.facing(at));
    }
    boolean east = drawing.stubEnd(terminals.get(0)).x() > start.x();
    Direction heading = east ? Direction.EAST : Direction.WEST;
    GridPoint end = start.moved(heading.turned(Turn.LEFT), TurnedDrawing.STUB / 2);
    return Portal.between(start, end, heading);
  }

  private static Rectangle frameRound(List<Segment> obstacles) {
    IntSummaryStatistics xs = new IntSummaryStatistics();
    IntSummaryStatistics ys = new IntSummaryStatistics();
    for (Segment obstacle : obstacles) {
      for (GridPoint end : List.of(obstacle.from(), obstacle.to())) {
        xs.accept(end.x());
        ys.accept(end.y());
      }
    }
    int gap = TurnedDrawing.RANK;
    return new Rectangle(
        xs.getMin() - gap, ys.getMin() - gap, xs.getMax() + gap, ys.getMax() + gap);
  }
}
