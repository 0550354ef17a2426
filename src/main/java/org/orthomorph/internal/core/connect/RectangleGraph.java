package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * The dual of a region's vertical decomposition, as a plane graph. It has a vertex for each
 * rectangle, an edge for each portal between two, and a leaf for the root and for each terminal. A
 * walk in it is a path in the region, up to homotopy. Each of its inner faces surrounds a
 * component.
 */
final /*@ pure @*/ class RectangleGraph {
  private final List<Rectangle> rectangles;
  private final List<Attachment> terminals;

  /** For each edge: the root's first, then the terminals', the spanning tree's and the others. */
  private final List<Portal> portals;

  private final CyclicOrders orders;

  /*@ private invariant portals.size() == orders.graph().edges().size();
  @ private invariant orders.graph().vertices().size() == 1 + terminals.size() + rectangles.size();
  @ private invariant orders.components().size() == 1;
  @*/

  private RectangleGraph(
      VerticalDecomposition decomposition,
      List<Rectangle> rectangles,
      List<Attachment> terminals,
      List<Portal> portals) {
    int leaves = 1 + terminals.size();
    Map<Rectangle, Vertex> vertices = new HashMap<>();
    rectangles.forEach(rectangle -> vertices.put(rectangle, new Vertex(leaves + vertices.size())));
    Function<Portal, Vertex> ahead =
        portal -> Optional.ofNullable(vertices.get(decomposition.ahead(portal))).orElseThrow();
    List<GraphEdge> edges = new ArrayList<>();
    for (Portal portal : portals) {
      int index = edges.size();
      Vertex from = index < leaves ? new Vertex(index) : ahead.apply(portal.reversed());
      edges.add(new GraphEdge(index, from, ahead.apply(portal)));
    }
    Graph graph = new Graph(leaves + rectangles.size(), edges);
    Comparator<HalfEdge> counterclockwise =
        Comparator.comparing(
            half -> portal(portals, half),
            Comparator.comparing(Portal::heading)
                .thenComparingInt(
                    exit -> exit.heading().sign() * (exit.from().y() + exit.to().y())));
    this.rectangles = rectangles;
    this.terminals = terminals;
    this.portals = portals;
    this.orders =
        new CyclicOrders(graph, v -> graph.leaving(v).stream().sorted(counterclockwise).toList());
  }

  static RectangleGraph of(
      VerticalDecomposition decomposition,
      Portal root,
      List<Attachment> terminals,
      TurnedDrawing drawing) {
    ShortestPathTree tree = new ShortestPathTree(decomposition, root);
    Set<Portal> portals = new LinkedHashSet<>(List.of(root));
    for (Attachment terminal : terminals) {
      GridPoint end = drawing.stubEnd(terminal);
      List<Portal> sides =
          Stream.of(Direction.WEST, Direction.EAST)
              .filter(side -> drawing.isOpenTo(terminal, side))
              .map(side -> new Portal(end, end, side))
              .toList();
      portals.add(
          Collections.min(
              sides, Comparator.comparingLong(side -> tree.distance(decomposition.ahead(side)))));
    }
    portals.addAll(tree.portals());
    for (Rectangle rectangle : tree.rectangles()) {
      for (Portal exit : decomposition.exits(rectangle)) {
        if (!portals.contains(exit.reversed())) {
          portals.add(exit);
        }
      }
    }
    return new RectangleGraph(decomposition, tree.rectangles(), terminals, List.copyOf(portals));
  }

  private static Portal portal(List<Portal> portals, HalfEdge half) {
    Portal portal = portals.get(half.edge().index());
    return half.isForward() ? portal : portal.reversed();
  }

  Portal portal(HalfEdge half) {
    return portal(portals, half);
  }

  boolean isEastward(HalfEdge half) {
    return portal(half).heading() == Direction.EAST;
  }

  CyclicOrders orders() {
    return orders;
  }

  /** Returns the rectangle that a half-edge enters, unless it leads to a leaf. */
  Rectangle ahead(HalfEdge half) {
    return rectangles.get(half.destination().index() - 1 - terminals.size());
  }

  /** Returns the half-edge with which every route starts. */
  HalfEdge root() {
    return orders.graph().edges().get(0).forward();
  }

  /** Returns the terminal that a half-edge leads to, if any. */
  Optional<Attachment> terminal(HalfEdge half) {
    int leaf = half.destination().index();
    return 1 <= leaf && leaf <= terminals.size()
        ? Optional.of(terminals.get(leaf - 1))
        : Optional.empty();
  }

  /** Returns the Euler tour of the spanning tree, which meets the terminals from left to right. */
  /*@ ensures \result.get(0).equals(root()); @*/
  List<HalfEdge> eulerTour() {
    int treeEdges = orders.graph().vertices().size() - 1;
    List<HalfEdge> tour = new ArrayList<>();
    for (HalfEdge half = root(); !half.equals(root().twin()); ) {
      boolean inTree = half.edge().index() < treeEdges;
      if (inTree) {
        tour.add(half);
      }
      half = orders.clockwise(inTree ? half.twin() : half);
    }
    return tour;
  }

  /** Returns the closed walk, counterclockwise round a terminal's component, from its rectangle. */
  /*@ requires terminal(toTerminal).isPresent();
  @ ensures \result.get(0).origin().equals(toTerminal.origin());
  @*/
  List<HalfEdge> cycleRound(HalfEdge toTerminal) {
    List<HalfEdge> walk = new ArrayList<>(orders.face(toTerminal).walk());
    Collections.rotate(walk, -walk.indexOf(toTerminal));
    return walk.subList(2, walk.size());
  }

  /** Returns the left turns less the right turns of a walk. */
  int turnSum(List<HalfEdge> walk) {
    return IntStream.range(1, walk.size())
        .map(i -> portal(walk.get(i - 1)).turnSumTo(portal(walk.get(i))))
        .sum();
  }
}
