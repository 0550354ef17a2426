package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/**
 * Assembles one drawing with its ties. Each of the user's edges keeps its index for its first
 * piece. After those come the other pieces, edge by edge, and then the ties.
 */
final class TiedGraph {
  private final View view;
  private final Skeleton skeleton;
  private final Map<Spot, Id> ids = new HashMap<>();
  private final List<Node> nodes;
  private final Scale columns;
  private final Scale rows;
  private int serial;

  private TiedGraph(Embedding embedding, List<Tie> ties) {
    view = new View(embedding, 0);
    skeleton = embedding.skeleton();
    nodes = new ArrayList<>(skeleton.drawing().nodes());
    List<Spot> spots = ties.stream().flatMap(tie -> tie.spots().stream()).toList();
    columns = new Scale(skeleton.columns(), spots.stream().mapToLong(Spot::x));
    rows = new Scale(skeleton.rows(), spots.stream().mapToLong(Spot::y));
    for (int node = 0; node < nodes.size(); node++) {
      ids.put(view.spot(node), nodes.get(node).id());
    }
  }

  /** Takes for each edge the places on it, in order, and the ties of all faces. */
  static Drawing assemble(Embedding embedding, List<List<Place>> cuts, List<Tie> ties) {
    TiedGraph graph = new TiedGraph(embedding, ties);
    List<Edge> edges = new ArrayList<>();
    List<Edge> later = new ArrayList<>();
    for (int edge = 0; edge < cuts.size(); edge++) {
      List<Edge> pieces = graph.pieces(edge, cuts.get(edge));
      edges.add(pieces.get(0));
      later.addAll(pieces.subList(1, pieces.size()));
    }
    edges.addAll(later);
    ties.forEach(tie -> edges.add(graph.edge(Optional.empty(), tie.spots())));
    return new Drawing(graph.nodes, edges);
  }

  private List<Edge> pieces(int edge, List<Place> cuts) {
    List<Edge> pieces = new ArrayList<>();
    List<Spot> spots = new ArrayList<>(List.of(view.spot(2 * edge, 0)));
    Optional<Id> id = skeleton.drawing().edges().get(edge).id();
    int segments = skeleton.segments(edge);
    for (int i = 0; i < segments; i++) {
      for (Place cut : cuts) {
        if (i == (cut.dart() % 2 == 0 ? cut.segment() : segments - 1 - cut.segment())) {
          spots.add(view.spot(cut));
          pieces.add(edge(id, spots));
          spots.subList(0, spots.size() - 1).clear();
          id = Optional.empty();
        }
      }
      spots.add(view.spot(2 * edge, i + 1));
    }
    pieces.add(edge(id, spots));
    return pieces;
  }

  private Edge edge(Optional<Id> id, List<Spot> spots) {
    int last = spots.size() - 1;
    List<Point> bends = spots.subList(1, last).stream().map(this::point).toList();
    return new Edge(id, nodeAt(spots.get(0)), nodeAt(spots.get(last)), bends);
  }

  /** Both drawings meet their hidden nodes in the same order, and so name them alike. */
  private Id nodeAt(Spot spot) {
    Id id = ids.get(spot);
    if (id == null) {
      do {
        id = Id.of("tie" + serial++);
      } while (skeleton.drawing().indexOf(id) >= 0);
      ids.put(spot, id);
      nodes.add(new Node(id, point(spot)));
    }
    return id;
  }

  private Point point(Spot spot) {
    return new Point(columns.value(spot.x()), rows.value(spot.y()));
  }
}
