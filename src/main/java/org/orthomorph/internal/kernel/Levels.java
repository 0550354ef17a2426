package org.orthomorph.internal.kernel;

/** The level of a link is the paper's spirality: the sum of the wire's turns before that link. */
public final class Levels {
  private Levels() {}

  /** Returns the levels of a wire's links, given the turn after each link but the last. */
  /*@ public normal_behavior
  @   requires turns.length <= 1000000000;
  @   requires (\forall int i; 0 <= i && i < turns.length; -1 <= turns[i] && turns[i] <= 2);
  @   ensures \fresh(\result);
  @   ensures \result.length == turns.length + 1;
  @   ensures \result[0] == 0;
  @   ensures (\forall int i; 0 <= i && i < turns.length;
  @       \result[i + 1] == \result[i] + turns[i]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int[] prefixSums(int[] turns) {
    int[] levels = new int[turns.length + 1];
    /*@ loop_invariant 0 <= k && k <= turns.length;
    @ loop_invariant levels[0] == 0 && -k <= levels[k] && levels[k] <= 2 * k;
    @ loop_invariant (\forall int i; 0 <= i && i < k; levels[i + 1] == levels[i] + turns[i]);
    @ loop_modifies levels[*];
    @ decreases turns.length - k;
    @*/
    for (int k = 0; k < turns.length; k++) {
      levels[k + 1] = levels[k] + turns[k];
    }
    return levels;
  }

  /** Returns the spirality of a wire: its largest absolute level, or 0 without links. */
  /*@ public normal_behavior
  @   requires (\forall int i; 0 <= i && i < levels.length; -2147483647 <= levels[i]);
  @   ensures 0 <= \result;
  @   ensures (\forall int i; 0 <= i && i < levels.length;
  @       -\result <= levels[i] && levels[i] <= \result);
  @   ensures \result == 0 || (\exists int i; 0 <= i && i < levels.length;
  @       levels[i] == \result || levels[i] == -\result);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int largestAbsolute(int[] levels) {
    int largest = 0;
    /*@ loop_invariant 0 <= k && k <= levels.length && 0 <= largest;
    @ loop_invariant (\forall int i; 0 <= i && i < k;
    @     -largest <= levels[i] && levels[i] <= largest);
    @ loop_invariant largest == 0 || (\exists int i; 0 <= i && i < k;
    @     levels[i] == largest || levels[i] == -largest);
    @ loop_modifies \nothing;
    @ decreases levels.length - k;
    @*/
    for (int k = 0; k < levels.length; k++) {
      int absolute = levels[k] < 0 ? -levels[k] : levels[k];
      if (absolute > largest) {
        largest = absolute;
      }
    }
    return largest;
  }

  /**
   * Tells whether a link lies between two opposite quarter turns. The second postcondition is what
   * the paper's slides rest on: in a wire that starts and ends at level 0 and turns by a quarter
   * after each link, every link of the largest absolute level, 0 aside, is such a link.
   */
  /*@ public normal_behavior
  @   requires (\forall int i; 0 <= i && i < levels.length;
  @       -2147483647 <= levels[i] && levels[i] <= 2147483647);
  @   ensures \result <==> 0 < link && link < levels.length - 1
  @       && levels[link - 1] == levels[link + 1]
  @       && (levels[link] == levels[link - 1] + 1 || levels[link] == levels[link - 1] - 1);
  @   ensures 0 <= link && link < levels.length
  @       && levels[0] == 0 && levels[levels.length - 1] == 0 && levels[link] != 0
  @       && (\forall int i; 0 <= i && i < levels.length - 1;
  @           levels[i + 1] == levels[i] + 1 || levels[i + 1] == levels[i] - 1)
  @       && (\forall int i; 0 <= i && i < levels.length; levels[link] > 0
  @           ? -levels[link] <= levels[i] && levels[i] <= levels[link]
  @           : levels[link] <= levels[i] && levels[i] <= -levels[link])
  @       ==> \result;
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean isZigzagMiddle(int[] levels, int link) {
    if (link <= 0 || link >= levels.length - 1) {
      return false;
    }
    long turn = (long) levels[link] - levels[link - 1];
    return levels[link - 1] == levels[link + 1] && (turn == 1 || turn == -1);
  }
}
