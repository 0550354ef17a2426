package org.orthomorph.internal.kernel;

/** The parts of {@link Validity} that comparisons alone may not settle. No hint is trusted. */
public final class ExactChecks {
  private ExactChecks() {}

  /*@ // The point is no object that is yet to be created. That is always so, but z3 must be told.
  @ public static model boolean created(ContactPoint a) {
  @   return (\exists ContactPoint known; known == a);
  @ }
  @
  @ public static model boolean complete(ContactPoint[] path, int[] edge) {
  @   return edge.length == path.length && (\forall int i; 0 <= i && i < path.length;
  @       Comparisons.whole(path[i]) && created(path[i]));
  @ }
  @
  @ // The segments i and j start in two places, or the hint names the node that they start at.
  @ public static model boolean excused(
  @     ContactPoint[] path, int[] edge, int i, int j, NearPair hint, \bigint p, \bigint q) {
  @   return !Validity.samePlace(path[i], path[j], p, q)
  @       || Validity.repeated(path, edge, i, p, q) || Validity.repeated(path, edge, j, p, q)
  @       || 0 <= hint.reason && hint.reason < path.length
  @           && 0 <= hint.sameNode && hint.sameNode < path.length
  @           && path[hint.reason] == path[hint.sameNode]
  @           && Validity.joined(path, edge, i, hint.reason, p, q)
  @           && Validity.joined(path, edge, j, hint.sameNode, p, q);
  @ }
  @
  @ public static model boolean outside(
  @     ContactPoint[] path, int[] edge, int i, int j, \bigint p, \bigint q) {
  @   return !Validity.meetsInside(
  @       path[i], path[Validity.end(edge, i)], path[j], path[Validity.end(edge, j)], p, q);
  @ }
  @
  @ public static model boolean harmless(
  @     ContactPoint[] path, int[] edge, NearPair pair, \bigint p, \bigint q) {
  @   return 0 <= pair.first && pair.first < path.length
  @       && 0 <= pair.second && pair.second < path.length
  @       && excused(path, edge, pair.first, pair.second, pair, p, q)
  @       && outside(path, edge, pair.first, pair.second, p, q)
  @       && outside(path, edge, pair.second, pair.first, p, q);
  @ }
  @*/

