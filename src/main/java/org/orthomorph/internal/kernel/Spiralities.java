package org.orthomorph.internal.kernel;

/** The spirality of a link is the sum of the wire's turns before that link. */
public final class Spiralities {
  private Spiralities() {}

  /** Returns the spiralities of a wire's links, given the turn after each link but the last. */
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
    int[] spiralities = new int[turns.length + 1];
    /*@ loop_invariant 0 <= k && k <= turns.length;
    @ loop_invariant spiralities[0] == 0 && -k <= spiralities[k] && spiralities[k] <= 2 * k;
    @ loop_invariant (\forall int i; 0 <= i && i < k; spiralities[i + 1] == spiralities[i] + turns[i]);
    @ loop_modifies spiralities[*];
    @ decreases turns.length - k;
    @*/
    for (int k = 0; k < turns.length; k++) {
      spiralities[k + 1] = spiralities[k] + turns[k];
    }
    return spiralities;
  }

  /** Returns the spirality of a wire: the largest absolute one of a link, or 0 without links. */
  /*@ public normal_behavior
  @   requires (\forall int i; 0 <= i && i < spiralities.length; -2147483647 <= spiralities[i]);
  @   ensures 0 <= \result;
  @   ensures (\forall int i; 0 <= i && i < spiralities.length;
  @       -\result <= spiralities[i] && spiralities[i] <= \result);
  @   ensures \result == 0 || (\exists int i; 0 <= i && i < spiralities.length;
  @       spiralities[i] == \result || spiralities[i] == -\result);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int largestAbsolute(int[] spiralities) {
    int largest = 0;
    /*@ loop_invariant 0 <= k && k <= spiralities.length && 0 <= largest;
    @ loop_invariant (\forall int i; 0 <= i && i < k;
    @     -largest <= spiralities[i] && spiralities[i] <= largest);
    @ loop_invariant largest == 0 || (\exists int i; 0 <= i && i < k;
    @     spiralities[i] == largest || spiralities[i] == -largest);
    @ loop_modifies \nothing;
    @ decreases spiralities.length - k;
    @*/
    for (int k = 0; k < spiralities.length; k++) {
      int absolute = spiralities[k] < 0 ? -spiralities[k] : spiralities[k];
      if (absolute > largest) {
        largest = absolute;
      }
    }
    return largest;
  }

  /**
   * Tells whether a link lies between two opposite quarter turns. The second postcondition is what
   * the paper's slides rest on: in a wire that starts and ends at spirality 0 and turns by a
   * quarter after each link, every link of the largest absolute spirality, 0 aside, is such a link.
   */
  /*@ public normal_behavior
  @   requires (\forall int i; 0 <= i && i < spiralities.length;
  @       -2147483647 <= spiralities[i] && spiralities[i] <= 2147483647);
  @   ensures \result <==> 0 < link && link < spiralities.length - 1
  @       && spiralities[link - 1] == spiralities[link + 1]
  @       && (spiralities[link] == spiralities[link - 1] + 1 || spiralities[link] == spiralities[link - 1] - 1);
  @   ensures 0 <= link && link < spiralities.length
  @       && spiralities[0] == 0 && spiralities[spiralities.length - 1] == 0 && spiralities[link] != 0
  @       && (\forall int i; 0 <= i && i < spiralities.length - 1;
  @           spiralities[i + 1] == spiralities[i] + 1 || spiralities[i + 1] == spiralities[i] - 1)
  @       && (\forall int i; 0 <= i && i < spiralities.length; spiralities[link] > 0
  @           ? -spiralities[link] <= spiralities[i] && spiralities[i] <= spiralities[link]
  @           : spiralities[link] <= spiralities[i] && spiralities[i] <= -spiralities[link])
  @       ==> \result;
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean isZigzagMiddle(int[] spiralities, int link) {
    if (link <= 0 || link >= spiralities.length - 1) {
      return false;
    }
    long turn = (long) spiralities[link] - spiralities[link - 1];
    return spiralities[link - 1] == spiralities[link + 1] && (turn == 1 || turn == -1);
  }
}
