package org.orthomorph.internal.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The cyclic order of the darts round each box, and the faces that it defines. */
final class PortOrder {
  private final Drawing drawing;
  private final List<NodeBox> boxes;
  private final Ports ports;
  private final int[] next;
  private final int[] previous;

  PortOrder(Drawing drawing, List<NodeBox> boxes, Ports ports) {
    this.drawing = drawing;
    this.boxes = boxes;
    this.ports = ports;
    next = new int[2 * drawing.edges().size()];
    previous = new int[next.length];
    for (int node = 0; node < boxes.size(); node++) {
      List<Ports.Port> around = ports.around(node);
      for (int i = 0; i < around.size(); i++) {
        int following = around.get((i + 1) % around.size()).dart();
        next[around.get(i).dart()] = following;
        previous[following] = around.get(i).dart();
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

  /** Returns the darts that have each component's outer face, which has no area, to their left. */
  List<List<Integer>> outerFaces() {
    List<List<Integer>> faces = new ArrayList<>();
    boolean[] seen = new boolean[next.length];
    for (int first = 0; first < next.length; first++) {
      List<Integer> face = new ArrayList<>();
      Rational area = Rational.ZERO;
      for (int dart = first; !seen[dart]; dart = previous[dart ^ 1]) {
        seen[dart] = true;
        face.add(dart);
        area = area.add(EdgeRoutes.shoelace(curve(dart)));
      }
      if (!face.isEmpty() && area.signum() <= 0) {
        faces.add(face);
      }
    }
    return faces;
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
