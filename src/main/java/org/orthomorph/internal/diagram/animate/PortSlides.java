package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.animate.BoxOutline.BoxPort;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;

/**
 * Slides ports round the corners of their boxes, after Biedl, Lubiw and Spalding-Jamieson (arXiv
 * 2409.04074). See proofs-notes/boxes.md.
 */
final class PortSlides {

  /** The share of its band by which a box grows, which is too little to look swollen. */
  private static final Rational GROWTH = Rational.of(1, 8);

  /** Where a port is, and the bends that its edge has gained, from the port outwards. */
  private record Stance(Point at, int side, List<Point> detour) {}

  /**
   * One port passing one corner: up to it in one step, and along the next side in the step after.
   *
   * @param way 1 for counterclockwise, -1 for clockwise
   * @param turn how many ports pass the same corner before it
   * @param lane how far from the box its detour runs
   */
  private record Passing(Point start, int side, int way, Point corner, int turn, Rational lane) {
    /** Returns the stance at the start or the end of a step. */
    Stance stance(int step, boolean atEnd) {
      Point foot = moved(start, side, lane);
      Point overCorner = moved(corner, side, lane);
      if (step < turn) {
        return new Stance(start, side, List.of());
      }
      if (step == turn) {
        return new Stance(atEnd ? corner : start, side, List.of(atEnd ? overCorner : foot, foot));
      }
      Rational past = step == turn + 1 && !atEnd ? Rational.ZERO : lane;
      Point at = moved(corner, side + 2, past);
      return new Stance(
          at,
          side + way,
          List.of(moved(at, side + way, past), moved(overCorner, side + way, past), foot));
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final Map<Id, Rational> lanes = new HashMap<>();
  private PlaneDiagram current;

  private PortSlides(PlaneDiagram diagram) {
    current = diagram;
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns where the steps end. */
  Drawing end() {
    return current.drawing();
  }

  /** Returns the narrowest lane of each port that moves, as a share of its box's shorter side. */
  Map<Id, Rational> lanes() {
    return lanes;
  }

  /** Returns the diagram with each box that has a port at a corner grown a little. */
  static PlaneDiagram offCorners(PlaneDiagram diagram) {
    if (diagram.outlines().stream().noneMatch(it -> hasPortAtCorner(it, diagram))) {
      return diagram;
    }
    Clearance clearance = new Clearance(diagram);
    Map<Id, Stance> stances = new HashMap<>();
    List<BoxOutline> outlines = new ArrayList<>();
    for (BoxOutline outline : diagram.outlines()) {
      NodeBox box = outline.box();
      if (hasPortAtCorner(outline, diagram)) {
        Rational margin = clearance.round(box, outline, outline.ports()).multiply(GROWTH);
        box = box.grown(margin, margin);
        for (BoxPort port : outline.ports()) {
          Point at = moved(position(port, diagram), port.side(), margin);
          stances.put(port.id(), new Stance(at, port.side(), List.of()));
        }
      }
      outlines.add(new BoxOutline(outline.node(), box, outline.ports()));
    }
    return with(stances, new PlaneDiagram(diagram.pieces(), outlines));
  }

  /**
   * Takes the ports round their boxes.
   *
   * @param corners how many each port passes clockwise, such that none overtakes another
   */
  static PortSlides of(PlaneDiagram diagram, Map<Id, Integer> corners) {
    PortSlides slides = new PortSlides(offCorners(diagram));
    if (!slides.current.equals(diagram)) {
      slides.steps.add(new Step(diagram.drawing(), slides.end()));
    }
    Map<Id, Integer> toPass = new HashMap<>(corners);
    while (toPass.values().stream().anyMatch(count -> count != 0)) {
      slides.round(toPass);
      toPass.replaceAll((port, count) -> count - Integer.signum(count));
    }
    return slides;
  }

  /** Takes each port that has corners to pass past one. */
  private void round(Map<Id, Integer> toPass) {
    Clearance clearance = new Clearance(current);
    Map<Id, Passing> passings = new HashMap<>();
    for (BoxOutline outline : current.outlines()) {
      for (Direction side : Direction.values()) {
        List<BoxPort> onSide =
            outline.ports().stream().filter(it -> it.direction() == side).toList();
        for (int way : List.of(1, -1)) {
          passings.putAll(
              plan(
                  outline,
                  onSide,
                  port -> toPass.getOrDefault(port.id(), 0) * way < 0,
                  way,
                  clearance));
        }
      }
    }
    int last = passings.values().stream().mapToInt(Passing::turn).max().orElse(0) + 1;
    for (int step = 0; step <= last; step++) {
      steps.add(
          new Step(
              frame(current, passings, step, false).drawing(),
              frame(current, passings, step, true).drawing()));
    }
    current = frame(current, passings, last, true);
  }

  /** Of a side's ports, that nearest to the corner goes first and takes the outermost lane. */
  private Map<Id, Passing> plan(
      BoxOutline outline,
      List<BoxPort> onSide,
      Predicate<BoxPort> moves,
      int way,
      Clearance clearance) {
    List<BoxPort> queue = new ArrayList<>(onSide.stream().filter(moves).toList());
    if (queue.isEmpty()) {
      return Map.of();
    }
    PlaneDiagram diagram = current;
    Point corner = outline.cornerAfter(queue.get(0).side() - (way > 0 ? 0 : 1));
    queue.sort(Comparator.comparing(port -> Clearance.between(position(port, diagram), corner)));
    NodeBox stretch = NodeBox.hull(List.of(corner, position(queue.get(queue.size() - 1), diagram)));
    Rational band = clearance.round(stretch, outline, onSide);
    Rational shorterSide = outline.box().width().min(outline.box().height());
    Map<Id, Passing> passings = new HashMap<>();
    for (BoxPort port : queue) {
      int turn = passings.size();
      Rational lane = band.multiply(Rational.of(queue.size() - turn, queue.size()));
      passings.put(
          port.id(), new Passing(position(port, diagram), port.side(), way, corner, turn, lane));
      lanes.merge(port.id(), lane.divide(shorterSide), Rational::min);
    }
    return passings;
  }

  private static boolean hasPortAtCorner(BoxOutline outline, PlaneDiagram diagram) {
    List<Point> corners = Stream.of(Direction.values()).map(outline.box()::cornerAfter).toList();
    return outline.ports().stream().anyMatch(port -> corners.contains(position(port, diagram)));
  }

  /** Returns a point moved out of a side, which counts as in {@link BoxPort}. */
  private static Point moved(Point point, int side, Rational distance) {
    Direction direction = Direction.EAST.turned(side);
    Rational by = distance.multiply(Rational.of(direction.sign()));
    return direction.axis() == Axis.HORIZONTAL
        ? new Point(point.x().add(by), point.y())
        : new Point(point.x(), point.y().add(by));
  }

  private static Point position(BoxPort port, PlaneDiagram diagram) {
    return diagram.pieces().node(port.id()).position();
  }

  private static PlaneDiagram frame(
      PlaneDiagram diagram, Map<Id, Passing> passings, int step, boolean atEnd) {
    Map<Id, Stance> stances = new HashMap<>();
    passings.forEach((port, passing) -> stances.put(port, passing.stance(step, atEnd)));
    return with(stances, diagram);
  }

  private static PlaneDiagram with(Map<Id, Stance> stances, PlaneDiagram diagram) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : diagram.pieces().nodes()) {
      Stance stance = stances.get(node.id());
      nodes.add(stance == null ? node : node.withPosition(stance.at));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : diagram.pieces().edges()) {
      List<Point> bends = new ArrayList<>(detour(stances, edge.source()));
      bends.addAll(edge.bends());
      bends.addAll(EdgeRoutes.reversed(detour(stances, edge.target())));
      edges.add(edge.withBends(bends));
    }
    List<BoxOutline> outlines = new ArrayList<>();
    for (BoxOutline outline : diagram.outlines()) {
      List<BoxPort> ports = new ArrayList<>();
      for (BoxPort port : outline.ports()) {
        Stance stance = stances.get(port.id());
        ports.add(stance == null ? port : port.onSide(stance.side));
      }
      outlines.add(new BoxOutline(outline.node(), outline.box(), ports));
    }
    return new PlaneDiagram(new Drawing(nodes, edges), outlines);
  }

  private static List<Point> detour(Map<Id, Stance> stances, Id port) {
    Stance stance = stances.get(port);
    return stance == null ? List.of() : stance.detour;
  }
}
