package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;

/**
 * The part of the unified graph that users see, which is all of it but the ties.
 *
 * @param graph the unified graph
 * @param nodes how many of its first vertices are the user's nodes
 * @param edges how many of its first edges make up the user's edges
 */
record Visible(UnifiedGraph graph, int nodes, int edges) {
  /** A point of an edge at which users see something: a node or a true bend. */
  record Landmark(int edge, int point) {}

  boolean isNode(int edge, boolean atEnd) {
    return vertex(edge, atEnd) < nodes;
  }

  /** Returns the landmarks of a scene, some of them more than once. */
  List<Landmark> landmarks(Scene scene) {
    int[] axesAtVertex = new int[graph.vertexCount()];
    for (int edge = 0; edge < edges; edge++) {
      Polyline line = scene.edges().get(edge).simplified();
      axesAtVertex[vertex(edge, false)] |= axisBit(line, 0);
      axesAtVertex[vertex(edge, true)] |= axisBit(line, line.segments() - 1);
    }
    List<Landmark> landmarks = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Polyline line = scene.edges().get(edge);
      for (int end : new int[] {0, line.segments()}) {
        if (isNode(edge, end > 0) || Integer.bitCount(axesAtVertex[vertex(edge, end > 0)]) == 2) {
          landmarks.add(new Landmark(edge, end));
        }
      }
      int arriving = 0;
      for (int point = 0; edge < edges && point < line.segments(); point++) {
        int leaving = axisBit(line, point);
        if (Integer.bitCount(arriving | leaving) == 2) {
          landmarks.add(new Landmark(edge, point));
        }
        arriving = leaving == 0 ? arriving : leaving;
      }
    }
    return landmarks;
  }

  private int vertex(int edge, boolean atEnd) {
    return atEnd ? graph.secondVertex(edge) : graph.firstVertex(edge);
  }

  /** Returns 1 for a horizontal segment, 2 for a vertical one, and 0 for one of length zero. */
  private static int axisBit(Polyline line, int segment) {
    return (line.x(segment) == line.x(segment + 1) ? 0 : 1)
        | (line.y(segment) == line.y(segment + 1) ? 0 : 2);
  }
}
