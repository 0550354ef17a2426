package org.orthomorph.internal.kernel;

/**
 * Separation of bend orientations ({@code lem:spiraltransfer}): along an edge, the bends before the
 * crossing wires turn one way and those after them turn the other way.
 */
public final class BendSeparation {
  private BendSeparation() {}

  /**
   * Tells whether the lemma holds for one edge. Segment i of an edge ends in bend i.
   *
   * @param turns the turns at the edge's bends, in order, with 1 for left and -1 for right
   * @param crossed the segment in which each crossing wire meets the edge
   * @param before the way that the bends before the wires must turn
   * @param counterBends how many bends next to a vertex may turn the wrong way, as they do after a
   *     twist; they may be at most half of the bends on their side. With 0 this is the paper's
   *     claim.
   */
  /*@ public normal_behavior
  @   ensures \result <==> (before == 1 || before == -1)
  @       && 0 < crossed.length && 0 <= crossed[0] && crossed[0] <= turns.length
  @       && (\forall int c; 0 <= c && c < crossed.length; crossed[c] == crossed[0])
  @       && (\forall int i; 0 <= i && i < crossed[0];
  @           turns[i] == before
  @           || turns[i] == -before && i < counterBends && 2 * (i + 1) <= crossed[0])
  @       && (\forall int i; crossed[0] <= i && i < turns.length;
  @           turns[i] == -before
  @           || turns[i] == before && turns.length - i <= counterBends
  @               && 2 * (turns.length - i) <= turns.length - crossed[0]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean holds(
      int[] turns, int[] crossed, int before, int counterBends) {
    if ((before != 1 && before != -1) || crossed.length == 0) {
      return false;
    }
    int segment = crossed[0];
    if (segment < 0 || segment > turns.length) {
      return false;
    }
    /*@ loop_invariant 0 <= wire && wire <= crossed.length;
    @ loop_invariant (\forall int c; 0 <= c && c < wire; crossed[c] == segment);
    @ loop_modifies \nothing;
    @ decreases crossed.length - wire;
    @*/
    for (int wire = 0; wire < crossed.length; wire++) {
      if (crossed[wire] != segment) {
        return false;
      }
    }
    /*@ loop_invariant 0 <= early && early <= segment;
    @ loop_invariant (\forall int i; 0 <= i && i < early; turns[i] == before
    @     || turns[i] == -before && i < counterBends && 2 * (i + 1) <= segment);
    @ loop_modifies \nothing;
    @ decreases segment - early;
    @*/
    for (int early = 0; early < segment; early++) {
      if (!fits(turns[early], before, early + 1, segment, counterBends)) {
        return false;
      }
    }
    /*@ loop_invariant segment <= late && late <= turns.length;
    @ loop_invariant (\forall int i; segment <= i && i < late; turns[i] == -before
    @     || turns[i] == before && turns.length - i <= counterBends
    @         && 2 * (turns.length - i) <= turns.length - segment);
    @ loop_modifies \nothing;
    @ decreases turns.length - late;
    @*/
    for (int late = segment; late < turns.length; late++) {
      if (!fits(turns[late], -before, turns.length - late, turns.length - segment, counterBends)) {
        return false;
      }
    }
    return true;
  }

  /** Judges the bend that is {@code nth} from its vertex, of so many {@code bends} on its side. */
  /*@ normal_behavior
  @   requires (due == 1 || due == -1) && 1 <= nth && nth <= bends;
  @   ensures \result <==> turn == due || turn == -due && nth <= counterBends && 2 * nth <= bends;
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean fits(int turn, int due, int nth, int bends, int counterBends) {
    return turn == due || (turn == -due && nth <= counterBends && nth <= bends - nth);
  }
}
