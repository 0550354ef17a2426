package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.MERGE;
import static org.orthomorph.internal.lemmas.Lemma.REROUTE;

import java.util.List;
import org.orthomorph.internal.scene.Operation.Kink;
import org.orthomorph.internal.trace.LemmaVerdict;

/** The lemmas that relate the scenes before and after a kink. */
final class KinkCheck {
  private KinkCheck() {}

  /**
   * {@code lem:reroute}: each edge at the kink's level gains one zigzag, whose middle all its wires
   * cross one level nearer to 0. Each of them gains one link a level farther out, which crosses
   * nothing. No other turn changes. It counts the rerouted crossings; the extreme is the most on
   * one edge. {@code lem:merge}: the zigzags open in one planar linear morph.
   */
  static List<LemmaVerdict> check(Kink kink, Survey before, Survey after) {
    Segments old = before.segments();
    NewBends motion = new NewBends(before, after);
    boolean[] kinked = new boolean[old.edgeCount()];
    int slides = 0;
    long rerouted = 0;
    int most = 0;
    for (int edge = 0; edge < kinked.length; edge++) {
      EdgeShape shape = before.edges().get(edge);
      kinked[edge] =
          before.familyAcross(edge) == kink.family() && Math.abs(shape.level()) == kink.level();
      Follower follower = new Follower(REROUTE, after.segments(), edge);
      for (int segment = old.first(edge); segment < old.last(edge); segment++) {
        motion.follow(follower, segment);
        if (kinked[edge] && segment == old.first(edge) + shape.bendsAt(0)) {
          int middle = follower.follow(old.direction(segment) - Integer.signum(shape.level()));
          motion.follow(follower, segment);
          requireAllWires(after, middle, shape.links().length);
          slides++;
          rerouted += shape.links().length;
          most = Math.max(most, shape.links().length);
        }
      }
      follower.requireEnd();
    }
    for (int wire = old.edgeCount(); wire < old.pathCount(); wire++) {
      followWire(wire, kinked, before, after);
    }
    motion.requirePlanar();
    return List.of(REROUTE.holds(rerouted, most), MERGE.holds(slides, slides));
  }

  private static void requireAllWires(Survey after, int middle, int wires) {
    int crossing = after.crossings().end(middle) - after.crossings().start(middle);
    if (crossing != wires) {
      throw REROUTE.fails(
          "%s is crossed by %s of the edge's %s wires",
          after.segments().describe(middle), crossing, wires);
    }
  }

  private static void followWire(int wire, boolean[] kinked, Survey before, Survey after) {
    Segments old = before.segments();
    Crossings crossings = before.crossings();
    Follower follower = new Follower(REROUTE, after.segments(), wire);
    for (int link = old.first(wire); link < old.last(wire); link++) {
      follower.follow(old.direction(link));
      for (int slot = crossings.start(link); slot < crossings.end(link); slot++) {
        int other = crossings.other(slot);
        if (old.isOnEdge(other) && kinked[old.path(other)]) {
          followWrap(follower, old.direction(link), Integer.signum(old.level(link)), after);
        }
      }
    }
    follower.requireEnd();
  }

  /** A wrap goes along the edge to the zigzag and comes back on the other side. */
  private static void followWrap(Follower follower, int direction, int outwards, Survey after) {
    int turn = follower.heads(direction + outwards) ? outwards : -outwards;
    int there = follower.follow(direction + turn);
    follower.follow(direction);
    int back = follower.follow(direction - turn);
    follower.follow(direction);
    int outer = turn == outwards ? there : back;
    if (after.crossings().isCrossed(outer)) {
      throw REROUTE.fails(
          "the new link of %s has level %s and crosses something",
          after.segments().describe(outer), after.segments().level(outer));
    }
  }
}
