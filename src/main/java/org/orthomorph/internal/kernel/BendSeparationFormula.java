package org.orthomorph.internal.kernel;

/**
 * Lemma 11: along an edge, the bends before the crossing wires turn one way and those after them
 * turn the other way.
 */
public final class BendSeparationFormula {
  private BendSeparationFormula() {}

  /**
   * Returns -1 if the lemma holds for one edge. Otherwise it returns a bend that turns the wrong
   * way, or the number of bends if the wires do not all cross one segment. Segment i of an edge
   * ends in bend i.
   *
   * @param turns the turns at the edge's bends, in order, with 1 for left and -1 for right
   * @param crossed the segment in which each crossing wire meets the edge
   * @param before the way that the bends before the wires must turn
   * @param counterBends how many bends next to a vertex may turn the wrong way, as they do after
   *     the offset of Lemma 14, if they are at most half of those on their side; 0 gives the
   *     paper's claim
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==> (before == 1 || before == -1)
  @       && 0 < crossed.length && 0 <= crossed[0] && crossed[0] <= turns.length
  @       && (\forall int c; 0 <= c && c < crossed.length; crossed[c] == crossed[0])
  @       && (\forall int i; 0 <= i && i < crossed[0];
  @           turns[i] == before
  @           || turns[i] == -before && i < counterBends && 2 * (i + 1) <= crossed[0])
  @       && (\forall int i; crossed[0] <= i && i < turns.length;
  @           turns[i] == -before
  @           || turns[i] == before && turns.length - i <= counterBends
  @               && 2 * (turns.length - i) <= turns.length - crossed[0]);
  @   ensures -1 <= \result && \result <= turns.length;
  @   ensures \result == turns.length ==> !((before == 1 || before == -1)
  @       && 0 < crossed.length && 0 <= crossed[0] && crossed[0] <= turns.length
  @       && (\forall int c; 0 <= c && c < crossed.length; crossed[c] == crossed[0]));
  @   ensures 0 <= \result && \result < turns.length ==> 0 < crossed.length
  @       && turns[\result] != (\result < crossed[0] ? before : -before);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstFault(
      int[] turns, int[] crossed, int before, int counterBends) {
    if ((before != 1 && before != -1) || crossed.length == 0) {
      return turns.length;
    }
    int segment = crossed[0];
    if (segment < 0 || segment > turns.length || !allEqual(crossed, segment)) {
      return turns.length;
    }
    int wrong = wrongBefore(turns, segment, before, counterBends);
    if (wrong != -1) {
      return wrong;
    }
    return wrongAfter(turns, segment, -before, counterBends);
  }

  /*@ normal_behavior
  @   ensures \result <==> (\forall int c; 0 <= c && c < crossed.length; crossed[c] == segment);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean allEqual(int[] crossed, int segment) {
    /*@ loop_invariant 0 <= k && k <= crossed.length;
    @ loop_invariant (\forall int c; 0 <= c && c < k; crossed[c] == segment);
    @ loop_modifies \nothing;
    @ decreases crossed.length - k;
    @*/
    for (int k = 0; k < crossed.length; k++) {
      if (crossed[k] != segment) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires 0 <= segment && segment <= turns.length && -1 <= due && due <= 1;
  @   ensures \result != -1 ==> 0 <= \result && \result < segment && turns[\result] != due;
  @   ensures \result == -1 <==> (\forall int i; 0 <= i && i < segment;
  @       turns[i] == due || turns[i] == -due && i < counterBends && 2 * (i + 1) <= segment);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ int wrongBefore(int[] turns, int segment, int due, int counterBends) {
    /*@ loop_invariant 0 <= k && k <= segment;
    @ loop_invariant (\forall int i; 0 <= i && i < k;
    @     turns[i] == due || turns[i] == -due && i < counterBends && 2 * (i + 1) <= segment);
    @ loop_modifies \nothing;
    @ decreases segment - k;
    @*/
    for (int k = 0; k < segment; k++) {
      int nth = k + 1;
      if (turns[k] != due && (turns[k] != -due || nth > counterBends || nth > segment - nth)) {
        return k;
      }
    }
    return -1;
  }

  /*@ normal_behavior
  @   requires 0 <= segment && segment <= turns.length && -1 <= due && due <= 1;
  @   ensures \result != -1 ==> segment <= \result && \result < turns.length
  @       && turns[\result] != due;
  @   ensures \result == -1 <==> (\forall int i; segment <= i && i < turns.length;
  @       turns[i] == due || turns[i] == -due && turns.length - i <= counterBends
  @           && 2 * (turns.length - i) <= turns.length - segment);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ int wrongAfter(int[] turns, int segment, int due, int counterBends) {
    /*@ loop_invariant segment <= k && k <= turns.length;
    @ loop_invariant (\forall int i; segment <= i && i < k;
    @     turns[i] == due || turns[i] == -due && turns.length - i <= counterBends
    @         && 2 * (turns.length - i) <= turns.length - segment);
    @ loop_modifies \nothing;
    @ decreases turns.length - k;
    @*/
    for (int k = segment; k < turns.length; k++) {
      int nth = turns.length - k;
      if (turns[k] != due && (turns[k] != -due || nth > counterBends || nth > k - segment)) {
        return k;
      }
    }
    return -1;
  }
}
