package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.PairTurn;
import org.orthomorph.model.Point;

/**
 * How far a valid morph turns the vector between each two nodes of one component, and the number of
 * steps that those turns force. The proof is {@code proofs-notes/lower-bound.md}.
 *
 * <p>A turn is counted in eighths: the number of times that the vector changes its {@linkplain
 * NodePositions#compassPoint compass point}, counterclockwise less clockwise.
 */
final class NodePairTurns {
  /** No more pairs than this are followed. That is all pairs of up to 2,500 nodes. */
  private static final int MOST_PAIRS = 2500 * 2500;

  private static final int HALF_TURN = 4;

  /** Each component's nodes are consecutive. */
  private final List<Id> nodes;

  private final List<List<Id>> components;

  /** For the vector from node u to node u + 1 + i, at [u][i]. */
  private final int[][] eighths;

  private final boolean allPairs;
  private final NodePositions start;
  private NodePositions now;

  private NodePairTurns(Drawing frame, int partners) {
    components = Components.of(frame);
    nodes = components.stream().flatMap(List::stream).toList();
    List<int[]> rows = new ArrayList<>();
    for (List<Id> component : components) {
      for (int later = component.size() - 1; later >= 0; later--) {
        rows.add(new int[Math.min(later, partners)]);
      }
    }
    eighths = rows.toArray(new int[0][]);
    allPairs = components.stream().allMatch(component -> component.size() - 1 <= partners);
    start = new NodePositions(frame, nodes);
    now = start;
  }

  /** Starts at a valid frame, with as many pairs as the limit allows. */
  static NodePairTurns from(Drawing frame) {
    return from(frame, Math.max(1, MOST_PAIRS / Math.max(1, frame.nodes().size())));
  }

  /** Pairs each node with at most so many of those that follow it in its component. */
  static NodePairTurns from(Drawing frame, int partners) {
    return new NodePairTurns(frame, partners);
  }

  /** Takes the last frame of the next valid step. */
  void moveTo(Drawing frame) {
    NodePositions next = new NodePositions(frame, nodes);
    for (int u = 0; u < eighths.length; u++) {
      turnRow(u, next);
    }
    now = next;
  }

  /** Most vectors keep their compass point in a step. */
  private void turnRow(int u, NodePositions next) {
    int[] row = eighths[u];
    int end = u + 1 + row.length;
    int v = now.firstTurned(next, u, u + 1, end);
    for (; v < end; v = now.firstTurned(next, u, v + 1, end)) {
      row[v - u - 1] = Math.addExact(row[v - u - 1], shorterWay(now, next, u, v));
    }
  }

  /** In a linear morph a vector turns by less than a half turn, so it takes the shorter way. */
  private static int shorterWay(NodePositions before, NodePositions after, int u, int v) {
    int change = Math.floorMod(after.compassPoint(u, v) - before.compassPoint(u, v), 2 * HALF_TURN);
    boolean counterclockwise =
        change == HALF_TURN ? before.crossSign(after, u, v) > 0 : change < HALF_TURN;
    return counterclockwise ? change : change - 2 * HALF_TURN;
  }

  /** Returns the largest of the components' bounds, for the morph so far. */
  LowerBound lowerBound() {
    List<PairTurn> witness = List.of();
    CrossSigns signs = new CrossSigns(start, now);
    int first = 0;
    for (List<Id> component : components) {
      int end = first + component.size();
      if (component.size() > 1) {
        List<PairTurn> extremes =
            List.of(extreme(first, end, 1, signs), extreme(first, end, -1, signs));
        if (witness.isEmpty() || stepsForcedBy(extremes) > stepsForcedBy(witness)) {
          witness = extremes;
        }
      }
      first = end;
    }
    int steps = witness.isEmpty() ? 1 : stepsForcedBy(witness);
    return new LowerBound(steps, witness.stream().distinct().toList(), allPairs && signs.gaveAll());
  }

  /**
   * Another morph turns both pairs by the same number of full turns less. One of the two is left
   * with so many whole half turns, and each step gives less than one.
   */
  private static int stepsForcedBy(List<PairTurn> extremes) {
    int most = extremes.get(0).atLeast();
    int least = extremes.get(1).atMost();
    int fullTurns = Math.floorDiv(most + least + 2, 4); // the nearest to the middle of the two
    return Math.max(most - 2 * fullTurns, 2 * fullTurns - least) + 1;
  }

  /** Returns a pair with the most whole half turns counterclockwise (sense 1) or clockwise (-1). */
  private PairTurn extreme(int first, int end, int sense, CrossSigns signs) {
    int most = Integer.MIN_VALUE;
    for (int u = first; u < end; u++) {
      for (int count : eighths[u]) {
        most = Math.max(most, sense * count);
      }
    }
    // Equal counts hide a difference only where they stand for a whole number of half turns.
    Optional<PairTurn> fallingShort = Optional.empty();
    for (int u = first; u < end; u++) {
      for (int i = 0; i < eighths[u].length; i++) {
        if (sense * eighths[u][i] == most) {
          int v = u + 1 + i;
          if (most % HALF_TURN != 0 || reachesItsCount(u, v, sense, signs)) {
            return turn(u, v);
          }
          if (fallingShort.isEmpty()) {
            fallingShort = Optional.of(turn(u, v));
          }
        }
      }
    }
    return fallingShort.orElseThrow();
  }

  private boolean reachesItsCount(int u, int v, int sense, CrossSigns signs) {
    OptionalInt cross = signs.of(u, v);
    return cross.isPresent() && sense * excess(u, v, cross.getAsInt()) >= 0;
  }

  /** For a count of whole half turns, returns the sign of the true turn less that count. */
  private int excess(int u, int v, int crossSign) {
    int halfTurns = eighths[u][v - u - 1] / HALF_TURN;
    return (halfTurns % 2 == 0 ? 1 : -1) * crossSign;
  }

  private PairTurn turn(int u, int v) {
    int count = eighths[u][v - u - 1];
    int nudged = count % HALF_TURN == 0 ? count + excess(u, v, start.crossSign(now, u, v)) : count;
    Point before = start.vector(u, v);
    Point after = now.vector(u, v);
    int atLeast = Math.floorDiv(nudged, HALF_TURN);
    int atMost = -Math.floorDiv(-nudged, HALF_TURN);
    return new PairTurn(nodes.get(u), nodes.get(v), before, after, atLeast, atMost);
  }
}
