package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.BoxOutline.BoxPort;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Turn;

/**
 * All nodes and some edges of a diagram, made planar. Each port becomes a node, and so does each
 * point where edges cross, join or part. A piece is the stretch between two such nodes, and edges
 * that overlap share pieces. Everything is named in the order in which a walk along the edges meets
 * it, so two diagrams whose edges meet alike get the same names.
 */
final class Planarization {
  /** The first two of the overlay's points along a piece, from either end. */
  private record FirstStep(int from, int to) {}

  private record Departure(Id port, Direction side, Rational along) {}

  private final Overlay overlay;
  private final FreshNames nodeNames;
  private final FreshNames edgeNames = new FreshNames(Set.of());
  private final Map<Id, NodeBox> boxes = new HashMap<>();
  private final Map<Integer, Set<Integer>> neighbours = new HashMap<>();
  private final Map<Integer, Id> nodeAt = new HashMap<>();
  private final Map<FirstStep, Id> pieceStartingWith = new HashMap<>();
  private final Map<Id, List<Departure>> departures = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> pieces = new ArrayList<>();
  private final List<BoxOutline> outlines = new ArrayList<>();
  private final Map<String, List<Id>> walks = new LinkedHashMap<>();

  private Planarization(Overlay overlay) {
    this.overlay = overlay;
    this.nodeNames =
        new FreshNames(overlay.diagram().nodes().stream().map(node -> node.id().text()).toList());
  }

  /** Takes edges that are not {@link Overlay#obstructed}. */
  static Planarization of(Overlay overlay, BitSet edges) {
    Planarization result = new Planarization(overlay);
    overlay.diagram().nodes().forEach(result::addNode);
    edges.stream().forEach(result::noteNeighbours);
    edges.stream().forEach(result::walk);
    overlay.diagram().nodes().stream().filter(it -> !it.box().isPoint()).forEach(result::outline);
    return result;
  }

  Planarization keeping(BitSet edges) {
    return of(overlay, edges);
  }

  PlaneDiagram plane() {
    return new PlaneDiagram(new Drawing(nodes, pieces), outlines);
  }

  /** Returns the pieces of each edge, from its source to its target. */
  Map<String, List<Id>> walks() {
    return walks;
  }

  /** Returns the ports or points at which an edge starts and ends. */
  List<Id> ends(int edge) {
    List<Integer> path = overlay.path(edge);
    return List.of(node(path.get(0)), node(path.get(path.size() - 1)));
  }

  private void addNode(DiagramNode node) {
    boxes.put(node.id(), node.box());
    if (node.box().isPoint()) {
      nodes.add(new Node(node.id(), node.box().cornerAfter(Direction.EAST), node.label()));
    }
  }

  private void noteNeighbours(int edge) {
    List<Integer> path = overlay.path(edge);
    for (int i = 1; i < path.size(); i++) {
      neighbours.computeIfAbsent(path.get(i), it -> new HashSet<>()).add(path.get(i - 1));
      neighbours.computeIfAbsent(path.get(i - 1), it -> new HashSet<>()).add(path.get(i));
    }
  }

  private void walk(int index) {
    DiagramEdge edge = overlay.diagram().edges().get(index);
    List<Integer> path = overlay.path(index);
    int last = path.size() - 1;
    addEnd(edge.source(), path.get(0), edge.leaving());
    addEnd(edge.target(), path.get(last), edge.reversed().leaving());
    List<Id> walk = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= last; i++) {
      if (i == last || neighbours.getOrDefault(path.get(i), Set.of()).size() > 2) {
        String name = start == 0 && i == last ? edge.name() : edge.name() + "/" + walk.size();
        walk.add(piece(path.subList(start, i + 1), name));
        start = i;
      }
    }
    walks.put(edge.name(), walk);
  }

  private void addEnd(Id node, int point, Direction side) {
    Point at = overlay.point(point);
    if (boxes.getOrDefault(node, NodeBox.at(at)).isPoint()) {
      nodeAt.put(point, node);
    } else if (!nodeAt.containsKey(point)) {
      nodeAt.put(point, addPort(node, at, side));
    }
  }

  private Id addPort(Id node, Point at, Direction side) {
    List<Departure> known = departures.computeIfAbsent(node, it -> new ArrayList<>());
    Id port = newNode(node + "/port/" + known.size(), at);
    Rational along = side.axis().other().of(at);
    known.add(
        new Departure(port, side, side.turned(Turn.LEFT).sign() > 0 ? along : along.negate()));
    return port;
  }

  private Id newNode(String name, Point at) {
    Id id = Id.of(nodeNames.like(name));
    nodes.add(new Node(id, at));
    return id;
  }

  private Id piece(List<Integer> path, String name) {
    int last = path.size() - 1;
    Id known = pieceStartingWith.get(new FirstStep(path.get(0), path.get(1)));
    if (known != null) {
      return known;
    }
    Id id = Id.of(edgeNames.like(name));
    pieceStartingWith.put(new FirstStep(path.get(0), path.get(1)), id);
    pieceStartingWith.put(new FirstStep(path.get(last), path.get(last - 1)), id);
    List<Point> bends = EdgeRoutes.bends(path.stream().map(overlay::point).toList());
    pieces.add(new Edge(id, node(path.get(0)), node(path.get(last)), bends));
    return id;
  }

  private Id node(int point) {
    return nodeAt.computeIfAbsent(
        point, it -> newNode("hidden/" + nodes.size(), overlay.point(point)));
  }

  private void outline(DiagramNode node) {
    if (!departures.containsKey(node.id())) {
      addPort(node.id(), new Point(node.box().centre().x(), node.box().top()), Direction.NORTH);
    }
    List<Departure> round = new ArrayList<>(departures.getOrDefault(node.id(), List.of()));
    Departure first = round.get(0);
    round.sort(Comparator.comparing(Departure::side).thenComparing(Departure::along));
    List<BoxPort> ports = new ArrayList<>();
    for (int i = round.indexOf(first); ports.size() < round.size(); i++) {
      Departure departure = round.get(i % round.size());
      Id onward = Id.of(edgeNames.like(node.id() + "/side/" + ports.size()));
      ports.add(
          new BoxPort(departure.port, departure.side.ordinal() + 4 * (i / round.size()), onward));
    }
    outlines.add(new BoxOutline(node.id(), node.box(), ports));
  }
}
