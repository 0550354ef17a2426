package org.orthomorph.internal.kernel;

/**
 * The three properties of proper wires. The lr-wires are numbered from 0 and the tb-wires after
 * them, each family in the order in which the other one meets it in the target.
 */
public final class ProperWiresFormula {
  private ProperWiresFormula() {}

  /**
   * Tells whether the wires are proper: (1) each vertex lies between the same wires as in the
   * target, (2) each wire crosses each wire of the other family once, in the target's order, and
   * none of its own, and (3) each wire crosses the same sequence of edges as in the target.
   *
   * @param lrWires the number of lr-wires
   * @param wiresMet for each wire, the wires that it crosses, in order along it
   * @param edgesMet for each wire, the edges that it crosses, in order along it
   * @param edgesMetInTarget the same in the target
   * @param place for each vertex and family, how many of the family's wires come before the vertex
   * @param placeInTarget the same in the target
   */
  /*@ public normal_behavior
  @   ensures \result <==> 0 <= lrWires && lrWires <= wiresMet.length
  @       && edgesMet.length == wiresMet.length && edgesMetInTarget.length == wiresMet.length
  @
  @       && place.length == placeInTarget.length
  @       && (\forall int v; 0 <= v && v < place.length; place[v] == placeInTarget[v])
  @
  @       && (\forall int w; 0 <= w && w < lrWires;
  @           wiresMet[w].length == wiresMet.length - lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[w].length;
  @               wiresMet[w][k] == lrWires + k))
  @       && (\forall int w; lrWires <= w && w < wiresMet.length;
  @           wiresMet[w].length == lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[w].length; wiresMet[w][k] == k))
  @
  @       && (\forall int w; 0 <= w && w < edgesMet.length;
  @           edgesMet[w].length == edgesMetInTarget[w].length
  @           && (\forall int k; 0 <= k && k < edgesMet[w].length;
  @               edgesMet[w][k] == edgesMetInTarget[w][k]));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean holds(
      int lrWires,
      int[][] wiresMet,
      int[][] edgesMet,
      int[][] edgesMetInTarget,
      int[] place,
      int[] placeInTarget) {
    return edgesMet.length == wiresMet.length
        && sameSequence(place, placeInTarget)
        && formGrid(lrWires, wiresMet)
        && crossSameEdges(edgesMet, edgesMetInTarget);
  }

  /** Tells whether the second property holds. */
  /*@ public normal_behavior
  @   ensures \result <==> 0 <= lrWires && lrWires <= wiresMet.length
  @       && (\forall int w; 0 <= w && w < lrWires;
  @           wiresMet[w].length == wiresMet.length - lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[w].length;
  @               wiresMet[w][k] == lrWires + k))
  @       && (\forall int w; lrWires <= w && w < wiresMet.length;
  @           wiresMet[w].length == lrWires
  @           && (\forall int k; 0 <= k && k < wiresMet[w].length; wiresMet[w][k] == k));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean formGrid(int lrWires, int[][] wiresMet) {
    if (lrWires < 0 || lrWires > wiresMet.length) {
      return false;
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
          return false;
        }
      } else if (!isRange(wiresMet[i], 0, lrWires)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the third property holds. */
  /*@ public normal_behavior
  @   ensures \result <==> edgesMet.length == edgesMetInTarget.length
  @       && (\forall int w; 0 <= w && w < edgesMet.length;
  @           edgesMet[w].length == edgesMetInTarget[w].length
  @           && (\forall int k; 0 <= k && k < edgesMet[w].length;
  @               edgesMet[w][k] == edgesMetInTarget[w][k]));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean crossSameEdges(int[][] edgesMet, int[][] edgesMetInTarget) {
    if (edgesMet.length != edgesMetInTarget.length) {
      return false;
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
      if (!sameSequence(edgesMet[i], edgesMetInTarget[i])) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> one.length == other.length
  @       && (\forall int k; 0 <= k && k < one.length; one[k] == other[k]);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean sameSequence(int[] one, int[] other) {
    if (one.length != other.length) {
      return false;
    }
    /*@ loop_invariant 0 <= i && i <= one.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i; one[k] == other[k]);
    @ loop_modifies \nothing;
    @ decreases one.length - i;
    @*/
    for (int i = 0; i < one.length; i++) {
      if (one[i] != other[i]) {
        return false;
      }
    }
    return true;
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
