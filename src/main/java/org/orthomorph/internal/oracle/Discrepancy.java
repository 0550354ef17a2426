package org.orthomorph.internal.oracle;

import java.util.Optional;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/**
 * The judgement of one run.
 *
 * @param message the cause of a failure, for people
 * @param variety what else must stay the same in shrinking: such as a fault's kind
 * @param fault the fault of an invalid morph, or the reason to refuse a wrongly accepted pair
 * @param comparison for a valid morph, its measures and ours
 * @param trace the verdict on the trace, if one was judged
 */
public record Discrepancy(
    Outcome outcome,
    String message,
    String variety,
    Optional<Fault> fault,
    Optional<Measures> comparison,
    Optional<TraceVerdict> trace) {
  /** The measures of the command's morph, and of our fused one if that was made. */
  public record Measures(Verdict theirs, Optional<Summary> ours) {
    /** Returns the pair's lower bound on steps, as the verifier found it in the command's morph. */
    int lowerBound() {
      return theirs.lowerBound().orElseThrow().steps();
    }
  }

  static Discrepancy of(Outcome outcome, String message, String variety) {
    return new Discrepancy(
        outcome, message, variety, Optional.empty(), Optional.empty(), Optional.empty());
  }

  static Discrepancy of(Outcome outcome, String message, Fault fault) {
    return new Discrepancy(
        outcome, message, fault.kind(), Optional.of(fault), Optional.empty(), Optional.empty());
  }

  static Discrepancy of(Outcome outcome, String message, Measures comparison) {
    return new Discrepancy(
        outcome, message, "", Optional.empty(), Optional.of(comparison), Optional.empty());
  }

  Discrepancy with(TraceVerdict verdict) {
    return new Discrepancy(outcome, message, variety, fault, comparison, Optional.of(verdict));
  }

  /** Tells whether the command did right. */
  public boolean passed() {
    return outcome == Outcome.PASSED;
  }

  boolean failsLike(Discrepancy other) {
    return outcome == other.outcome && variety.equals(other.variety);
  }
}
