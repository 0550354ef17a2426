package org.orthomorph.internal.diagram.boxes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * A planar drawing with each outline contracted to one node, which has its box's name.
 *
 * @param enclosingBoxes for a box that lies inside another, the innermost such box
 */
public record BoxGraph(Embedding embedding, Map<Id, Id> enclosingBoxes) {

  /** Returns the boxes, each at one of its ports, and the edges between them, without bends. */
  public static Drawing names(Drawing drawing) {
    if (!Outlines.isOutlined(drawing)) {
      return drawing;
    }
    Map<Id, Node> boxes = new LinkedHashMap<>();
    for (Node port : drawing.nodes()) {
      Id box = PortNames.box(port.id());
      Optional<String> label = port.label().filter(it -> !it.isEmpty());
      if (label.isPresent() || !boxes.containsKey(box)) {
        boxes.put(box, new Node(box, port.position(), label));
      }
    }
    List<Edge> edges =
        drawing.edges().stream()
            .filter(edge -> !Outlines.isSide(edge))
            .map(
                edge ->
                    new Edge(
                        edge.id(),
                        PortNames.box(edge.source()),
                        PortNames.box(edge.target()),
                        List.of()))
            .toList();
    return new Drawing(List.copyOf(boxes.values()), edges);
  }

  /** Returns the box to which a node of an outline belongs. */
  public static Id boxOf(Id port) {
    return PortNames.box(port);
  }

  /**
   * Contracts the outlines of a planar drawing, if it has any. There is no result for outlines that
   * were edited so that an edge runs inside one, or two edges share a port.
   */
  public static Optional<BoxGraph> of(Drawing drawing) {
    Embedding whole = Embedding.of(RankedDrawing.of(drawing));
    return Outlines.isOutlined(drawing)
        ? new OutlineContraction(whole, names(drawing)).result()
        : Optional.of(new BoxGraph(whole, Map.of()));
  }

  private static final class OutlineContraction {
    private final Embedding whole;
    private final Drawing names;
    private final Graph graph;

    /** The half-edges that are no part of an outline, and what they become. */
    private final Map<HalfEdge, HalfEdge> kept = new HashMap<>();

    OutlineContraction(Embedding whole, Drawing names) {
      this.whole = whole;
      this.names = names;
      graph = Graph.of(names);
      List<HalfEdge> images = graph.halfEdges();
      for (HalfEdge half : whole.orders().graph().halfEdges()) {
        if (!Outlines.isSide(whole.drawing().edges().get(half.edge().index()))) {
          kept.put(half, images.get(kept.size()));
        }
      }
    }

    Optional<BoxGraph> result() {
      CyclicOrders orders = whole.orders();
      List<Face> insides =
          orders.graph().halfEdges().stream()
              .map(orders::face)
              .distinct()
              .filter(face -> images(face.walk()).isEmpty())
              .filter(face -> !face.equals(whole.outerFaces().get(orders.component(face))))
              .toList();
      // The walk round the inside of a box passes its ports counterclockwise.
      Map<Vertex, List<HalfEdge>> around = new HashMap<>();
      int ports = 0;
      for (Face inside : insides) {
        List<HalfEdge> leaving =
            inside.walk().stream().flatMap(side -> orders.around(side.origin()).stream()).toList();
        Vertex box = box(inside.first().origin());
        around.put(box, images(leaving));
        ports += (int) inside.walk().stream().filter(it -> box(it.origin()).equals(box)).count();
      }
      boolean regular =
          ports == whole.drawing().nodes().size()
              && insides.size() == names.nodes().size()
              && around.size() == insides.size()
              && orders.graph().vertices().stream().allMatch(it -> orders.around(it).size() <= 3);
      return regular
          ? Optional.of(contracted(new CyclicOrders(graph, v -> around.getOrDefault(v, List.of()))))
          : Optional.empty();
    }

    private BoxGraph contracted(CyclicOrders orders) {
      Map<Component, Face> outerFaces = new HashMap<>();
      Map<Component, Face> containingFaces = new HashMap<>();
      Map<Id, Id> enclosingBoxes = new HashMap<>();
      Map<Face, Optional<Face>> faces = new HashMap<>();
      Function<Face, Optional<Face>> image =
          face ->
              faces.computeIfAbsent(
                  face, it -> images(it.walk()).stream().findFirst().map(orders::face));
      for (Component component : whole.orders().components()) {
        Component boxes = orders.component(box(component.first()));
        whole.outerFace(component).flatMap(image).ifPresent(face -> outerFaces.put(boxes, face));
        Optional<Face> containing = whole.containingFace(component);
        containing.flatMap(image).ifPresent(face -> containingFaces.put(boxes, face));
        if (containing.isPresent() && !containingFaces.containsKey(boxes)) {
          Id enclosing = name(containing.get().first().origin());
          enclosingBoxes.put(name(component.first()), enclosing);
          component.halfEdges().forEach(half -> enclosingBoxes.put(name(half.origin()), enclosing));
        }
      }
      return new BoxGraph(
          new Embedding(names, orders, outerFaces, containingFaces), enclosingBoxes);
    }

    private List<HalfEdge> images(List<HalfEdge> halves) {
      return halves.stream().flatMap(half -> Optional.ofNullable(kept.get(half)).stream()).toList();
    }

    private Id name(Vertex port) {
      return PortNames.box(whole.drawing().nodes().get(port.index()).id());
    }

    private Vertex box(Vertex port) {
      return new Vertex(names.indexOf(name(port)));
    }
  }
}
