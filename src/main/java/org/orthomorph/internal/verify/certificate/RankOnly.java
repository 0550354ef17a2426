package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
import java.util.function.BooleanSupplier;

/**
 * Stands for a whole coordinate that is too long to compute. It compares with the others of its
 * axis as that number does, and refuses all else that the kernel may ask of a number. So a checker
 * that ends on these has run exactly as it would on the numbers themselves.
 */
final class RankOnly extends BigInteger {
  private static final long serialVersionUID = 1;

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal() {
      super("only the rank is known", null, false, false);
    }
  }

  RankOnly(int rank) {
    super(Integer.toString(rank));
  }

  /** Runs a test of the kernel. One that needs more than the order of such numbers has failed. */
  static boolean passes(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (Refusal e) {
      return false;
    }
  }

  @Override
  public int signum() {
    throw new Refusal();
  }

  @Override
  public BigInteger negate() {
    throw new Refusal();
  }

  @Override
  public BigInteger add(BigInteger other) {
    throw new Refusal();
  }

  @Override
  public BigInteger subtract(BigInteger other) {
    throw new Refusal();
  }

  @Override
  public BigInteger multiply(BigInteger other) {
    throw new Refusal();
  }

  @Override
  public BigInteger divide(BigInteger other) {
    throw new Refusal();
  }

  @Override
  public BigInteger gcd(BigInteger other) {
    throw new Refusal();
  }
}
