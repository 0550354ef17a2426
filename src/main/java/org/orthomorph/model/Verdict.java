package org.orthomorph.model;

import java.util.Optional;

/**
 * The verifier's judgement of a morph.
 *
 * @param steps the number of steps that were judged
 * @param peakComplexity the most nodes plus bends in any of them
 * @param fault the witness, if the morph is invalid
 */
public record Verdict(int steps, int peakComplexity, Optional<Fault> fault) {
  /** Tells whether no fault was found. */
  public boolean valid() {
    return fault.isEmpty();
  }
}
