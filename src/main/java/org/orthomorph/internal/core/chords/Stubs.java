package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.operations.MovablePoint;
import org.orthomorph.paper.operations.Redrawing;

/**
 * Turns ports by a quarter, and changes the drawing only by breaking ties. A port gets a
 * <em>stub</em>, a first segment of length ε, and its old first segment moves aside by ε.
 *
 * <pre>
 *   *                +-*
 *   |                |         An edge of level 1 with its two stubs of
 *   |       ->       |         level 0. It is now the middle of a zigzag.
 *   *              *-+
 * </pre>
 *
 * <p>The time is that of ranking the coordinates.
 */
final class Stubs {
  private Stubs() {}

  /** The drawing with its stubs, and where each of its points comes from. */
  record Added(LevelledDrawing after, Move move) {}

  /** Gives each port of level ±k a stub of level ±(k − 1). */
  /*@ requires k >= 1 && k == before.topLevel();
  @ ensures \result.after().graph().halfEdges().stream()
  @     .allMatch(port -> Math.abs(\result.after().level(port)) < k);
  @*/
  static Added below(int k, LevelledDrawing before) {
    int[] turns = new int[2 * before.graph().edges().size()];
    for (HalfEdge port : before.graph().halfEdges()) {
      int level = before.level(port);
      turns[port.index()] = Math.abs(level) == k ? -Integer.signum(level) : 0;
    }
    return add(turns, before);
  }

  /**
   * Frees the directions in which chords will leave. Where an edge has taken one, each port of that
   * vertex turns towards the chord's level.
   */
  static Added forChords(Rectangulation target, LevelledDrawing before) {
    int[] turns = new int[2 * before.graph().edges().size()];
    for (GraphEdge chord : target.chords()) {
      for (HalfEdge end : List.of(chord.forward(), chord.backward())) {
        int level = before.chordLevel(end.origin());
        Direction needed = target.direction(end).turned(level);
        List<HalfEdge> ports = before.graph().leaving(end.origin());
        if (ports.stream().anyMatch(port -> before.direction(port) == needed)) {
          ports.forEach(port -> turns[port.index()] = Integer.signum(level - before.level(port)));
        }
      }
    }
    return add(turns, before);
  }

  /** Takes for each port 1 for a quarter turn to the left, -1 for one to the right, or 0. */
  private static Added add(int[] turns, LevelledDrawing before) {
    int[] dx = vertexOffsets(Axis.HORIZONTAL, turns, before);
    int[] dy = vertexOffsets(Axis.VERTICAL, turns, before);
    Redrawing redrawing = new Redrawing(before.drawing());
    List<Integer> levels = new ArrayList<>();
    for (DrawnEdge edge : before.drawing().edges()) {
      List<MovablePoint> points = redrawing.pointsOf(edge);
      int last = points.size() - 1;
      for (HalfEdge port : List.of(edge.edge().forward(), edge.edge().backward())) {
        int vertex = port.origin().index();
        MovablePoint end = points.get(port.isForward() ? 0 : last);
        end.offset(Direction.EAST, dx[vertex]).offset(Direction.NORTH, dy[vertex]);
        Direction leaving = before.direction(port);
        MovablePoint tip = new MovablePoint(end.start());
        tip.offset(Direction.EAST, dx[vertex]).offset(Direction.NORTH, dy[vertex]);
        tip.offset(leaving.turned(Turn.LEFT), turns[port.index()]);
        if (turns[port.index()] != 0) {
          redrawing.insert(edge.piece(port.isForward() ? 0 : last - 1), leaving, tip);
        }
        if (last > 1) {
          Axis across = leaving.axis().other();
          points.get(port.isForward() ? 1 : last - 1).set(across, tip.on(across));
        }
      }
      HalfEdge first = edge.edge().forward();
      levels.add(before.level(first) + turns[first.index()]);
    }
    Move move = redrawing.finish();
    return new Added(new LevelledDrawing(move.after(), before.headings(), levels), move);
  }

  /**
   * Returns by how many ε each vertex moves along an axis. A straight edge across that axis joins
   * the tips of its two stubs, so the offsets add up along each row of such edges.
   */
  private static int[] vertexOffsets(Axis axis, int[] turns, LevelledDrawing before) {
    Direction onwards = axis.increasing().turned(Turn.RIGHT);
    List<HalfEdge> straight = new ArrayList<>();
    for (DrawnEdge edge : before.drawing().edges()) {
      if (edge.path().bendCount() == 0 && edge.path().direction(0).axis() != axis) {
        boolean isForward = edge.path().direction(0) == onwards;
        straight.add(new HalfEdge(edge.edge(), isForward));
      }
    }
    int[] offsets = new int[before.graph().vertices().size()];
    for (HalfEdge port :
        CountingSort.<HalfEdge>by(
            it -> before.drawing().position(it.origin()).towards(onwards), straight)) {
      offsets[port.destination().index()] =
          offsets[port.origin().index()] + turns[port.index()] + turns[port.twin().index()];
    }
    return offsets;
  }
}
