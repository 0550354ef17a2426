package org.orthomorph.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Point;

/**
 * A drawing of the unified graph together with its wires. Only the order of coordinates matters, so
 * they are small integers from 0 up. The lr-wires start left and end right of everything else, and
 * the tb-wires start above and end below it.
 *
 * <p>That the wires are proper is a relation to the target, which {@link
 * org.orthomorph.paper.lemmas.Lemma#PROPER_WIRES} states and every operation keeps.
 */
public /*@ pure @*/ record WiredDrawing(
    Graph graph, List<DrawnEdge> edges, List<Wire> lrWires, List<Wire> tbWires) {
  /** Copies the lists, and refuses an edge or a wire that is not in its place. */
  public WiredDrawing {
    edges = List.copyOf(edges);
    lrWires = List.copyOf(lrWires);
    tbWires = List.copyOf(tbWires);
    if (!edges.stream().map(DrawnEdge::edge).toList().equals(graph.edges())
        || !areInOrder(WireFamily.LR, lrWires)
        || !areInOrder(WireFamily.TB, tbWires)) {
      throw new IllegalArgumentException("edges and wires must be listed by their indices");
    }
  }

  private static boolean areInOrder(WireFamily family, List<Wire> wires) {
    return IntStream.range(0, wires.size())
        .allMatch(i -> wires.get(i).family() == family && wires.get(i).index() == i);
  }

  /** Takes the paths of the edges in the graph's order, and those of the wires in theirs. */
  public static WiredDrawing of(
      Graph graph, List<OrthogonalPath> edges, List<OrthogonalPath> lr, List<OrthogonalPath> tb) {
    return new WiredDrawing(
        graph,
        graph.edges().stream().map(edge -> new DrawnEdge(edge, edges.get(edge.index()))).toList(),
        numbered(WireFamily.LR, lr),
        numbered(WireFamily.TB, tb));
  }

  /**
   * Does the same for paths with any exact coordinates, which it replaces by their ranks. It drops
   * the points at which a path goes straight on.
   *
   * @throws IllegalArgumentException if a path has a diagonal, or no length
   */
  public static WiredDrawing ranked(
      Graph graph, List<List<Point>> edges, List<List<Point>> lr, List<List<Point>> tb) {
    List<Point> all = Stream.of(edges, lr, tb).flatMap(List::stream).flatMap(List::stream).toList();
    Ranking ranking = Ranking.of(all);
    return of(graph, ranked(edges, ranking), ranked(lr, ranking), ranked(tb, ranking));
  }

  private static List<OrthogonalPath> ranked(List<List<Point>> paths, Ranking ranking) {
    return paths.stream()
        .map(
            points -> {
              List<GridPoint> ranks = Lists.map(points, ranking::rank);
              if (ranks.stream().distinct().count() < 2
                  || !new OrthogonalPath(ranks).isOrthogonal()) {
                throw new IllegalArgumentException("this is no orthogonal path: " + points);
              }
              return OrthogonalPath.withoutIdleBends(ranks);
            })
        .toList();
  }

  private static List<Wire> numbered(WireFamily family, List<OrthogonalPath> paths) {
    return IntStream.range(0, paths.size())
        .mapToObj(i -> new Wire(family, i, paths.get(i)))
        .toList();
  }

  /** Returns the same edges and wires, each on the path that the function gives it. */
  public WiredDrawing redrawn(Function<Curve, OrthogonalPath> newPath) {
    return of(
        graph,
        edges.stream().map(newPath).toList(),
        lrWires.stream().map(newPath).toList(),
        tbWires.stream().map(newPath).toList());
  }

  /** Returns the same drawing without the idle bends of its edges. Wires never have any. */
  public WiredDrawing simplified() {
    List<DrawnEdge> simple =
        edges.stream().map(edge -> new DrawnEdge(edge.edge(), edge.path().simplified())).toList();
    return new WiredDrawing(graph, simple, lrWires, tbWires);
  }

  /** Tells whether this is one of the drawing's edges or wires, on the same path. */
  public boolean has(Curve curve) {
    List<? extends Curve> peers = curve instanceof Wire wire ? wires(wire.family()) : edges;
    int index = curve instanceof Wire wire ? wire.index() : ((DrawnEdge) curve).edge().index();
    return index < peers.size() && peers.get(index).equals(curve);
  }

  /** Returns how an edge is drawn. */
  public DrawnEdge drawn(GraphEdge edge) {
    return edges.get(edge.index());
  }

  /** Returns the path of an edge, from the origin of one of its halves. */
  public OrthogonalPath pathOf(HalfEdge half) {
    OrthogonalPath path = drawn(half.edge()).path();
    return half.isForward() ? path : path.reversed();
  }

  /** Returns where a vertex is, which is where its edges end. */
  public GridPoint position(Vertex vertex) {
    HalfEdge half = graph.leaving(vertex).get(0);
    OrthogonalPath path = drawn(half.edge()).path();
    return half.isForward() ? path.first() : path.last();
  }

  /** Returns one family's wires. */
  public List<Wire> wires(WireFamily family) {
    return family == WireFamily.LR ? lrWires : tbWires;
  }

  /** Returns the lr-wires and then the tb-wires. */
  public List<Wire> wires() {
    return Stream.concat(lrWires.stream(), tbWires.stream()).toList();
  }

  /** Returns the edges and then the wires. */
  public List<Curve> curves() {
    return Stream.<Curve>concat(edges.stream(), wires().stream()).toList();
  }

  /** Returns the segments of all edges. */
  public List<EdgeSegment> segments() {
    List<EdgeSegment> segments = new ArrayList<>();
    edges.forEach(edge -> segments.addAll(edge.segments()));
    return segments;
  }

  /** Returns the links of all wires. */
  public List<Link> links() {
    return wires().stream().flatMap(wire -> wire.links().stream()).toList();
  }

  /** Returns those links of a family whose spirality is wanted. */
  public List<Link> links(WireFamily family, IntPredicate wanted) {
    List<Link> links = new ArrayList<>();
    for (Wire wire : wires(family)) {
      for (int link = 0; link < wire.path().segmentCount(); link++) {
        if (wanted.test(wire.path().turnSumBefore(link))) {
          links.add(wire.piece(link));
        }
      }
    }
    return links;
  }

  /** Returns the links of all wires that run along an axis. */
  public List<Link> links(Axis axis) {
    List<Link> links = new ArrayList<>(linkCount() / 2 + wires().size());
    for (Wire wire : wires()) {
      int first = wire.path().direction(0).axis() == axis ? 0 : 1;
      for (int link = first; link < wire.path().segmentCount(); link += 2) {
        links.add(wire.piece(link));
      }
    }
    return links;
  }

  /** Returns the segments of all edges and then the links of all wires. */
  public List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>(edges.size() + linkCount());
    for (Curve curve : curves()) {
      for (int index = 0; index < curve.path().segmentCount(); index++) {
        pieces.add(curve.piece(index));
      }
    }
    return pieces;
  }

  /** Returns the number of links of all wires. */
  public int linkCount() {
    return wires().stream().mapToInt(wire -> wire.path().segmentCount()).sum();
  }

  /** Returns the paper's s: the largest spirality of a wire. */
  public int spirality() {
    return wires().stream().mapToInt(Wire::spirality).max().orElse(0);
  }
}
