package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/**
 * A connected, equivalent and aligned pair that contains a given pair. In each face, a tree of
 * hidden edges ties the components there to the face's boundary.
 *
 * <p>Hidden nodes and edges come after the user's. At most two hidden nodes lie on any of the
 * user's edges, and the rotations are O(n) for the user's n; see proofs-notes/ties.md.
 */
public final class ConnectedPair {
  private final Drawing given;
  private final Drawing source;
  private final Drawing target;

  /** For each of the user's edges, the number of hidden nodes on it. */
  private final int[] cuts;

  private ConnectedPair(Drawing given, Drawing source, Drawing target, int[] cuts) {
    this.given = given;
    this.source = source;
    this.target = target;
    this.cuts = cuts;
  }

  /**
   * Takes an equivalent, aligned pair. One with at most one component is left as it is.
   *
   * @throws org.orthomorph.model.InputException if the ties would not fit in the heap
   */
  public static ConnectedPair of(Drawing source, Drawing alignedTarget, Set<Id> unrotated) {
    return connect(source, alignedTarget, Runtime.getRuntime().maxMemory());
  }

  static ConnectedPair connect(Drawing source, Drawing alignedTarget, long heap) {
    Embedding from = Embedding.of(new Skeleton(source));
    if (from.componentCount() <= 1) {
      return new ConnectedPair(source, source, alignedTarget, new int[source.edges().size()]);
    }
    Embedding to = Embedding.of(new Skeleton(alignedTarget));
    List<FaceTies> faces = routeFaces(from, to, heap);
    List<List<Place>> cuts = cuts(source.edges().size(), faces);
    return new ConnectedPair(
        source,
        TiedGraph.assemble(from, cuts, faces.stream().flatMap(f -> f.source().stream()).toList()),
        TiedGraph.assemble(to, cuts, faces.stream().flatMap(f -> f.target().stream()).toList()),
        cuts.stream().mapToInt(List::size).toArray());
  }

  private static List<FaceTies> routeFaces(Embedding source, Embedding target, long heap) {
    Map<Integer, List<Integer>> held = new TreeMap<>();
    int[] holders = Nesting.holders(source);
    for (int component = 0; component < holders.length; component++) {
      held.computeIfAbsent(holders[component], face -> new ArrayList<>()).add(component);
    }
    FaceRouter router = new FaceRouter(source, target, CentredRotations.of(source, target), heap);
    return held.entrySet().stream()
        .filter(face -> face.getKey() != Embedding.NONE || face.getValue().size() > 1)
        .map(face -> router.route(face.getKey(), face.getValue()))
        .toList();
  }

  /** Lists the places on each edge in order. Two that face each other share a hidden node. */
  private static List<List<Place>> cuts(int edgeCount, List<FaceTies> faces) {
    List<TreeSet<Place>> cuts =
        Stream.generate(() -> new TreeSet<>(Comparator.comparingInt(Place::orderOnEdge)))
            .limit(edgeCount)
            .toList();
    faces.stream()
        .flatMap(face -> Stream.concat(face.root().stream(), face.tips().stream()))
        .filter(place -> !place.isIsolated())
        .forEachOrdered(place -> cuts.get(place.dart() / 2).add(place));
    return cuts.stream().map(List::copyOf).toList();
  }

  /** Returns the source with its ties. */
  public Drawing source() {
    return source;
  }

  /** Returns the target with its ties. */
  public Drawing target() {
    return target;
  }

  /** Returns how many of the first nodes are the user's. */
  public int userNodes() {
    return given.nodes().size();
  }

  /** Returns how many of the first edges are the user's edges or pieces of them. */
  public int userEdges() {
    return cuts.length + Arrays.stream(cuts).sum();
  }

  /**
   * Returns the user's graph from a drawing whose nodes and edges are those of {@link #source()},
   * in the same order. A hidden node on one of the user's edges becomes a bend.
   */
  public Drawing strip(Drawing frame) {
    if (source == given) {
      return frame;
    }
    List<Node> nodes = frame.nodes().subList(0, given.nodes().size());
    List<Edge> edges = new ArrayList<>();
    int nextPiece = cuts.length;
    for (int edge = 0; edge < cuts.length; edge++) {
      List<Point> bends = new ArrayList<>(frame.edges().get(edge).bends());
      for (int cut = 0; cut < cuts[edge]; cut++) {
        Edge piece = frame.edges().get(nextPiece++);
        bends.add(frame.node(piece.source()).position());
        bends.addAll(piece.bends());
      }
      edges.add(given.edges().get(edge).withBends(bends));
    }
    return new Drawing(nodes, edges);
  }
}
