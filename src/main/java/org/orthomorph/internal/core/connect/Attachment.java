package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Vertex;

/** Where a connector meets the user's graph, in terms that hold in both drawings. */
sealed interface Attachment {
  /** A vertex without an edge. */
  /*@ pure @*/ record AtVertex(Vertex vertex) implements Attachment {}

  /**
   * One side of a point near the start of a segment. It needs no free port at any vertex.
   *
   * @param segment counted along the half-edge, which makes the same turns up to it in both
   *     drawings, so that a hidden node there changes no rotation
   */
  /*@ pure @*/ record OnEdge(HalfEdge half, int segment, Turn side) implements Attachment {
    /*@ private invariant segment >= 0 && (side == Turn.LEFT || side == Turn.RIGHT); @*/
  }

  /** Returns the attachment on a face that is farthest west in both drawings, and faces best. */
  static OnEdge westernmost(TurnedDrawing source, TurnedDrawing target, Face face, Direction best) {
    List<OnEdge> candidates = new ArrayList<>();
    for (HalfEdge side : face.walk()) {
      // Those counted from the second end must follow the others, in both drawings.
      int room = 1 + Math.min(source.segments(side).size(), target.segments(side).size());
      for (HalfEdge half : List.of(side.edge().forward(), side.edge().backward())) {
        int unlike = Arrays.mismatch(source.turns(half).toArray(), target.turns(half).toArray());
        int count = Math.min(room, 1 + (unlike < 0 ? source.turns(half).size() : unlike));
        for (int segment = 0; segment < count; segment++) {
          candidates.add(new OnEdge(half, segment, half.equals(side) ? Turn.LEFT : Turn.RIGHT));
        }
        room -= count;
      }
    }
    return Collections.min(
        candidates,
        Comparator.<OnEdge>comparingLong(at -> (long) source.point(at).x() + target.point(at).x())
            .thenComparingInt(
                at ->
                    Math.abs(best.turnTo(source.facing(at)).quarters())
                        + Math.abs(best.turnTo(target.facing(at)).quarters())));
  }
}
