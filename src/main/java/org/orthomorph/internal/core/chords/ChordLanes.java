package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Lanes;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.operations.MovablePoint;
import org.orthomorph.paper.operations.Redrawing;

/**
 * Gives each segment of overlapping chords a line of its own. Which of two chords lies to the right
 * of the other is the same in every drawing, and {@link Chord#encloses} tells it. It takes O(m log
 * m) time for m segments.
 */
final class ChordLanes {
  private ChordLanes() {}

  /**
   * A segment as a sweep along its line sees it, on a grid that is twice as fine. An odd end turns
   * towards a vertex, and reaches a little further so that it overlaps all that ends there too.
   */
  private record Swept(EdgeSegment segment, Chord chord, boolean withSweep, int start, int end)
      implements Lanes.Occupant<Swept> {
    static Swept of(EdgeSegment segment, Chord chord, Direction sweep) {
      int from = segment.from().towards(sweep);
      int to = segment.to().towards(sweep);
      int low = Math.min(from, to);
      int high = Math.max(from, to);
      return new Swept(
          segment,
          chord,
          from < to,
          2 * low - Math.floorMod(low, 2),
          2 * high + Math.floorMod(high, 2));
    }

    @Override
    public int sideOf(Swept other) {
      return chord == other.chord ? 0 : chord.encloses(other.chord) == withSweep ? 1 : -1;
    }
  }

  /** Takes a drawing whose last edges are the chords. Only their inner segments have even lines. */
  static LevelledDrawing parted(LevelledDrawing overlapping, List<Chord> chords) {
    List<DrawnEdge> edges = overlapping.drawing().edges();
    Redrawing redrawing = new Redrawing(overlapping.drawing());
    for (Direction sweep : List.of(Direction.SOUTH, Direction.EAST)) {
      Axis across = sweep.axis().other();
      Map<Integer, List<Swept>> lines = new HashMap<>();
      for (int i = 0; i < chords.size(); i++) {
        for (EdgeSegment segment : edges.get(edges.size() - chords.size() + i).segments()) {
          if (segment.runsAlong(sweep.axis()) && segment.start(across) % 2 == 0) {
            lines
                .computeIfAbsent(segment.start(across), line -> new ArrayList<>())
                .add(Swept.of(segment, chords.get(i), sweep));
          }
        }
      }
      for (List<Swept> line : lines.values()) {
        int lane = 0;
        for (Swept swept : Lanes.fromRightToLeft(line)) {
          List<MovablePoint> points = redrawing.pointsOf(swept.segment().curve());
          points.get(swept.segment().index()).offset(across.increasing(), lane);
          points.get(swept.segment().index() + 1).offset(across.increasing(), lane++);
        }
      }
    }
    return overlapping.redrawn(redrawing.finish().after());
  }
}
