package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Unification;

/*@ model import org.orthomorph.internal.core.embedding.CyclicOrders; @*/
/*@ model import org.orthomorph.internal.core.embedding.Equivalence; @*/

/**
 * A connected, equivalent and aligned pair that contains a given pair. In each face, a tree of
 * hidden edges, the <em>connectors</em>, joins the components there to the face's boundary.
 *
 * <p>Hidden nodes and edges come after the user's. At most two hidden nodes lie on any of the
 * user's edges, and the rotations are O(n) for the user's n; see proofs-notes/connectors.md.
 */
public final class ConnectedPair {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private final Drawing given;
  private final Drawing source;
  private final Drawing target;

  /** For each of the user's edges, the number of hidden nodes on it. */
  private final List<Integer> cuts;

  /*@ private invariant cuts.stream().allMatch(count -> 0 <= count && count <= 2); @*/

  private ConnectedPair(Drawing given, Drawing source, Drawing target, List<Integer> cuts) {
    this.given = given;
    this.source = source;
    this.target = target;
    this.cuts = cuts;
  }

  /**
   * Takes an equivalent, aligned pair. One with at most one component is left as it is. The first
   * piece of an edge keeps the edge's id and index.
   *
   * @param unrotated edges whose first segments can all have rotation 0, and are to have it
   * @throws org.orthomorph.model.InputException if the connectors would not fit in the heap
   */
  /*@ requires Equivalence.align(source, alignedTarget).equals(alignedTarget);
  @ ensures Equivalence.align(\result.source(), \result.target()).equals(\result.target());
  @ ensures CyclicOrders.of(RankedDrawing.of(\result.source())).components().size() <= 1;
  @*/
  public static ConnectedPair of(Drawing source, Drawing alignedTarget, Set<Id> unrotated) {
    return of(source, alignedTarget, unrotated, HEAP);
  }

  static ConnectedPair of(Drawing source, Drawing alignedTarget, Set<Id> unrotated, long heap) {
    RankedDrawing from = RankedDrawing.of(source);
    Embedding embedding = Embedding.of(from);
    List<Component> components = embedding.orders().components();
    if (components.size() <= 1) {
      List<Integer> none = Collections.nCopies(source.edges().size(), 0);
      return new ConnectedPair(source, source, alignedTarget, none);
    }
    RankedDrawing to = RankedDrawing.of(alignedTarget);
    Set<HalfEdge> fixed =
        from.graph().edges().stream()
            .filter(e -> source.edges().get(e.index()).id().filter(unrotated::contains).isPresent())
            .map(GraphEdge::forward)
            .collect(Collectors.toSet());
    ChosenRotations rotations = new ChosenRotations(from, to, components, fixed);
    RegionConnector connector =
        new RegionConnector(
            from, to, embedding, rotations, RegionConnector.rigidTurn(from, to), heap);
    List<Connector> inSource = new ArrayList<>();
    List<Connector> inTarget = new ArrayList<>();
    contents(embedding)
        .forEach(
            (face, contents) -> {
              if (face.isPresent() || contents.size() > 1) {
                ConnectorTree tree = connector.connect(face, contents);
                inSource.addAll(tree.source());
                inTarget.addAll(tree.target());
              }
            });
    Augmentation augmented = Augmentation.of(from, inSource);
    return new ConnectedPair(
        source, augmented.drawing(), Augmentation.of(to, inTarget).drawing(), augmented.cuts());
  }

  /** Groups the components by the face that contains them, with the unbounded region first. */
  private static Map<Optional<Face>, List<Component>> contents(Embedding embedding) {
    Map<Optional<Face>, List<Component>> contents =
        new TreeMap<>(Comparator.comparingInt(face -> face.map(f -> f.first().index()).orElse(-1)));
    for (Component component : embedding.orders().components()) {
      contents
          .computeIfAbsent(embedding.containingFace(component), face -> new ArrayList<>())
          .add(component);
    }
    return contents;
  }

  /** Returns the source with its connectors. */
  public /*@ pure @*/ Drawing source() {
    return source;
  }

  /** Returns the target with its connectors. */
  public /*@ pure @*/ Drawing target() {
    return target;
  }

  /** Returns how many of the first nodes are the user's. */
  public /*@ pure @*/ int userNodes() {
    return given.nodes().size();
  }

  /** Returns how many of the first edges are the user's edges or pieces of them. */
  public /*@ pure @*/ int userEdges() {
    return cuts.stream().mapToInt(count -> count + 1).sum();
  }

  /** Returns the n of this pair's unification, less the vertices that only connectors have. */
  public /*@ pure @*/ int userVertices(Unification pair) {
    int segments = pair.subdivisions().stream().limit(userEdges()).mapToInt(List::size).sum();
    return userNodes() + segments - given.edges().size();
  }

  /**
   * Returns the user's graph from a drawing whose nodes and edges are those of {@link #source()},
   * in the same order. A hidden node on one of the user's edges becomes a bend.
   */
  public /*@ pure @*/ Drawing strip(Drawing frame) {
    if (source == given) {
      return frame;
    }
    List<Edge> edges = new ArrayList<>();
    int nextPiece = cuts.size();
    for (int edge = 0; edge < cuts.size(); edge++) {
      List<Point> bends = new ArrayList<>(frame.edges().get(edge).bends());
      for (int cut = 0; cut < cuts.get(edge); cut++) {
        Edge piece = frame.edges().get(nextPiece++);
        bends.add(frame.node(piece.source()).position());
        bends.addAll(piece.bends());
      }
      edges.add(given.edges().get(edge).withBends(bends));
    }
    return new Drawing(frame.nodes().subList(0, userNodes()), edges);
  }
}
