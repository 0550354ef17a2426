package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;

/**
 * A box as a cycle through its ports, with the corners as bends.
 *
 * @param node the diagram's node
 * @param ports counterclockwise; a box without edges has one all the same
 */
record BoxOutline(Id node, NodeBox box, List<BoxPort> ports) {
  /**
   * A node on an outline.
   *
   * @param side the left turns from east to the direction in which its edge leaves, counted without
   *     wrapping: from one port to the next it grows by the number of corners between them
   * @param onward the edge of the outline that leads to the next port
   */
  record BoxPort(Id id, int side, Id onward) {
    Direction direction() {
      return Direction.EAST.turned(side);
    }

    BoxPort onSide(int other) {
      return new BoxPort(id, other, onward);
    }
  }

  /** Returns the corner between a side and the next one counterclockwise. */
  Point cornerAfter(int side) {
    return box.cornerAfter(Direction.EAST.turned(side));
  }

  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (BoxPort port : ports) {
      boolean last = edges.size() == ports.size() - 1;
      BoxPort next = ports.get(last ? 0 : edges.size() + 1);
      List<Point> corners = new ArrayList<>();
      for (int side = port.side; side < next.side + (last ? 4 : 0); side++) {
        corners.add(cornerAfter(side));
      }
      edges.add(new Edge(port.onward, port.id, next.id, corners));
    }
    return edges;
  }
}
