package org.orthomorph.proofs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedSet;

/**
 * What became of one contract.
 *
 * @param openGoal the file that shows the first goal that stayed open
 * @param steps the rules that KeY applied
 * @param solverGoals the goals that KeY left to z3
 * @param solverWork the most work that z3 needed for one goal
 * @param uses the methods whose contracts the proof relies on
 */
record Outcome(
    Optional<Path> openGoal, int steps, int solverGoals, long solverWork, SortedSet<String> uses) {

  boolean closed() {
    return openGoal.isEmpty();
  }

  @Override
  public String toString() {
    return "%s: %d steps, %d goals for z3, hardest %d"
        .formatted(
            openGoal.map(file -> "OPEN, see " + file).orElse("closed"),
            steps,
            solverGoals,
            solverWork);
  }
}
