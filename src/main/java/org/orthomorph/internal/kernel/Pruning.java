package org.orthomorph.internal.kernel;

/**
 * Shows that all pairs of segments are compatible if the near pairs are. The segments are put in an
 * order. The <i>cover</i> of position m goes through the earlier positions from the first: a number
 * h ≥ 0 skips those of hull h, which the segment at m must stay clear of, and -1 - r skips one,
 * with which it must form near pair r. No hint is trusted.
 */
final class Pruning {
  private Pruning() {}

  /*@ public static model boolean indexes(int[] order, ContactPoint[] path) {
  @   return order.length == path.length
  @       && (\forall int m; 0 <= m && m < order.length; 0 <= order[m] && order[m] < path.length);
  @ }
  @
  @ public static model boolean usable(Hull hull, int[] order) {
  @   return 0 <= hull.from && hull.to <= order.length
  @       && Comparisons.whole(hull.low) && Comparisons.whole(hull.high);
  @ }
  @
  @ public static model boolean holds(
  @     Hull hull, ContactPoint[] path, int[] edge, int i, \bigint p, \bigint q) {
  @   return Comparisons.below(hull.low, path[i], p, q) && Comparisons.below(path[i], hull.high, p, q)
  @       && Comparisons.below(hull.low, path[Validity.end(edge, i)], p, q)
  @       && Comparisons.below(path[Validity.end(edge, i)], hull.high, p, q);
  @ }
  @
  @ public static model boolean encloses(
  @     Hull hull, ContactPoint[] path, int[] edge, int[] order, \bigint p, \bigint q) {
  @   return (\forall int k; hull.from <= k && k < hull.to; holds(hull, path, edge, order[k], p, q));
  @ }
  @
  @ public static model boolean settled(
  @     ContactPoint[] path, int[] edge, int i, int j, \bigint p, \bigint q) {
  @   return Validity.compatible(path, edge, i, j, p, q) && Validity.compatible(path, edge, j, i, p, q);
  @ }
  @
  @ public static model boolean allHarmless(
  @     NearPair[] near, ContactPoint[] path, int[] edge, \bigint p, \bigint q) {
  @   return (\forall int r; 0 <= r && r < near.length;
  @       ExactChecks.harmless(path, edge, near[r], p, q));
  @ }
  @*/

