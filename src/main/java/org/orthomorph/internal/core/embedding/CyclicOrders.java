package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * The paper's combinatorial embedding: the cyclic order of the half-edges round each vertex, of any
 * degree. The faces and components follow from it, in linear time and without geometry.
 */
public final /*@ pure @*/ class CyclicOrders {
  private final Graph graph;
  private final List<List<HalfEdge>> orders;
  private final List<Component> components;

  // Tables by the index of a half-edge or a vertex.
  private final HalfEdge[] clockwise;
  private final Face[] faceOnLeft;
  private final Component[] componentOf;

  /*@ private invariant orders.size() == graph.vertices().size(); @*/

  /** Takes for each vertex the half-edges that leave it, counterclockwise. */
  public CyclicOrders(Graph graph, Function<Vertex, List<HalfEdge>> counterclockwise) {
    this.graph = graph;
    orders = graph.vertices().stream().map(counterclockwise).map(List::copyOf).toList();
    clockwise = new HalfEdge[2 * graph.edges().size()];
    for (List<HalfEdge> order : orders) {
      for (int i = 0; i < order.size(); i++) {
        clockwise[order.get((i + 1) % order.size()).index()] = order.get(i);
      }
    }
    faceOnLeft = traceFaces(graph, clockwise);
    componentOf = findComponents(graph, orders, clockwise);
    components = Stream.of(componentOf).distinct().toList();
  }

  /** Returns those of a planar drawing, each starting from the east. */
  public static CyclicOrders of(RankedDrawing drawing) {
    Graph graph = drawing.graph();
    Comparator<HalfEdge> byPort = Comparator.comparing(drawing::port);
    return new CyclicOrders(graph, v -> graph.leaving(v).stream().sorted(byPort).toList());
  }

  private static Face[] traceFaces(Graph graph, HalfEdge[] clockwise) {
    Face[] faces = new Face[clockwise.length];
    for (HalfEdge first : graph.halfEdges()) {
      if (faces[first.index()] == null) {
        List<HalfEdge> walk = new ArrayList<>();
        HalfEdge next = first;
        do {
          walk.add(next);
          next = clockwise[next.twin().index()];
        } while (!next.equals(first));
        Face face = new Face(walk);
        walk.forEach(half -> faces[half.index()] = face);
      }
    }
    return faces;
  }

  private static Component[] findComponents(
      Graph graph, List<List<HalfEdge>> orders, HalfEdge[] clockwise) {
    Component[] components = new Component[orders.size()];
    Set<HalfEdge> seen = new HashSet<>();
    for (Vertex first : graph.vertices()) {
      if (components[first.index()] == null) {
        List<HalfEdge> reached = new ArrayList<>();
        orders.get(first.index()).stream().limit(1).filter(seen::add).forEach(reached::add);
        for (int done = 0; done < reached.size(); done++) {
          HalfEdge half = reached.get(done);
          Stream.of(half.twin(), clockwise[half.index()]).filter(seen::add).forEach(reached::add);
        }
        Component component = new Component(first, reached);
        components[first.index()] = component;
        reached.forEach(half -> components[half.origin().index()] = component);
      }
    }
    return components;
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the half-edges that leave a vertex, counterclockwise. */
  public List<HalfEdge> around(Vertex vertex) {
    return orders.get(vertex.index());
  }

  /** Returns the next half-edge clockwise round this one's origin. */
  /*@ ensures \result.origin().equals(half.origin()); @*/
  public HalfEdge clockwise(HalfEdge half) {
    return clockwise[half.index()];
  }

  /** Returns the face on a half-edge's left. */
  public Face face(HalfEdge half) {
    return faceOnLeft[half.index()];
  }

  /** Returns the components, in the order of their first vertices. */
  public List<Component> components() {
    return components;
  }

  /** Returns the component of a vertex. */
  public Component component(Vertex vertex) {
    return componentOf[vertex.index()];
  }

  /** Returns the component whose edges bound a face. */
  public Component component(Face face) {
    return component(face.first().origin());
  }

  /** Returns the orders of the mirror image. */
  CyclicOrders reversed() {
    return new CyclicOrders(
        graph,
        vertex -> {
          List<HalfEdge> order = new ArrayList<>(around(vertex));
          Collections.reverse(order);
          return order;
        });
  }
}
