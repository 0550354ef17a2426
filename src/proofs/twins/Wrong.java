package twins;

import java.math.BigInteger;

/** Each method breaks its contract in the way that its name says. */
final class Wrong {
  /*@ normal_behavior
  @   ensures \result <==> a < b;
  @*/
  static boolean offByOne(int a, int b) {
    return a <= b;
  }

  /*@ normal_behavior
  @   requires a <= 2147483647;
  @*/
  static int intOverflow(int a) {
    return a + 1;
  }

  /*@ normal_behavior
  @   requires 0 <= a;
  @*/
  static long longOverflow(long a) {
    return a * 3;
  }

  /*@ normal_behavior
  @   requires a < 0;
  @*/
  static int negationOverflow(int a) {
    return -a;
  }

  /*@ normal_behavior
  @   requires 0 <= a;
  @   ensures \result == a;
  @*/
  static int narrowingCast(long a) {
    return (int) a;
  }

  /*@ normal_behavior
  @   requires 0 <= i && i <= values.length;
  @*/
  static int pastTheEnd(int[] values, int i) {
    return values[i];
  }

  /*@ normal_behavior
  @   requires 0 <= n;
  @*/
  static void endlessLoop(int n) {
    int left = n;
    /*@ loop_invariant 0 <= left && left <= n;
    @ loop_modifies \nothing;
    @ decreases left;
    @*/
    while (left > 0) {
      left = left - 0;
    }
  }

  /*@ normal_behavior
  @   requires 0 < values.length;
  @   assignable \nothing;
  @*/
  static void writesToItsArgument(int[] values) {
    values[0] = 1;
  }

  /*@ normal_behavior
  @   requires 0 < values.length;
  @   ensures \result <==> (\forall int i; 0 <= i && i < values.length; values[i] == 0);
  @*/
  static boolean skipsAnEntry(int[] values) {
    /*@ loop_invariant 0 <= k && k <= values.length;
    @ loop_invariant (\forall int i; 0 <= i && i < k; values[i] == 0);
    @ loop_modifies \nothing;
    @ decreases values.length - k;
    @*/
    for (int k = 0; k < values.length - 1; k++) {
      if (values[k] != 0) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires b.value >= 0;
  @*/
  static BigInteger breaksPrecondition(BigInteger a, BigInteger b) {
    return a.divide(b);
  }

  /*@ normal_behavior
  @   requires a.value < b.value && c.value != 0;
  @   ensures \result < 0;
  @*/
  static int flipsInequality(BigInteger a, BigInteger b, BigInteger c) {
    return a.multiply(c).compareTo(b.multiply(c));
  }

  /*@ normal_behavior
  @   ensures false;
  @*/
  static int contradictsTheStubs(BigInteger a) {
    BigInteger six = BigInteger.valueOf(6);
    BigInteger mixed = a.add(six).subtract(a.negate()).multiply(six).gcd(six).divide(six);
    return mixed.signum() < 0 ? 0 : mixed.compareTo(a);
  }

  /*@ normal_behavior
  @   ensures \result ==> (\forall \bigint p; p >= 0; p * a.value > 0);
  @*/
  static boolean missesOneTime(BigInteger a) {
    return a.signum() > 0;
  }
}
