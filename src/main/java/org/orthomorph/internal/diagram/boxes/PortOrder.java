package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Turn;

/** The cyclic order of the darts round each box, and the faces that it defines. */
final class PortOrder {
  private final Drawing drawing;
  private final List<NodeBox> boxes;
  private final Ports ports;
  private final int[] next;
  private final int[] previous;

  /** How many corners of its box lie between each dart and the previous one. */
  private final int[] cornersBefore;

  PortOrder(Drawing drawing, List<NodeBox> boxes, Ports ports) {
    this.drawing = drawing;
    this.boxes = boxes;
    this.ports = ports;
    next = new int[2 * drawing.edges().size()];
    previous = new int[next.length];
    cornersBefore = new int[next.length];
    for (int node = 0; node < boxes.size(); node++) {
      List<Ports.Port> around = ports.around(node);
      for (int i = 0; i < around.size(); i++) {
        int following = around.get((i + 1) % around.size()).dart();
        next[around.get(i).dart()] = following;
        previous[following] = around.get(i).dart();
        cornersBefore[following] =
            (i + 1 < around.size() ? around.get(i + 1).side() : around.get(0).side() + 4)
                - around.get(i).side();
      }
    }
  }

  Drawing drawing() {
    return drawing;
  }

  Edge edge(int dart) {
    return drawing.edges().get(dart / 2);
  }

  Id tail(int dart) {
    return dart % 2 == 0 ? edge(dart).source() : edge(dart).target();
  }

  Id head(int dart) {
    return tail(dart ^ 1);
  }

  /**
   * Returns the dart that follows counterclockwise. The face to a dart's left lies between them.
   */
  int next(int dart) {
    return next[dart];
  }

  /** Returns the darts of a box counterclockwise, from the given one. */
  List<Integer> around(int first) {
    List<Integer> darts = new ArrayList<>(List.of(first));
    for (int dart = next(first); dart != first; dart = next(dart)) {
      darts.add(dart);
    }
    return darts;
  }

  /** Returns the darts that have each component's outer face to their left. */
  List<List<Integer>> outerFaces() {
    List<List<Integer>> faces = new ArrayList<>();
    boolean[] seen = new boolean[next.length];
    for (int first = 0; first < next.length; first++) {
      List<Integer> face = new ArrayList<>();
      int turns = 0;
      for (int dart = first; !seen[dart]; dart = previous[dart ^ 1]) {
        seen[dart] = true;
        face.add(dart);
        turns += turnsAlong(dart) + 2 - cornersBefore[dart ^ 1];
      }
      // An inner face's walk turns once round to the left, and an outer face's to the right.
      if (turns < 0) {
        faces.add(face);
      }
    }
    return faces;
  }

  private int turnsAlong(int dart) {
    List<Point> route = IdleBends.drop(ports.route(dart / 2));
    int[] sums =
        Turn.sumsAlong(
            IntStream.range(1, route.size())
                .mapToObj(i -> Direction.between(route.get(i - 1), route.get(i)))
                .toList());
    return (dart % 2 == 0 ? 1 : -1) * sums[sums.length - 1];
  }

  /** Returns the least id among the other nodes inside a loop. */
  Optional<String> leastInside(int loop) {
    List<Point> ring = curve(loop);
    return drawing.nodes().stream()
        .filter(
            node -> !node.id().equals(tail(loop)) && EdgeRoutes.surrounds(ring, node.position()))
        .map(node -> node.id().text())
        .min(Comparator.naturalOrder());
  }

  /** Returns a dart's route from centre to centre, straight within the boxes. */
  private List<Point> curve(int dart) {
    List<Point> route = ports.route(dart / 2);
    List<Point> curve = new ArrayList<>();
    curve.add(boxes.get(drawing.indexOf(tail(dart))).centre());
    curve.addAll(dart % 2 == 0 ? route : EdgeRoutes.reversed(route));
    curve.add(boxes.get(drawing.indexOf(head(dart))).centre());
    return curve;
  }
}
