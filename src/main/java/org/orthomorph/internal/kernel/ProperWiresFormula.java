package org.orthomorph.internal.kernel;

/**
 * The three properties of proper wires. The lr-wires are numbered from 0 and the tb-wires after
 * them, each family in the order in which the other one meets it in the target. Each method returns
 * -1 if its property holds, and otherwise where it fails.
 */
public final class ProperWiresFormula {
  private ProperWiresFormula() {}

  /**
   * Property 1 says that the vertices lie between the same wires as in the target, so that two
   * lists are equal. Returns a place at which they differ, or at which one ends.
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==> one.length == other.length
  @       && (\forall int k; 0 <= k && k < one.length; one[k] == other[k]);
  @   ensures \result != -1 ==> 0 <= \result && \result <= one.length && \result <= other.length
  @       && (\result == one.length || \result == other.length || one[\result] != other[\result]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstDifference(int[] one, int[] other) {
    int i = 0;
    /*@ loop_invariant 0 <= i && i <= one.length && i <= other.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i; one[k] == other[k]);
    @ loop_modifies \nothing;
    @ decreases one.length - i;
    @*/
    while (i < one.length && i < other.length) {
      if (one[i] != other[i]) {
        return i;
      }
      i++;
    }
    return one.length == other.length ? -1 : i;
  }

  /**
   * Property 2: each wire crosses each wire of the other family once, in order, and none of its
   * own. Returns a wire that does not.
   *
   * @param lrWires the number of lr-wires
   * @param wiresMet for each wire, the wires that it crosses, in order along it
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==> 0 <= lrWires && lrWires <= wiresMet.length
  @       && (\forall int w; 0 <= w && w < lrWires;
  @           wiresMet[w].length == wiresMet.length - lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[w].length;
  @               wiresMet[w][k] == lrWires + k))
  @       && (\forall int w; lrWires <= w && w < wiresMet.length;
  @           wiresMet[w].length == lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[w].length; wiresMet[w][k] == k));
  @   ensures \result != -1 && 0 <= lrWires && lrWires <= wiresMet.length ==>
  @       0 <= \result && \result < wiresMet.length
  @       && (\result < lrWires ==> !(wiresMet[\result].length == wiresMet.length - lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[\result].length;
  @               wiresMet[\result][k] == lrWires + k)))
  @       && (\result >= lrWires ==> !(wiresMet[\result].length == lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[\result].length;
  @               wiresMet[\result][k] == k)));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstOffTheGrid(int lrWires, int[][] wiresMet) {
    if (lrWires < 0 || lrWires > wiresMet.length) {
      return 0;
    }
    /*@ loop_invariant 0 <= i && i <= wiresMet.length;
    @ loop_invariant (\forall int w; 0 <= w && w < lrWires && w < i;
    @     wiresMet[w].length == wiresMet.length - lrWires
    @     && (\forall int k; 0 <= k && k < wiresMet[w].length; wiresMet[w][k] == lrWires + k));
    @ loop_invariant (\forall int w; lrWires <= w && w < i;
    @     wiresMet[w].length == lrWires
    @     && (\forall int k; 0 <= k && k < wiresMet[w].length; wiresMet[w][k] == k));
    @ loop_modifies \nothing;
    @ decreases wiresMet.length - i;
    @*/
    for (int i = 0; i < wiresMet.length; i++) {
      if (i < lrWires) {
        if (!isRange(wiresMet[i], lrWires, wiresMet.length)) {
          return i;
        }
      } else if (!isRange(wiresMet[i], 0, lrWires)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Property 3: each wire crosses the same sequence of edges as in the target. Returns a wire that
   * does not.
   *
   * @param edgesMet for each wire, the edges that it crosses, in order along it
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==> edgesMet.length == edgesMetInTarget.length
  @       && (\forall int w; 0 <= w && w < edgesMet.length;
  @           edgesMet[w].length == edgesMetInTarget[w].length
  @           && (\forall int k; 0 <= k && k < edgesMet[w].length;
  @               edgesMet[w][k] == edgesMetInTarget[w][k]));
  @   ensures \result != -1 && edgesMet.length == edgesMetInTarget.length ==>
  @       0 <= \result && \result < edgesMet.length
  @       && !(edgesMet[\result].length == edgesMetInTarget[\result].length
  @           && (\forall int k; 0 <= k && k < edgesMet[\result].length;
  @               edgesMet[\result][k] == edgesMetInTarget[\result][k]));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstWithOtherEdges(int[][] edgesMet, int[][] edgesMetInTarget) {
    if (edgesMet.length != edgesMetInTarget.length) {
      return 0;
    }
    /*@ loop_invariant 0 <= i && i <= edgesMet.length;
    @ loop_invariant (\forall int w; 0 <= w && w < i;
    @     edgesMet[w].length == edgesMetInTarget[w].length
    @     && (\forall int k; 0 <= k && k < edgesMet[w].length;
    @         edgesMet[w][k] == edgesMetInTarget[w][k]));
    @ loop_modifies \nothing;
    @ decreases edgesMet.length - i;
    @*/
    for (int i = 0; i < edgesMet.length; i++) {
      if (firstDifference(edgesMet[i], edgesMetInTarget[i]) != -1) {
        return i;
      }
    }
    return -1;
  }

  /*@ normal_behavior
  @   requires 0 <= from && from <= to;
  @   ensures \result <==> values.length == to - from
  @       && (\forall int k; 0 <= k && k < values.length; values[k] == from + k);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean isRange(int[] values, int from, int to) {
    if (values.length != to - from) {
      return false;
    }
    /*@ loop_invariant 0 <= i && i <= values.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i; values[k] == from + k);
    @ loop_modifies \nothing;
    @ decreases values.length - i;
    @*/
    for (int i = 0; i < values.length; i++) {
      if (values[i] != from + i) {
        return false;
      }
    }
    return true;
  }
}
