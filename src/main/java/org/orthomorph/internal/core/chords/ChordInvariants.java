package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/** What holds of the drawing between any two steps. Checking it takes O(m log m) time. */
final /*@ pure @*/ class ChordInvariants {
  private record VertexAt(Vertex vertex, GridPoint from) implements Segment {
    @Override
    public GridPoint to() {
      return from;
    }
  }

  private ChordInvariants() {}

  /** Throws unless the drawing is planar, and its levels are those of its turns and angles. */
  static void check(LevelledDrawing levelled) {
    WiredDrawing drawing = levelled.drawing();
    for (DrawnEdge edge : drawing.edges()) {
      OrthogonalPath path = edge.path();
      Contract.check(
          path.alternates()
              && path.first().equals(drawing.position(edge.edge().first()))
              && path.last().equals(drawing.position(edge.edge().second())),
          "each edge is an orthogonal path between its vertices");
      Contract.check(
          path.direction(0) == levelled.direction(edge.edge().forward()),
          "each segment is turned from the target by its level");
    }
    for (Vertex vertex : drawing.graph().vertices()) {
      Contract.check(
          anglesAgree(drawing.graph().leaving(vertex), levelled),
          "each angle differs from the target's by the difference of its levels");
    }
    List<Segment> all = new ArrayList<>(drawing.segments());
    Contract.check(Sweeps.firstCrossing(all).isEmpty(), "no two edges or chords cross");
    drawing.graph().vertices().forEach(v -> all.add(new VertexAt(v, drawing.position(v))));
    Contract.check(
        Sweeps.firstTouch(all, ChordInvariants::shareAVertex).isEmpty(),
        "edges and chords meet only in their vertices");
  }

  /** An angle of the target plus that difference must be a proper angle again, not just mod 4. */
  private static boolean anglesAgree(List<HalfEdge> ports, LevelledDrawing levelled) {
    HalfEdge first = ports.get(0);
    for (int i = 1; i < ports.size(); i++) {
      HalfEdge other = ports.get(i);
      int inTarget = levelled.heading(first).angleTo(levelled.heading(other));
      int now = levelled.direction(first).angleTo(levelled.direction(other));
      if (now != inTarget + levelled.level(other) - levelled.level(first)) {
        return false;
      }
    }
    return true;
  }

  private static boolean shareAVertex(Segment one, Segment other) {
    if (one instanceof EdgeSegment segment) {
      return segment.index() == 0 && endsIn(other, segment.edge().first())
          || isLast(segment) && endsIn(other, segment.edge().second());
    }
    return endsIn(other, ((VertexAt) one).vertex());
  }

  private static boolean endsIn(Segment any, Vertex vertex) {
    if (any instanceof EdgeSegment segment) {
      return segment.index() == 0 && segment.edge().first().equals(vertex)
          || isLast(segment) && segment.edge().second().equals(vertex);
    }
    return ((VertexAt) any).vertex().equals(vertex);
  }

  private static boolean isLast(EdgeSegment segment) {
    return segment.index() == segment.curve().path().bendCount();
  }
}
