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

  private final PieceNumbers numbers;

  /** What crosses each piece, piece after piece, and in order along each. */
  private final List<Piece> others;

  /** For each piece and one more, where its part of that list starts. */
  private final int[] firstOther;

  /*@ private invariant cells.size() == drawing.graph().vertices().size(); @*/

  /** Takes a drawing without idle bends, in which no two pieces overlap. */
  public Arrangement(WiredDrawing drawing) {
    List<Piece> pieces = drawing.pieces();
    this.drawing = drawing;
    this.crossings = Collections.unmodifiableList(Sweeps.<Piece>crossings(pieces, pieces));
    this.cells = cells(drawing);
    PieceNumbers numbering = new PieceNumbers(drawing);
    int[] starts = new int[pieces.size() + 1];
    for (Crossing<Piece> crossing : crossings) {
      starts[numbering.of(crossing.horizontal()) + 1]++;
      starts[numbering.of(crossing.vertical()) + 1]++;
    }
    for (int number = 0; number < pieces.size(); number++) {
      starts[number + 1] += starts[number];
    }
    // The sweep finds the crossings of a piece from left to right, or from the bottom up.
    Piece[] inOrder = new Piece[2 * crossings.size()];
    int[] found = new int[pieces.size()];
    for (Axis axis : Axis.values()) {
      for (Crossing<Piece> crossing : crossings) {
        Piece own = crossing.along(axis);
        int number = numbering.of(own);
        int earlier = found[number]++;
        boolean ascends = own.start(axis) < own.end(axis);
        inOrder[ascends ? starts[number] + earlier : starts[number + 1] - 1 - earlier] =
            crossing.along(axis.other());
      }
    }
    this.numbers = numbering;
    this.firstOther = starts;
    this.others = List.of(inOrder);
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
    int number = numbers.of(piece);
    int start = firstOther[number];
    return start == firstOther[number + 1]
        ? List.of()
        : others.subList(start, firstOther[number + 1]);
  }

  /** Returns what one of this drawing's edges or wires crosses, in order along it. */
  public List<Meeting> along(Curve curve) {
    int first = numbers.of(curve.piece(0));
    int end = first + curve.path().segmentCount();
    List<Meeting> meetings = new ArrayList<>(firstOther[end] - firstOther[first]);
    for (int number = first; number < end; number++) {
      Piece own = curve.piece(number - first);
      for (int i = firstOther[number]; i < firstOther[number + 1]; i++) {
        meetings.add(new Meeting(own, others.get(i)));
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
    List<Piece> links = across(firstCrossedSegment(half));
    return !links.isEmpty()
            && links.get(half.isForward() ? 0 : links.size() - 1) instanceof Link link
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
