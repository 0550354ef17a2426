package org.orthomorph.model;

import java.util.Objects;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The verifier's judgement of a morph. Two verdicts are equal if their first three components are;
 * the others say more about a valid morph.
 *
 * @param steps the number of steps that were judged
 * @param peakComplexity the most nodes plus bends in any of them
 * @param fault the witness, if the morph is invalid
 * @param proved whether the morph is valid and the proved checker accepted every step
 * @param rematched whether it is valid, but not {@linkplain Pairing#AS_LISTED as listed}
 * @param lowerBound if it is valid, a bound for all morphs between its two ends
 */
public record Verdict(
    int steps,
    int peakComplexity,
    Optional<Fault> fault,
    boolean proved,
    boolean rematched,
    Optional<LowerBound> lowerBound) {
  /** Makes a verdict that is not proved, not rematched and without a lower bound. */
  public Verdict(int steps, int peakComplexity, Optional<Fault> fault) {
    this(steps, peakComplexity, fault, false, false, Optional.empty());
  }

  /** Tells whether no fault was found. */
  public boolean valid() {
    return fault.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Verdict that
        && steps == that.steps
        && peakComplexity == that.peakComplexity
        && Objects.equals(fault, that.fault);
  }

  @Override
  public int hashCode() {
    return Objects.hash(steps, peakComplexity, fault);
  }
}
