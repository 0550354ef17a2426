package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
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

/**
 * Slides ports round the corners of their boxes, after Biedl, Lubiw and Spalding-Jamieson (arXiv
 * 2409.04074). See proofs-notes/boxes.md.
 */
final class PortSlides {
  private static final Rational HALF = Rational.of(1, 2);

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
      Point foot = Headings.moved(start, side, lane);
      Point overCorner = Headings.moved(corner, side, lane);
      if (step < turn) {
        return new Stance(start, side, List.of());
      }
      if (step == turn) {
        return new Stance(atEnd ? corner : start, side, List.of(atEnd ? overCorner : foot, foot));
      }
      Rational past = step == turn + 1 && !atEnd ? Rational.ZERO : lane;
      Point at = Headings.moved(corner, side + 2, past);
      return new Stance(
          at,
          side + way,
          List.of(
              Headings.moved(at, side + way, past),
              Headings.moved(overCorner, side + way, past),
              foot));
    }
  }

  private PortSlides() {}

  /** Returns the diagram with each box that has a port at a corner grown a little. */
  static PlaneDiagram offCorners(PlaneDiagram diagram) {
    Map<Id, Stance> stances = new HashMap<>();
    List<BoxOutline> outlines = new ArrayList<>();
    for (BoxOutline outline : diagram.outlines()) {
      NodeBox box = outline.box();
      if (nearestToCorner(outline, diagram).signum() == 0) {
        Rational margin = Clearance.round(outline, diagram);
        box = box.grown(margin, margin);
        for (BoxPort port : outline.ports()) {
          Point at = Headings.moved(position(port, diagram), port.side(), margin);
          stances.put(port.id(), new Stance(at, port.side(), List.of()));
        }
      }
      outlines.add(new BoxOutline(outline.node(), box, outline.ports()));
    }
    return with(stances, new PlaneDiagram(diagram.pieces(), outlines));
  }

  /**
   * Hands over the steps that take the ports round their boxes, and returns where they end.
   *
   * @param corners how many each port passes clockwise, such that none overtakes another
   */
  static PlaneDiagram slide(PlaneDiagram diagram, Map<Id, Integer> corners, Consumer<Step> steps) {
    PlaneDiagram current = offCorners(diagram);
    if (!current.equals(diagram)) {
      steps.accept(new Step(diagram.drawing(), current.drawing()));
    }
    Map<Id, Integer> toPass = new HashMap<>(corners);
    while (toPass.values().stream().anyMatch(count -> count != 0)) {
      current = round(current, toPass, steps);
      toPass.replaceAll((port, count) -> count - Integer.signum(count));
    }
    return current;
  }

  /** Takes each port that has corners to pass past one. */
  private static PlaneDiagram round(
      PlaneDiagram diagram, Map<Id, Integer> toPass, Consumer<Step> steps) {
    Map<Id, Passing> passings = new HashMap<>();
    for (BoxOutline outline : diagram.outlines()) {
      for (int way : List.of(1, -1)) {
        List<BoxPort> moving = new ArrayList<>(outline.ports());
        moving.removeIf(port -> toPass.getOrDefault(port.id(), 0) * way >= 0);
        if (!moving.isEmpty()) {
          plan(outline, moving, way, diagram, passings);
        }
      }
    }
    int last = passings.values().stream().mapToInt(Passing::turn).max().orElse(0) + 1;
    for (int step = 0; step <= last; step++) {
      steps.accept(
          new Step(
              frame(diagram, passings, step, false).drawing(),
              frame(diagram, passings, step, true).drawing()));
    }
    return frame(diagram, passings, last, true);
  }

  /** On each side, the port nearest to the corner goes first and takes the outermost lane. */
  private static void plan(
      BoxOutline outline,
      List<BoxPort> moving,
      int way,
      PlaneDiagram diagram,
      Map<Id, Passing> passings) {
    Rational band =
        Clearance.round(outline, diagram).min(nearestToCorner(outline, diagram).multiply(HALF));
    for (BoxPort port : moving) {
      Point corner = outline.cornerAfter(way > 0 ? port.side() : port.side() - 1);
      Function<BoxPort, Rational> toGo = it -> Clearance.between(position(it, diagram), corner);
      List<Rational> queue =
          moving.stream()
              .filter(it -> (it.side() - port.side()) % 4 == 0)
              .map(toGo)
              .sorted()
              .toList();
      int turn = Collections.binarySearch(queue, toGo.apply(port));
      Rational lane = band.multiply(Rational.of(queue.size() - turn, queue.size()));
      passings.put(
          port.id(), new Passing(position(port, diagram), port.side(), way, corner, turn, lane));
    }
  }

  private static Rational nearestToCorner(BoxOutline outline, PlaneDiagram diagram) {
    Rational least = outline.box().width();
    for (BoxPort port : outline.ports()) {
      for (int side : List.of(port.side() - 1, port.side())) {
        least = least.min(Clearance.between(position(port, diagram), outline.cornerAfter(side)));
      }
    }
    return least;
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
