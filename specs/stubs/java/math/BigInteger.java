package java.math;

/**
 * Trusted: what the proofs assume of BigInteger. BigIntegerStubTest tries each contract on the real
 * class. A result may be an object that already exists, so none is said to be fresh.
 */
public final class BigInteger {
  // A BigInteger is immutable, so its value depends on the object alone and not on the heap.
  /*@ public static no_state model \bigint numberOf(nullable BigInteger object); @*/
  /*@ public model \bigint value; @*/
  /*@ public represents value = numberOf(this); @*/

  /*@ public normal_behavior
    @   ensures \result.value == number;
    @   assignable \nothing;
    @*/
  public static /*@ pure @*/ BigInteger valueOf(long number);

  /*@ public normal_behavior
    @   ensures \result == (value < 0 ? -1 : value == 0 ? 0 : 1);
    @   assignable \strictly_nothing;
    @*/
  public /*@ pure @*/ int signum();

  /*@ public normal_behavior
    @   ensures \result == (value < other.value ? -1 : value == other.value ? 0 : 1);
    @   assignable \strictly_nothing;
    @*/
  public /*@ pure @*/ int compareTo(BigInteger other);

  /*@ public normal_behavior
    @   ensures \result.value == -value;
    @   assignable \nothing;
    @*/
  public /*@ pure @*/ BigInteger negate();

  /*@ public normal_behavior
    @   ensures \result.value == value + other.value;
    @   assignable \nothing;
    @*/
  public /*@ pure @*/ BigInteger add(BigInteger other);

  /*@ public normal_behavior
    @   ensures \result.value == value - other.value;
    @   assignable \nothing;
    @*/
  public /*@ pure @*/ BigInteger subtract(BigInteger other);

  /*@ public normal_behavior
    @   ensures \result.value == value * other.value;
    @   assignable \nothing;
    @*/
  public /*@ pure @*/ BigInteger multiply(BigInteger other);

  /*@ public normal_behavior
    @   requires other.value != 0;
    @   ensures \result.value == value / other.value;
    @   assignable \nothing;
    @*/
  public /*@ pure @*/ BigInteger divide(BigInteger other);

  /*@ public normal_behavior
    @   requires other.value != 0;
    @   ensures \result.value > 0;
    @   ensures value / \result.value * \result.value == value;
    @   ensures other.value / \result.value * \result.value == other.value;
    @   ensures (\exists \bigint x, y;
    @       x * (value / \result.value) + y * (other.value / \result.value) == 1);
    @   assignable \nothing;
    @*/
  public /*@ pure @*/ BigInteger gcd(BigInteger other);
}
