package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.SOUND_SCENE;

import java.util.Arrays;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.UnifiedGraph;

/** Where a scene has its vertices. The ends of edge e are numbered 2e and 2e + 1. */
final class Vertices {
  static final int NONE = -1;

  private final Segments segments;
  private final int[] vertexOfEnd;
  private final int[] points;
  private final int[] degrees;

  /** Refutes a scene unless the edges of each vertex end in one place. */
  Vertices(UnifiedGraph graph, Segments segments) {
    if (segments.edgeCount() != graph.edgeCount()) {
      throw SOUND_SCENE.fails("it has %s edges, not %s", segments.edgeCount(), graph.edgeCount());
    }
    this.segments = segments;
    vertexOfEnd = new int[2 * graph.edgeCount()];
    points = new int[graph.vertexCount()];
    degrees = new int[graph.vertexCount()];
    for (int end = 0; end < vertexOfEnd.length; end++) {
      int edge = end / 2;
      int vertex = end % 2 == 0 ? graph.firstVertex(edge) : graph.secondVertex(edge);
      int point = end % 2 == 0 ? segments.first(edge) : segments.last(edge);
      if (degrees[vertex]++ > 0 && !coincide(segments, point, points[vertex])) {
        throw SOUND_SCENE.fails(
            "vertex %s is both at %s and at %s",
            vertex, segments.describePoint(points[vertex]), segments.describePoint(point));
      }
      vertexOfEnd[end] = vertex;
      points[vertex] = point;
    }
    if (Arrays.stream(degrees).anyMatch(degree -> degree == 0)) {
      throw SOUND_SCENE.fails("a vertex has no edge");
    }
  }

  private static boolean coincide(Segments segments, int one, int other) {
    return segments.coordinate(Axis.HORIZONTAL, one) == segments.coordinate(Axis.HORIZONTAL, other)
        && segments.coordinate(Axis.VERTICAL, one) == segments.coordinate(Axis.VERTICAL, other);
  }

  int count() {
    return points.length;
  }

  /** Returns one of the points that lie at a vertex. */
  int point(int vertex) {
    return points[vertex];
  }

  int degree(int vertex) {
    return degrees[vertex];
  }

  int ofEnd(int end) {
    return vertexOfEnd[end];
  }

  /** Returns the vertex of each end, which the caller must not change. */
  int[] ofEnds() {
    return vertexOfEnd;
  }

  /** Returns the vertex at a point, or {@link #NONE} for a bend or a point of a wire. */
  int at(int point) {
    if (!segments.isOnEdge(point)) {
      return NONE;
    }
    int edge = segments.path(point);
    if (point == segments.first(edge)) {
      return ofEnd(2 * edge);
    }
    return point == segments.last(edge) ? ofEnd(2 * edge + 1) : NONE;
  }

  String describe(int vertex) {
    return "vertex " + vertex + " at " + segments.describePoint(point(vertex));
  }
}