  /** Tells that entry i is joined to entry e whenever it is in one place with entry j. */
  /*@ normal_behavior
  @   requires complete(path, edge) && 0 <= i && i < path.length && 0 <= j && j < path.length;
  @   requires 0 <= e && e < path.length;
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(Validity.samePlace(path[i], path[j], p, q) ==> Validity.joined(path, edge, i, e, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean meetOnlyAt(
      ContactPoint[] path, int[] edge, int i, int j, int e, boolean arithmetic) {
    int first = i < e ? i : e;
    int last = i < e ? e : i;
    /*@ loop_invariant first <= n && n <= last + 1;
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q); (\forall int k; first <= k && k < n;
    @     \old(edge[k] == edge[i] && (Validity.samePlace(path[i], path[j], p, q)
    @         ==> Validity.samePlace(path[i], path[k], p, q)))));
    @ loop_modifies \nothing;
    @ decreases last + 1 - n;
    @*/
    for (int n = first; n <= last; n++) {
      if (edge[n] != edge[i] || !Meetings.meetOnlyWith(path[i], path[j], path[n], arithmetic)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires complete(path, edge) && 0 <= i && i < path.length && 0 <= j && j < path.length;
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(Validity.samePlace(path[i], path[j], p, q) ==> Validity.repeated(path, edge, i, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean meetOnlyIfRepeated(
      ContactPoint[] path, int[] edge, int i, int j, boolean arithmetic) {
    int end = Validity.endOf(edge, i);
    return end != i && Meetings.meetOnlyWith(path[i], path[j], path[end], arithmetic);
  }

  /** Tests the reason for which the segments i and j may start in one place. */
  /*@ normal_behavior
  @   requires complete(path, edge) && 0 <= i && i < path.length && 0 <= j && j < path.length;
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(excused(path, edge, i, j, hint, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean startsAreExcused(
      ContactPoint[] path, int[] edge, int i, int j, NearPair hint, boolean arithmetic) {
    int e = hint.reason;
    int f = hint.sameNode;
    if (e == NearPair.FIRST_VANISHES) {
      return meetOnlyIfRepeated(path, edge, i, j, arithmetic);
    }
    if (e == NearPair.SECOND_VANISHES) {
      return meetOnlyIfRepeated(path, edge, j, i, arithmetic);
    }
    if (e < 0 || e >= path.length || f < 0 || f >= path.length) {
      return Meetings.neverAllMeet(path[i], path[j], path[j], arithmetic);
    }
    return path[e] == path[f]
        && meetOnlyAt(path, edge, i, j, e, arithmetic)
        && meetOnlyAt(path, edge, j, i, f, arithmetic);
  }

  /** Tells that the two segments are compatible at every time. */
  /*@ public normal_behavior
  @   requires complete(path, edge);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(harmless(path, edge, pair, p, q)));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean settle(
      ContactPoint[] path, int[] edge, NearPair pair, boolean arithmetic) {
    int i = pair.first;
    int j = pair.second;
    if (i < 0 || i >= path.length || j < 0 || j >= path.length) {
      return false;
    }
    ContactPoint a = path[i];
    ContactPoint b = path[Validity.endOf(edge, i)];
    ContactPoint c = path[j];
    ContactPoint d = path[Validity.endOf(edge, j)];
    if (pair.reason == NearPair.APART) {
      return arithmetic && Meetings.neverTouch(a, b, c, d);
    }
    return startsAreExcused(path, edge, i, j, pair, arithmetic)
        && Meetings.neverInside(a, b, c, d, arithmetic)
        && Meetings.neverInside(c, d, a, b, arithmetic);
  }

  /*@ normal_behavior
  @   requires complete(path, edge);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       (\forall int r; 0 <= r && r < near.length;
  @           \old(harmless(path, edge, near[r], p, q))));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean settleAll(
      ContactPoint[] path, int[] edge, NearPair[] near, boolean arithmetic) {
    /*@ loop_invariant 0 <= n && n <= near.length;
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q); (\forall int r; 0 <= r && r < n;
    @     \old(harmless(path, edge, near[r], p, q))));
    @ loop_modifies \nothing;
    @ decreases near.length - n;
    @*/
    for (int n = 0; n < near.length; n++) {
      if (!settle(path, edge, near[n], arithmetic)) {
        return false;
      }
    }
    return true;
  }

  /** Tests the hint that two entries of the edge are never both at its start, entry i. */
  /*@ normal_behavior
  @   requires complete(path, edge) && 0 <= i && i < path.length;
  @   requires away.length == path.length && alsoAway.length == path.length;
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(!Validity.collapsed(path, edge, i, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverCollapses(
      ContactPoint[] path, int[] edge, int i, int[] away, int[] alsoAway, boolean arithmetic) {
    if (Validity.endOf(edge, i) == i || i > 0 && edge[i - 1] == edge[i]) {
      return true;
    }
    int j = away[i];
    int k = alsoAway[i];
    if (j < 0 || j >= path.length || k < 0 || k >= path.length) {
      return false;
    }
    return edge[j] == edge[i]
        && edge[k] == edge[i]
        && Meetings.neverAllMeet(path[i], path[j], path[k], arithmetic);
  }

  /*@ normal_behavior
  @   requires complete(path, edge);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       (\forall int i; 0 <= i && i < path.length; \old(!Validity.collapsed(path, edge, i, p, q))));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean noEdgeCollapses(
      ContactPoint[] path, int[] edge, int[] away, int[] alsoAway, boolean arithmetic) {
    if (away.length != path.length || alsoAway.length != path.length) {
      return false;
    }
    /*@ loop_invariant 0 <= n && n <= path.length;
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q);
    @     (\forall int i; 0 <= i && i < n; \old(!Validity.collapsed(path, edge, i, p, q))));
    @ loop_modifies \nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      if (!neverCollapses(path, edge, n, away, alsoAway, arithmetic)) {
        return false;
      }
    }
    return true;
  }
}
