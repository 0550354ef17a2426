package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.MERGE;
import static org.orthomorph.internal.lemmas.Lemma.SPIRALITY_EDGES;

import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * {@code lem:spiralityEdges}: where all edges of a vertex have enough bends in its cell, each loses
 * one and the rest of the drawing keeps its turns. A twist begins that, and its round completes it.
 */
final class TwistCheck {
  private final Survey before;

  /** For each vertex, the way that all its edges turn if it is due for a twist, or else 0. */
  private final int[] turns;

  TwistCheck(Survey before, int leastBends) {
    this.before = before;
    int[] vertexOfEnd = before.vertices().ofEnds();
    int[] sums = new int[before.vertices().count()];
    for (int end = 0; end < vertexOfEnd.length; end++) {
      EdgeShape edge = before.edges().get(end / 2);
      if (edge.bendsAt(end % 2) >= leastBends) {
        sums[vertexOfEnd[end]] += edge.turnAt(end % 2);
      }
    }
    // The quotient is 1 or -1 only if every edge has had its say and all agree.
    turns =
        IntStream.range(0, sums.length).map(v -> sums[v] / before.vertices().degree(v)).toArray();
  }

  /**
   * Each end at a due vertex gains a counter-bend, and no other turn changes. It counts those
   * vertices; the extreme is their highest degree. {@code lem:merge}: the new segments open in one
   * planar linear morph.
   */
  List<LemmaVerdict> check(Survey after) {
    Segments old = before.segments();
    NewBends motion = new NewBends(before, after);
    int slides = 0;
    for (int edge = 0; edge < old.edgeCount(); edge++) {
      Follower follower = new Follower(SPIRALITY_EDGES, after.segments(), edge);
      if (turnAtEnd(2 * edge) != 0) {
        follower.follow(old.direction(old.first(edge)) + turnAtEnd(2 * edge));
        slides++;
      }
      for (int segment = old.first(edge); segment < old.last(edge); segment++) {
        motion.follow(follower, segment);
      }
      if (turnAtEnd(2 * edge + 1) != 0) {
        follower.follow(old.direction(old.last(edge) - 1) + turnAtEnd(2 * edge + 1));
        slides++;
      }
      follower.requireEnd();
    }
    for (int wire = old.edgeCount(); wire < old.pathCount(); wire++) {
      Follower.requireSameTurns(SPIRALITY_EDGES, old, after.segments(), wire);
    }
    motion.requirePlanar();
    int[] degrees = dueVertices().map(before.vertices()::degree).toArray();
    return List.of(
        SPIRALITY_EDGES.holds(degrees.length, IntStream.of(degrees).max().orElse(0)),
        MERGE.holds(slides, slides));
  }

  private int turn(int vertex) {
    return turns[vertex];
  }

  private int turnAtEnd(int end) {
    return turn(before.vertices().ofEnd(end));
  }

  private IntStream dueVertices() {
    return IntStream.range(0, turns.length).filter(vertex -> turn(vertex) != 0);
  }

  /** When the round is over, the twisted ends have one bend fewer and the others as many. */
  void requireOneBendFewer(Survey atEndOfRound) {
    int[] had = before.bendsAtEnds();
    int[] has = atEndOfRound.bendsAtEnds();
    for (int end = 0; end < had.length; end++) {
      int due = had[end] - Math.abs(turnAtEnd(end));
      if (has[end] != due) {
        throw SPIRALITY_EDGES.fails(
            "edge %s has %s bends in the cell of %s, where %s are due",
            end / 2, has[end], atEndOfRound.vertices().describe(before.vertices().ofEnd(end)), due);
      }
    }
  }

  /** Requires that no vertex of the scene is due for a twist. */
  void requireNoneDue() {
    var vertex = dueVertices().findFirst();
    if (vertex.isPresent()) {
      throw SPIRALITY_EDGES.fails(
          "every edge of %s still has a bend to spare",
          before.vertices().describe(vertex.getAsInt()));
    }
  }
}
