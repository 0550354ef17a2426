package org.orthomorph.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.core.geometry.PieceNumbers;
import org.orthomorph.internal.core.geometry.Sweeps;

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
  private final List<Cell> cells;
  private final PieceNumbers numbers;

  /** What crosses each piece, in order along it: piece after piece. */
  private final Piece[] others;

  /** For each piece and one more, where its part of those starts. */
  private final int[] firstOther;

  /*@ private invariant cells.size() == drawing.graph().vertices().size(); @*/

  /** Takes a drawing without idle bends, in which no two pieces overlap. */
  public Arrangement(WiredDrawing drawing) {
    this.drawing = drawing;
    this.cells = cells(drawing);
    List<Piece> all = drawing.pieces();

    this.numbers = new PieceNumbers(drawing);
    int[] pairs = crossingPairs(all);
    this.firstOther = starts(pairs, all.size());
    this.others = partners(pairs, firstOther, all);
  }

  /** Returns the numbers of the two pieces of each crossing, side by side. */
  private static int[] crossingPairs(List<Piece> pieces) {
    IntStream.Builder pairs = IntStream.builder();
    Sweeps.forEachCrossing(
        Axis.HORIZONTAL, pieces, pieces, (one, other) -> pairs.add(one).add(other));
    return pairs.build().toArray();
  }

  private static int[] starts(int[] pairs, int pieceCount) {
    int[] starts = new int[pieceCount + 1];
    for (int piece : pairs) {
      starts[piece + 1]++;
    }
    for (int piece = 0; piece < pieceCount; piece++) {
      starts[piece + 1] += starts[piece];
    }
    return starts;
  }

  /** The pairs come from the left and from below, which is backwards for some pieces. */
  private static Piece[] partners(int[] pairs, int[] starts, List<Piece> pieces) {
    int[] partners = new int[pairs.length];
    int[] next = starts.clone();
    for (int i = 0; i < pairs.length; i += 2) {
      partners[next[pairs[i]]++] = pairs[i + 1];
      partners[next[pairs[i + 1]]++] = pairs[i];
    }
    Piece[] byNumber = pieces.stream().toArray(Piece[]::new);
    Piece[] inOrder = new Piece[partners.length];
    for (int own = 0; own < byNumber.length; own++) {
      int first = starts[own];
      int last = starts[own + 1] - 1;
      boolean ascends = first >= last || byNumber[own].direction().sign() > 0;
      for (int i = first; i <= last; i++) {
        inOrder[i] = byNumber[partners[ascends ? i : first + last - i]];
      }
    }
    return inOrder;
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

  /** Returns the number of crossings. */
  public int crossingCount() {
    return others.length / 2;
  }

  /** Returns how many pieces cross one of this drawing's pieces. */
  public int crossingCount(Piece piece) {
    int number = numbers.of(piece);
    return firstOther[number + 1] - firstOther[number];
  }

  /**
   * Returns a new list of the pieces that cross one of this drawing's pieces, in order along it.
   */
  public List<Piece> across(Piece piece) {
    int number = numbers.of(piece);
    Piece[] crossing = new Piece[firstOther[number + 1] - firstOther[number]];
    System.arraycopy(others, firstOther[number], crossing, 0, crossing.length);
    return Arrays.asList(crossing);
  }

  /** Returns what one of this drawing's edges or wires crosses, in order along it. */
  public List<Meeting> along(Curve curve) {
    int first = numbers.of(curve.piece(0));
    int count = curve.path().segmentCount();
    List<Meeting> meetings = new ArrayList<>(firstOther[first + count] - firstOther[first]);
    for (int index = 0; index < count; index++) {
      Piece own = curve.piece(index);
      for (int i = firstOther[first + index]; i < firstOther[first + index + 1]; i++) {
        meetings.add(new Meeting(own, others[i]));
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
      if (passed == last || crossingCount(segment) > 0) {
        return segment;
      }
    }
  }
}
