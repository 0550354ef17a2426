package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** A drawing under construction, on the integer grid. Nodes and edges are known by their index. */
final class LatticeDrawing {
  final List<LatticePoint> nodes = new ArrayList<>();
  final List<Route> edges = new ArrayList<>();

  /** An edge. */
  record Route(int source, int target, List<LatticePoint> bends) {}

  int node(LatticePoint place) {
    nodes.add(place);
    return nodes.size() - 1;
  }

  void edge(int source, int target, LatticePoint... bends) {
    edges.add(new Route(source, target, List.of(bends)));
  }

  /** Adds a node and an edge to it, and returns the node. */
  int extend(int from, LatticePoint place, LatticePoint... bends) {
    int node = node(place);
    edge(from, node, bends);
    return node;
  }

  /** Adds an edge along the whole line, with bends only where it turns. */
  void edgeAlong(int source, int target, List<LatticePoint> line) {
    List<LatticePoint> kept =
        IdleBends.drop(
            line,
            Comparator.comparingLong(LatticePoint::x),
            Comparator.comparingLong(LatticePoint::y));
    edges.add(new Route(source, target, List.copyOf(kept.subList(1, kept.size() - 1))));
  }

  /** Returns the path along the line that has its nodes at these indices. */
  static LatticeDrawing path(List<LatticePoint> line, List<Integer> stops) {
    LatticeDrawing path = new LatticeDrawing();
    for (int i = 0; i < stops.size(); i++) {
      path.node(line.get(stops.get(i)));
      if (i > 0) {
        path.edgeAlong(i - 1, i, line.subList(stops.get(i - 1), stops.get(i) + 1));
      }
    }
    return path;
  }

  /** Returns the path that has a node at every point of the line. */
  static LatticeDrawing path(List<LatticePoint> line) {
    return path(line, IntStream.range(0, line.size()).boxed().toList());
  }

  List<LatticePoint> polyline(Route edge) {
    List<LatticePoint> line = new ArrayList<>();
    line.add(nodes.get(edge.source));
    line.addAll(edge.bends);
    line.add(nodes.get(edge.target));
    return line;
  }

  LatticeDrawing mapped(UnaryOperator<LatticePoint> map) {
    LatticeDrawing image = new LatticeDrawing();
    nodes.forEach(node -> image.node(map.apply(node)));
    for (Route edge : edges) {
      image.edges.add(new Route(edge.source, edge.target, edge.bends.stream().map(map).toList()));
    }
    return image;
  }

  LatticeDrawing copy() {
    return mapped(cell -> cell);
  }

  LatticeDrawing turned(int quarters) {
    return mapped(cell -> cell.turned(quarters)).compacted();
  }

  /** Replaces coordinates by their ranks. */
  LatticeDrawing compacted() {
    long[] columns = distinct(LatticePoint::x);
    long[] rows = distinct(LatticePoint::y);
    return mapped(
        cell ->
            new LatticePoint(
                Arrays.binarySearch(columns, cell.x()), Arrays.binarySearch(rows, cell.y())));
  }

  /** Returns the values of a coordinate in increasing order. */
  long[] distinct(ToLongFunction<LatticePoint> coordinate) {
    return Stream.concat(nodes.stream(), edges.stream().flatMap(edge -> edge.bends.stream()))
        .mapToLong(coordinate)
        .sorted()
        .distinct()
        .toArray();
  }

  Drawing drawing() {
    List<Node> drawnNodes = new ArrayList<>();
    for (LatticePoint node : nodes) {
      drawnNodes.add(new Node(Id.of("v" + drawnNodes.size()), Point.of(node.x(), node.y())));
    }
    List<Edge> drawnEdges = new ArrayList<>();
    for (Route edge : edges) {
      drawnEdges.add(
          new Edge(
              Id.of("e" + drawnEdges.size()),
              drawnNodes.get(edge.source).id(),
              drawnNodes.get(edge.target).id(),
              edge.bends.stream().map(bend -> Point.of(bend.x(), bend.y())).toList()));
    }
    return new Drawing(drawnNodes, drawnEdges);
  }
}
