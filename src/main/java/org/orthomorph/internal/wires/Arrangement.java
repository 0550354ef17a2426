package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.Crossing;
import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.OrthogonalPath;
import org.orthomorph.internal.geometry.Sweeps;
import org.orthomorph.internal.geometry.Turn;
import org.orthomorph.internal.graph.HalfEdge;
import org.orthomorph.internal.graph.Vertex;

/**
 * Where the edges and wires of a planar drawing cross, and in which cell each vertex lies. It is
 * found from the paths alone, in O((m + k) log m) time for m pieces and k crossings.
 */
public final /*@ pure @*/ class Arrangement {
  /** A crossing as it is met along one curve: that curve's piece, and the other one. */
  public record Meeting(Piece own, Piece other) {
    /*@ private invariant own.crosses(other); @*/
  }

  private final WiredDrawing drawing;
  private final List<Crossing<Piece>> crossings;
  private final List<Cell> cells;

  /** For each curve and each of its pieces, what crosses that piece, in order along it. */
  private final List<List<List<Piece>>> across = new ArrayList<>();

  /*@ private invariant cells.size() == drawing.graph().vertices().size(); @*/

  /** Takes a drawing without idle bends, in which no two pieces overlap. */
  public Arrangement(WiredDrawing drawing) {
    List<Piece> pieces = drawing.pieces();
    this.drawing = drawing;
    this.crossings = Collections.unmodifiableList(Sweeps.<Piece>crossings(pieces, pieces));
    this.cells = cells(drawing);
    for (Curve curve : drawing.curves()) {
      across.add(new ArrayList<>(Collections.nCopies(curve.path().segmentCount(), List.of())));
    }
    for (Crossing<Piece> crossing : crossings) {
      for (Axis axis : Axis.values()) {
        Piece piece = crossing.along(axis);
        List<List<Piece>> ofCurve = across.get(place(drawing, piece.curve()));
        if (ofCurve.get(piece.index()).isEmpty()) {
          ofCurve.set(piece.index(), new ArrayList<>(2));
        }
        ofCurve.get(piece.index()).add(crossing.along(axis.other()));
      }
    }
    // The sweep finds the crossings of a piece from left to right, or from the bottom up.
    for (Piece piece : pieces) {
      List<Piece> others = across.get(place(drawing, piece.curve())).get(piece.index());
      if (others.size() > 1 && piece.direction().sign() < 0) {
        Collections.reverse(others);
      }
    }
  }

  /** Returns where a curve is in {@link WiredDrawing#curves()}. */
  private static int place(WiredDrawing drawing, Curve curve) {
    if (curve instanceof Wire wire) {
      int earlierWires = wire.family() == WireFamily.LR ? 0 : drawing.lrWires().size();
      return drawing.edges().size() + earlierWires + wire.index();
    }
    return ((DrawnEdge) curve).edge().index();
  }

  private static List<Cell> cells(WiredDrawing drawing) {
    List<GridPoint> positions = drawing.graph().vertices().stream().map(drawing::position).toList();
    Map<GridPoint, Link> toTheLeft =
        Sweeps.firstHits(positions, Axis.VERTICAL, drawing.links(WireFamily.TB, s -> s % 2 == 0));
    Map<GridPoint, Link> below =
        Sweeps.firstHits(positions, Axis.HORIZONTAL, drawing.links(WireFamily.LR, s -> s % 2 == 0));
    return positions.stream()
        .map(at -> new Cell(wiresBefore(toTheLeft.get(at)), wiresBefore(below.get(at))))
        .toList();
  }

  /** The heading of the nearest link tells on which side of its wire a point lies. */
  private static int wiresBefore(@Nullable Link nearest) {
    return nearest == null ? 0 : nearest.wire().index() + (nearest.spirality() % 4 == 0 ? 1 : 0);
  }

  /** Returns the drawing with its wires. */
  public WiredDrawing drawing() {
    return drawing;
  }

  /** Returns all crossings, from left to right. */
  public List<Crossing<Piece>> crossings() {
    return crossings;
  }

  /** Returns the pieces that cross one of this drawing's pieces, in order along it. */
  public List<Piece> across(Piece piece) {
    List<Piece> others = across.get(place(drawing, piece.curve())).get(piece.index());
    return others.isEmpty() ? others : Collections.unmodifiableList(others);
  }

  /** Returns what one of this drawing's edges or wires crosses, in order along it. */
  public List<Meeting> along(Curve curve) {
    List<Meeting> meetings = new ArrayList<>();
    List<List<Piece>> ofCurve = across.get(place(drawing, curve));
    for (int index = 0; index < ofCurve.size(); index++) {
      for (Piece other : ofCurve.get(index)) {
        meetings.add(new Meeting(curve.piece(index), other));
      }
    }
    return meetings;
  }

  /** Returns the cell of a vertex. */
  public Cell cellOf(Vertex vertex) {
    return cells.get(vertex.index());
  }

  /** Returns the link through which a half-edge leaves the cell of its origin, if it does. */
  public Optional<Link> firstLink(HalfEdge half) {
    List<Piece> others = across(firstCrossedSegment(half));
    return !others.isEmpty()
            && others.get(half.isForward() ? 0 : others.size() - 1) instanceof Link link
        ? Optional.of(link)
        : Optional.empty();
  }

  /** Returns the turns that a half-edge takes in the cell of its origin, from the origin on. */
  public List<Turn> bendsInCell(HalfEdge half) {
    EdgeSegment crossed = firstCrossedSegment(half);
    OrthogonalPath path = crossed.curve().path();
    List<Turn> turns = new ArrayList<>();
    if (half.isForward()) {
      for (int bend = 1; bend <= crossed.index(); bend++) {
        turns.add(path.turnAt(bend));
      }
    } else {
      for (int bend = path.bendCount(); bend > crossed.index(); bend--) {
        turns.add(path.turnAt(bend).reversed());
      }
    }
    return turns;
  }

  /** Returns a new map from each half-edge to the number of its {@link #bendsInCell}. */
  public Map<HalfEdge, Integer> bendCounts() {
    Map<HalfEdge, Integer> counts = new LinkedHashMap<>();
    drawing.graph().halfEdges().forEach(half -> counts.put(half, bendsInCell(half).size()));
    return counts;
  }

  /** Returns the half-edge's last segment if nothing crosses it. */
  private EdgeSegment firstCrossedSegment(HalfEdge half) {
    DrawnEdge edge = drawing.drawn(half.edge());
    int last = edge.path().bendCount();
    for (int passed = 0; ; passed++) {
      EdgeSegment segment = edge.piece(half.isForward() ? passed : last - passed);
      if (passed == last || !across(segment).isEmpty()) {
        return segment;
      }
    }
  }
}
