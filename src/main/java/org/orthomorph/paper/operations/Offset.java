package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * The <i>offset</i>: the first half of the removal of excess bends (Lemma 14), by the paper's move
 * for degree 4, which serves every degree. Where all edges at a vertex bend the same way in its
 * cell, their first segments are offset by ε. That gives each a bend the other way, so that its old
 * first segment is the middle of a zigzag that nothing crosses. {@link MergedSlides} then remove
 * those zigzags.
 *
 * @param leastBends how many bends each edge must have in the cell
 */
public /*@ pure @*/ record Offset(int leastBends) implements Operation {
  /** Refuses a number that is not positive. */
  public Offset {
    Preconditions.require(leastBends > 0, "an edge has a bend to lose");
  }

  @Override
  /*@ requires Lemma.BEND_SEPARATION.check(before).holds();
  @ ensures \result.isEmpty() || Lemma.PROPER_WIRES.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.EQUAL_CROSSING_SPIRALITY.check(\result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.BEND_SEPARATION.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.CONSTANT_BENDS.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.REMOVABLE_BENDS.check(this, before, \result.after()).holds();
  @*/
  public Move applyTo(WiredDrawing before) {
    Preconditions.requireNoIdleBends(before);
    List<HalfEdge> excess = halfEdgesWithExcessBends(before);
    if (excess.isEmpty()) {
      return Move.none(before);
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
    return redrawing.finish();
  }

  private List<HalfEdge> halfEdgesWithExcessBends(WiredDrawing drawing) {
    Arrangement arrangement = new Arrangement(drawing);
    for (DrawnEdge edge : drawing.edges()) {
      Preconditions.require(
          edge.segments().stream().filter(it -> arrangement.crossingCount(it) > 0).count() == 1,
          "wires cross just one segment of each edge");
    }
    List<HalfEdge> excess = new ArrayList<>();
    for (Vertex vertex : drawing.graph().vertices()) {
      List<HalfEdge> halves = drawing.graph().leaving(vertex);
      List<List<Turn>> bends = halves.stream().map(arrangement::bendsInCell).toList();
      if (bends.stream().allMatch(turns -> turns.size() >= leastBends)
          && bends.stream().flatMap(List::stream).distinct().count() == 1) {
        excess.addAll(halves);
      }
    }
    return excess;
  }

  @Override
  public String toString() {
    return "the offset for the removal of excess bends";
  }
}