  /*@ normal_behavior
  @   ensures \result ==> indexes(order, path) && place.length == path.length;
  @   ensures \result ==> (\forall int i; 0 <= i && i < path.length;
  @       0 <= place[i] && place[i] < path.length && order[place[i]] == i);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isPermutation(ContactPoint[] path, int[] order, int[] place) {
    if (order.length != path.length || place.length != path.length) {
      return false;
    }
    /*@ loop_invariant 0 <= n && n <= path.length;
    @ loop_invariant (\forall int m; 0 <= m && m < n; 0 <= order[m] && order[m] < path.length);
    @ loop_invariant (\forall int i; 0 <= i && i < n;
    @     0 <= place[i] && place[i] < path.length && order[place[i]] == i);
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      int segment = order[n];
      int position = place[n];
      if (segment < 0 || segment >= path.length || position < 0 || position >= path.length) {
        return false;
      }
      if (order[position] != n) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && indexes(order, path) && usable(hull, order);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       encloses(hull, path, edge, order, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean holdsItsSegment(
      Hull hull, ContactPoint[] path, int[] edge, int[] order) {
    if (hull.from >= hull.to || hull.from + 1 != hull.to) {
      return false;
    }
    int i = order[hull.from];
    return Comparisons.staysInBox(path[i], hull.low, hull.high)
        && Comparisons.staysInBox(path[Validity.endOf(edge, i)], hull.low, hull.high);
  }

  /*@ normal_behavior
  @   requires usable(hull, order) && usable(one, order) && usable(other, order);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q)
  @       && encloses(one, path, edge, order, p, q) && encloses(other, path, edge, order, p, q);
  @       encloses(hull, path, edge, order, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean holdsItsParts(
      Hull hull, Hull one, Hull other, ContactPoint[] path, int[] edge, int[] order) {
    return one.from == hull.from
        && one.to == other.from
        && other.to == hull.to
        && Comparisons.staysInBox(one.low, hull.low, hull.high)
        && Comparisons.staysInBox(one.high, hull.low, hull.high)
        && Comparisons.staysInBox(other.low, hull.low, hull.high)
        && Comparisons.staysInBox(other.high, hull.low, hull.high);
  }

  /** Tells that hull n holds its segments if all later hulls hold theirs. */
  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && indexes(order, path) && 0 <= n && n < hulls.length;
  @   requires (\forall int h; n < h && h < hulls.length; usable(hulls[h], order));
  @   ensures \result ==> usable(hulls[n], order);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q)
  @       && (\forall int h; n < h && h < hulls.length; encloses(hulls[h], path, edge, order, p, q));
  @       encloses(hulls[n], path, edge, order, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isHull(
      Hull[] hulls, int n, ContactPoint[] path, int[] edge, int[] order) {
    Hull hull = hulls[n];
    if (hull.from < 0 || hull.to > order.length) {
      return false;
    }
    if (!Comparisons.isWhole(hull.low) || !Comparisons.isWhole(hull.high)) {
      return false;
    }
    int second = hull.secondPart;
    if (second <= n || second >= hulls.length) {
      return holdsItsSegment(hull, path, edge, order);
    }
    return holdsItsParts(hull, hulls[n + 1], hulls[second], path, edge, order);
  }

  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && indexes(order, path);
  @   ensures \result ==> (\forall int h; 0 <= h && h < hulls.length; usable(hulls[h], order));
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       (\forall int h; 0 <= h && h < hulls.length; encloses(hulls[h], path, edge, order, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean areHulls(Hull[] hulls, ContactPoint[] path, int[] edge, int[] order) {
    /*@ loop_invariant -1 <= n && n < hulls.length;
    @ loop_invariant (\forall int h; n < h && h < hulls.length; usable(hulls[h], order));
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q);
    @     (\forall int h; n < h && h < hulls.length; encloses(hulls[h], path, edge, order, p, q)));
    @ loop_modifies \strictly_nothing;
    @ decreases n + 1;
    @*/
    for (int n = hulls.length - 1; n >= 0; n--) {
      if (!isHull(hulls, n, path, edge, order)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && usable(hull, order) && 0 <= i && i < path.length;
  @   ensures (\forall \bigint p, q;
  @       \result && Validity.isTime(p, q) && encloses(hull, path, edge, order, p, q);
  @       (\forall int k; hull.from <= k && k < hull.to;
  @           settled(path, edge, i, order[k], p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean passes(
      Hull hull, ContactPoint[] path, int[] edge, int[] order, int i) {
    return Comparisons.staysClear(path[i], path[Validity.endOf(edge, i)], hull.low, hull.high);
  }

  /*@ normal_behavior
  @   requires 0 <= k && k < order.length;
  @   ensures (\forall \bigint p, q; \result && ExactChecks.harmless(path, edge, pair, p, q);
  @       settled(path, edge, i, order[k], p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isPair(
      NearPair pair, ContactPoint[] path, int[] edge, int[] order, int i, int k) {
    return pair.first == i && pair.second == order[k];
  }

  /** Returns how many positions are done after the n-th number of a cover; it may be no more. */
  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && 0 <= i && i < path.length;
  @   requires 0 <= done && done < order.length && 0 <= n && n < cover.length;
  @   requires (\forall int h; 0 <= h && h < hulls.length; usable(hulls[h], order));
  @   ensures done <= \result;
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q) && allHarmless(near, path, edge, p, q)
  @       && (\forall int h; 0 <= h && h < hulls.length; encloses(hulls[h], path, edge, order, p, q));
  @       (\forall int k; done <= k && k < \result; settled(path, edge, i, order[k], p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ int advance(
      ContactPoint[] path,
      int[] edge,
      int[] order,
      Hull[] hulls,
      NearPair[] near,
      int i,
      int done,
      int[] cover,
      int n) {
    int number = cover[n];
    if (0 <= number && number < hulls.length) {
      Hull hull = hulls[number];
      if (hull.from <= done && done < hull.to && passes(hull, path, edge, order, i)) {
        return hull.to;
      }
    } else if (number < 0 && number >= -near.length) {
      if (isPair(near[-1 - number], path, edge, order, i, done)) {
        return done + 1;
      }
    }
    return done;
  }

  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && indexes(order, path) && 0 <= m && m < path.length;
  @   requires (\forall int h; 0 <= h && h < hulls.length; usable(hulls[h], order));
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q)
  @       && allHarmless(near, path, edge, p, q)
  @       && (\forall int h; 0 <= h && h < hulls.length; encloses(hulls[h], path, edge, order, p, q));
  @       (\forall int k; 0 <= k && k < m; settled(path, edge, order[m], order[k], p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isCover(
      ContactPoint[] path,
      int[] edge,
      int[] order,
      Hull[] hulls,
      NearPair[] near,
      int m,
      int[] cover) {
    int done = 0;
    /*@ loop_invariant 0 <= n && n <= cover.length && 0 <= done;
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q) && allHarmless(near, path, edge, p, q)
    @     && (\forall int h; 0 <= h && h < hulls.length; encloses(hulls[h], path, edge, order, p, q));
    @     (\forall int k; 0 <= k && k < done; settled(path, edge, order[m], order[k], p, q)));
    @ loop_modifies \strictly_nothing;
    @ decreases cover.length - n;
    @*/
    for (int n = 0; n < cover.length && done < m; n++) {
      done = advance(path, edge, order, hulls, near, order[m], done, cover, n);
    }
    return done >= m;
  }

  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge) && indexes(order, path);
  @   ensures (\forall \bigint p, q;
  @       \result && Validity.isTime(p, q) && allHarmless(near, path, edge, p, q);
  @       (\forall int m, k; 0 <= k && k < m && m < path.length;
  @           settled(path, edge, order[m], order[k], p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean areCovers(
      ContactPoint[] path, int[] edge, int[] order, Hull[] hulls, NearPair[] near, int[][] covers) {
    if (covers.length != path.length || !areHulls(hulls, path, edge, order)) {
      return false;
    }
    /*@ loop_invariant 0 <= n && n <= path.length;
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q) && allHarmless(near, path, edge, p, q);
    @     (\forall int m, k; 0 <= k && k < m && m < n;
    @         settled(path, edge, order[m], order[k], p, q)));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      if (!isCover(path, edge, order, hulls, near, n, covers[n])) {
        return false;
      }
    }
    return true;
  }
}
