package org.orthomorph.internal.oracle;

import java.util.Locale;

/** How a command did on one pair. */
public enum Outcome {
  /** A valid morph of an equivalent pair, or a refusal of another. */
  PASSED,
  /** The verifier found a fault. */
  INVALID_MORPH,
  /** Exit code 1 on an equivalent pair. */
  WRONGLY_REFUSED,
  /** Exit code 0 on a pair that has no morph. */
  WRONGLY_ACCEPTED,
  /** Any other exit code, or death by a signal. */
  CRASHED,
  /** Stopped at the time limit. */
  TIMED_OUT,
  /** The output is no morph, or is past the limit on its size. */
  UNREADABLE_OUTPUT,
  /** A valid morph, with more steps than the given ratio to ours allows. */
  TOO_MANY_STEPS,
  /** A valid morph, with a higher peak complexity than the given ratio to ours allows. */
  TOO_COMPLEX,
  /** A statement of the paper fails in the trace, whatever became of the morph. */
  LEMMA_FAILS;

  /** Returns the name used in reports. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
