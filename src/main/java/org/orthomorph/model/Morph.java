package org.orthomorph.model;

import java.util.List;
import java.util.Optional;

/**
 * A sequence of linear morphs. Nothing about it is known to be valid until it is verified.
 *
 * @param steps the linear morphs, in order
 * @param summary what the morph's maker says about it; the verifier ignores this
 */
public record Morph(List<Step> steps, Optional<Summary> summary) {
  /** Copies the steps. */
  public Morph {
    steps = List.copyOf(steps);
  }

  /** Makes a morph without a summary. */
  public Morph(List<Step> steps) {
    this(steps, Optional.empty());
  }
}
