package org.orthomorph.internal.slides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.geometry.Crossing;
import org.orthomorph.internal.geometry.Direction;
import org.orthomorph.internal.geometry.OrthogonalPath;
import org.orthomorph.internal.geometry.Sweeps;
import org.orthomorph.internal.graph.GraphEdge;
import org.orthomorph.internal.graph.HalfEdge;
import org.orthomorph.internal.graph.Vertex;
import org.orthomorph.internal.wires.DrawnEdge;
import org.orthomorph.internal.wires.EdgeSegment;
import org.orthomorph.internal.wires.Piece;
import org.orthomorph.internal.wires.WiredDrawing;

/*@ model import org.orthomorph.internal.lemmas.BendSeparation;
@ model import org.orthomorph.internal.lemmas.ProperWires;
@ model import org.orthomorph.internal.lemmas.RemovableBends;
@*/

/**
 * The first half of the removal of excess bends (Lemma 14), by the paper's move for degree 4, which
 * serves every degree. Where all edges at a vertex bend the same way in its cell, their first
 * segments are offset by ε. That gives each a bend the other way, so that its old first segment is
 * the middle of a zigzag that nothing crosses. {@link MergedSlides} then remove those zigzags.
 *
 * @param leastBends how many bends each edge must have in the cell
 */
public /*@ pure @*/ record RemoveExcessBends(int leastBends) implements Operation {
  @Override
  /*@ requires leastBends() > 0 && before.equals(before.simplified()) && BendSeparation.holds(before);
  @ ensures \result.isPresent() ==> ProperWires.agree(before, \result.get().after())
  @     && RemovableBends.holds(this, before, \result.get().after())
  @     && BendSeparation.holdsButForOffsets(\result.get().after());
  @*/
  public Optional<Move> applyTo(WiredDrawing before) {
    List<HalfEdge> excess = halfEdgesWithExcessBends(before);
    if (excess.isEmpty()) {
      return Optional.empty();
    }
    Redrawing redrawing = new Redrawing(before);
    for (HalfEdge half : excess) {
      DrawnEdge edge = before.drawn(half.edge());
      OrthogonalPath outwards = before.pathOf(half);
      Direction sideways = outwards.direction(1);
      int last = outwards.segmentCount();
      redrawing.pointsOf(edge).get(half.isForward() ? 1 : last - 1).offset(sideways, 1);
      redrawing.insert(
          edge.piece(half.isForward() ? 0 : last - 1),
          outwards.direction(0),
          new MovablePoint(outwards.first()).offset(sideways, 1));
    }
    return Optional.of(redrawing.finish());
  }

  private List<HalfEdge> halfEdgesWithExcessBends(WiredDrawing drawing) {
    Map<GraphEdge, EdgeSegment> crossed = crossedSegments(drawing);
    List<HalfEdge> excess = new ArrayList<>();
    for (Vertex vertex : drawing.graph().vertices()) {
      List<HalfEdge> halves = drawing.graph().leaving(vertex);
      List<Integer> bends = halves.stream().map(half -> bendsInCell(half, crossed)).toList();
      if (Collections.min(bends) >= leastBends || Collections.max(bends) <= -leastBends) {
        excess.addAll(halves);
      }
    }
    return excess;
  }

  /** Returns the left bends between a half-edge's origin and its wires; right ones count as -1. */
  private static int bendsInCell(HalfEdge half, Map<GraphEdge, EdgeSegment> crossed) {
    EdgeSegment segment = crossed.get(half.edge());
    if (segment == null) {
      throw Contract.broken("wires cross just one segment of each edge");
    }
    OrthogonalPath path = segment.curve().path();
    int sum = path.turnSumBefore(segment.index()) - (half.isForward() ? 0 : path.turnSum());
    int bends = half.isForward() ? segment.index() : path.bendCount() - segment.index();
    Contract.check(Math.abs(sum) == bends, "the bends between a vertex and its wires turn alike");
    return sum;
  }

  private static Map<GraphEdge, EdgeSegment> crossedSegments(WiredDrawing drawing) {
    Map<GraphEdge, EdgeSegment> crossed = new HashMap<>();
    for (Axis axis : Axis.values()) {
      for (Crossing<Piece> at :
          Sweeps.<Piece>crossings(axis, drawing.segments(), drawing.links(axis.other()))) {
        EdgeSegment segment = (EdgeSegment) at.along(axis);
        EdgeSegment known = crossed.put(segment.edge(), segment);
        Contract.check(
            known == null || known.index() == segment.index(),
            "wires cross just one segment of each edge");
      }
    }
    return crossed;
  }
}
