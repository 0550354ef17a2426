package org.orthomorph.internal.core.geometry;

/** Preconditions, postconditions and invariants. They are always on; a failure is our fault. */
public final class Contract {
  private Contract() {}

  /** Throws {@link IllegalStateException}, naming the claim, unless it holds. */
  public static void check(boolean holds, String claim) {
    if (!holds) {
      throw broken(claim);
    }
  }

  /** Returns the exception for a claim that has failed. */
  public static IllegalStateException broken(String claim) {
    return new IllegalStateException("broken contract: " + claim);
  }
}
