package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.Crossing;
import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.Sweeps;
import org.orthomorph.internal.graph.Vertex;

/**
 * Where the edges and wires of a planar drawing cross, and in which cell each vertex lies. It is
 * found from the paths alone, in O((m + k) log m) time for m pieces and k crossings.
 */
public final /*@ pure @*/ class Arrangement {
  /** A crossing as it is met along one curve: that curve's piece, and the other one. */
  public record Meeting(Piece own, Piece other) {}

  private final WiredDrawing drawing;
  private final List<Crossing<Piece>> crossings;
  private final Map<Curve, List<Meeting>> meetings = new IdentityHashMap<>();
  private final List<Cell> cells;

  /** Takes a drawing without idle bends, in which no two pieces overlap. */
  public Arrangement(WiredDrawing drawing) {
    List<Piece> pieces = drawing.pieces();
    this.drawing = drawing;
    this.crossings = Collections.unmodifiableList(Sweeps.<Piece>crossings(pieces, pieces));
    this.cells = cells(drawing);
    for (Crossing<Piece> crossing : crossings) {
      for (Axis axis : Axis.values()) {
        Meeting meeting = new Meeting(crossing.along(axis), crossing.along(axis.other()));
        meetings.computeIfAbsent(meeting.own().curve(), curve -> new ArrayList<>()).add(meeting);
      }
    }
    Comparator<Meeting> alongTheCurve =
        Comparator.<Meeting>comparingInt(meeting -> meeting.own().index())
            .thenComparingInt(meeting -> meeting.other().from().towards(meeting.own().direction()));
    meetings.values().forEach(list -> list.sort(alongTheCurve));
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

  /** Returns what one of this drawing's own edges or wires crosses, in order along it. */
  public List<Meeting> along(Curve curve) {
    return Collections.unmodifiableList(meetings.getOrDefault(curve, List.of()));
  }

  /** Returns the cell of a vertex. */
  public Cell cellOf(Vertex vertex) {
    return cells.get(vertex.index());
  }
}
