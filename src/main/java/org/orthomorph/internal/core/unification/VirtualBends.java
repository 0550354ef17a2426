package org.orthomorph.internal.core.unification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.orthomorph.internal.core.embedding.HalfEdgeSegment;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Spacing;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.StraightLineDrawing;

/** Subdivides each segment of one drawing into as many edges as it has pairs (Section 2). */
final class VirtualBends {
  private VirtualBends() {}

  /**
   * Returns the nodes and then, edge after edge, the true and the virtual bends.
   *
   * @param pairs those of each edge
   * @param side which of a pair's segments is in this drawing
   */
  static StraightLineDrawing subdivide(
      RankedDrawing drawing, List<List<SegmentPair>> pairs, ToIntFunction<SegmentPair> side) {
    List<Point> positions =
        new ArrayList<>(drawing.drawing().nodes().stream().map(Node::position).toList());
    for (GraphEdge edge : drawing.graph().edges()) {
      List<HalfEdgeSegment> segments = drawing.segments(edge.forward());
      int[] parts = new int[segments.size()];
      pairs.get(edge.index()).forEach(pair -> parts[side.applyAsInt(pair)]++);
      for (int i = 0; i < parts.length; i++) {
        if (i > 0) {
          positions.add(drawing.exact(segments.get(i).from()));
        }
        positions.addAll(within(segments.get(i), parts[i] - 1, drawing));
      }
    }
    return new StraightLineDrawing(positions);
  }

  /**
   * Takes coordinates in use if there are enough, since each new one in the target costs a wire.
   */
  /*@ ensures \result.stream().distinct().count() == count; @*/
  private static List<Point> within(Segment segment, int count, RankedDrawing drawing) {
    Axis axis = segment.axis();
    List<Rational> inUse = drawing.ranking().on(axis).values();
    int low = segment.low(axis);
    int gaps = segment.high(axis) - low;
    List<Rational> values =
        gaps > count
            ? LongStream.rangeClosed(1, count)
                .mapToObj(i -> inUse.get(low + (int) (i * gaps / (count + 1))))
                .toList()
            : Spacing.between(inUse.get(low), inUse.get(low + gaps), count);
    Point from = drawing.exact(segment.from());
    List<Point> bends = new ArrayList<>();
    for (Rational value : values) {
      bends.add(axis == Axis.HORIZONTAL ? new Point(value, from.y()) : new Point(from.x(), value));
    }
    if (segment.direction() != axis.increasing()) {
      Collections.reverse(bends);
    }
    return bends;
  }
}
