package org.orthomorph.contracts;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What woven code calls. While one clause is evaluated no other is, so a clause may call methods
 * that have contracts, its own included, and costs no more than those calls.
 */
public final class Checks {
  private static final ThreadLocal<Boolean> IN_CLAUSE = ThreadLocal.withInitial(() -> false);
  private static final Set<String> RAN = ConcurrentHashMap.newKeySet();

  private Checks() {}

  /** Throws an {@link AssertionError} if the clause is false, or throws itself. */
  public static void check(String clause, BooleanSupplier holds) {
    if (IN_CLAUSE.get()) {
      return;
    }
    if (!RAN.contains(clause) && RAN.add(clause)) {
      ClauseLog.ofThisRun().ifPresent(log -> log.ran(clause));
    }
    if (!evaluate(clause, holds::getAsBoolean)) {
      throw violation(clause, null);
    }
  }

  /** Takes a postcondition's old values now, and returns the check of the method's result. */
  public static Consumer<Object> prepare(String clause, Supplier<Predicate<Object>> onEntry) {
    if (IN_CLAUSE.get()) {
      return result -> {};
    }
    Predicate<Object> holds = evaluate(clause, onEntry);
    return result -> check(clause, () -> holds.test(result));
  }

  /** Returns the integers from the least to the greatest, both included. */
  public static Iterable<Integer> between(int least, int greatest) {
    return () -> IntStream.rangeClosed(least, greatest).iterator();
  }

  private static <T> T evaluate(String clause, Supplier<T> part) {
    IN_CLAUSE.set(true);
    try {
      return part.get();
    } catch (RuntimeException e) {
      throw violation(clause, e);
    } finally {
      IN_CLAUSE.set(false);
    }
  }

  /** It is logged as well, since the code under test may catch it. */
  private static AssertionError violation(String clause, RuntimeException cause) {
    ClauseLog.ofThisRun().ifPresent(log -> log.violated(clause));
    return new AssertionError("violated: " + clause, cause);
  }
}
