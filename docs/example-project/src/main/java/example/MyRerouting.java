package example;

import java.util.Comparator;
import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.BendCreatingSlide;
import org.orthomorph.paper.operations.MovablePoint;
import org.orthomorph.paper.operations.Redrawing;

/**
 * Another way of rerouting one edge: it gets its zigzag before the first of its wires, and all of
 * them go back along the edge to cross the zigzag's middle.
 */
public record MyRerouting(GraphEdge edge) implements Operation {
  @Override
  public Move applyTo(WiredDrawing before) {
    Meeting crossing = crossings(before).get(0);
    Piece segment = crossing.own();
    int sign = Integer.signum(((Link) crossing.other()).spirality());
    Move zigzag = new BendCreatingSlide(segment, segment.low(segment.axis()), sign).applyTo(before);
    return zigzag.then(withDetours(zigzag.after()));
  }

  private WiredDrawing withDetours(WiredDrawing drawing) {
    Piece segment = crossings(drawing).get(0).own();
    Direction back = segment.axis().increasing().opposite();
    GridPoint bend = segment.direction() == back ? segment.to() : segment.from();
    List<Piece> farthestFirst =
        crossings(drawing).stream()
            .map(Meeting::other)
            .sorted(Comparator.comparingInt(link -> link.from().towards(back)))
            .toList();
    Redrawing redrawing = new Redrawing(drawing);
    int depth = 0;
    for (Piece link : farthestFirst) {
      depth++;
      Direction ahead = link.direction();
      GridPoint crossing =
          GridPoint.of(back.axis(), link.from().on(back.axis()), bend.on(ahead.axis()));
      redrawing.insert(
          link,
          ahead,
          new MovablePoint(crossing).offset(ahead, -depth),
          new MovablePoint(bend).offset(back, depth).offset(ahead, -depth),
          new MovablePoint(bend).offset(back, depth).offset(ahead, depth),
          new MovablePoint(crossing).offset(ahead, depth));
    }
    return redrawing.finish().after();
  }

  private List<Meeting> crossings(WiredDrawing drawing) {
    return new Arrangement(drawing).along(drawing.drawn(edge));
  }
}
