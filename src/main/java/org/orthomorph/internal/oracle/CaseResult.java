package org.orthomorph.internal.oracle;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What became of one case.
 *
 * @param finding the judgement of the pair as it was given
 * @param millis how long the command ran on that pair
 * @param saved the counterexample, if the case failed
 */
public record CaseResult(String name, Discrepancy finding, long millis, Optional<Saved> saved) {
  /**
   * A counterexample on disk.
   *
   * @param finding the judgement of the saved pair
   * @param runs how often the command ran to shrink it
   * @param minimal whether no reduction that we know makes it smaller; if not, time ran out
   */
  public record Saved(
      Path folder, Discrepancy finding, int nodes, int edges, int runs, boolean minimal) {}
}
