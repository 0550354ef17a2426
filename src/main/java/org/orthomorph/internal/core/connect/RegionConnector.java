package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.core.connect.Attachment.AtVertex;
import org.orthomorph.internal.core.connect.Attachment.OnEdge;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.HalfEdge;

/**
 * Connects the components in one face, by the same method in both drawings, so that like regions
 * get like connectors.
 *
 * @param embedding the source's
 * @param rigidTurn the quarters by which the source is turned against the target, if the two are
 *     otherwise similar
 * @param heap the bytes that may be used
 */
record RegionConnector(
    RankedDrawing source,
    RankedDrawing target,
    Embedding embedding,
    ChosenRotations rotations,
    Optional<Integer> rigidTurn,
    long heap) {
  /** The quarters by which the source is turned against the target, in the order of trial. */
  private static final List<Integer> TURNS = List.of(0, 1, -1, 2);

  /** Larger trees take seconds to route, and gain least from another try. */
  private static final long MOST_LINKS_TO_RETRY = 10_000_000;

  static Optional<Integer> rigidTurn(RankedDrawing source, RankedDrawing target) {
    return TURNS.stream()
        .filter(turn -> new TurnedDrawing(source, turn).isSimilarTo(new TurnedDrawing(target, 0)))
        .findFirst();
  }

  /**
   * Tries the drawings turned in up to 16 ways. Connectors with equal turns are taken at once;
   * otherwise the least rotation wins, then the least spread, then the fewest links.
   *
   * @param face absent for the unbounded region
   */
  ConnectorTree connect(Optional<Face> face, List<Component> contents) {
    List<ConnectorTree> tried = new ArrayList<>();
    for (int both = 0;
        both < 4 && (both == 0 || tried.get(0).links() < MOST_LINKS_TO_RETRY);
        both++) {
      for (int turn : rigidTurn.map(List::of).orElse(TURNS)) {
        TurnedDrawing from = new TurnedDrawing(source, both + turn);
        TurnedDrawing to = new TurnedDrawing(target, both);
        ConnectorTree tree = route(from, to, region(from, to, face, contents));
        if (tree.hasEqualTurns()) {
          return tree;
        }
        tried.add(tree);
      }
    }
    // Rotation up to that of the user's own edges costs no step.
    return Collections.min(
        tried,
        Comparator.<ConnectorTree>comparingInt(
                tree -> Math.max(tree.forcedRotation(), rotations.largest()))
            .thenComparingInt(ConnectorTree::spread)
            .thenComparingLong(ConnectorTree::links));
  }

  private Region region(
      TurnedDrawing from, TurnedDrawing to, Optional<Face> face, List<Component> contents) {
    List<Face> boundary = new ArrayList<>(face.stream().toList());
    List<Attachment> terminals = new ArrayList<>();
    for (Component component : contents) {
      Optional<Face> outer = embedding.outerFace(component);
      outer.ifPresent(boundary::add);
      terminals.add(
          outer.isPresent()
              ? Attachment.westernmost(from, to, outer.get(), Direction.WEST)
              : new AtVertex(component.first()));
    }
    Optional<OnEdge> root = face.map(f -> Attachment.westernmost(from, to, f, Direction.EAST));
    return new Region(boundary, root, terminals);
  }

  /** Each coordinate in the target costs a wire, so all the detours are made in the source. */
  private ConnectorTree route(TurnedDrawing from, TurnedDrawing to, Region region) {
    int atRoot = region.root().flatMap(rotations::at).orElse(from.quarters() - to.quarters());
    RectangleGraph inSource = region.decompose(from);
    RectangleGraph inTarget = region.decompose(to);
    List<Attachment> order = DisjointRoutes.directOrder(inTarget);
    DisjointRoutes direct = new DisjointRoutes(inTarget, order, Map.of());
    DisjointRoutes unwound = new DisjointRoutes(inSource, order, Map.of());
    Map<Attachment, Integer> windings = new HashMap<>();
    for (Attachment terminal : order) {
      Optional<Integer> wanted = rotations.at(terminal);
      if (wanted.isPresent()) {
        int rotation =
            atRoot
                + turnSum(from, region, unwound, terminal)
                - turnSum(to, region, direct, terminal);
        windings.put(terminal, (wanted.get() - rotation) / 4);
      }
    }
    PortalOrder first = new PortalOrder(new DisjointRoutes(inSource, order, windings), heap);
    PortalOrder second = new PortalOrder(direct, heap);
    return new ConnectorTree(
        atRoot,
        TreeLayout.draw(from, region, inSource, Branch.all(first, second)),
        TreeLayout.draw(to, region, inTarget, Branch.all(second, first)));
  }

  /** Returns the left turns less the right turns from the root to a terminal. */
  private static int turnSum(
      TurnedDrawing drawing, Region region, DisjointRoutes routes, Attachment terminal) {
    RectangleGraph graph = routes.graph();
    List<HalfEdge> route = routes.to(terminal);
    Direction first = graph.portal(graph.root()).heading();
    Direction last = graph.portal(route.get(route.size() - 1)).heading();
    return region.root().map(root -> drawing.turnAfter(root, first).quarters()).orElse(0)
        + graph.turnSum(route)
        - drawing.turnAfter(terminal, last.opposite()).quarters();
  }
}
