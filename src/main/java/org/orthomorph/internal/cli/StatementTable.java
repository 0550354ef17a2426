package org.orthomorph.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;

/** The instances and the extreme of each statement that was checked, as lines of a table. */
final class StatementTable {
  private static final String ROW = "%-38s %12s %8s  %s";

  private StatementTable() {}

  /** Says in the last column where a schedule is held to a weaker claim. */
  static List<String> of(List<Finding> totals, Optional<Schedule> schedule) {
    return of(
        totals,
        "",
        lemma -> schedule.flatMap(lemma::checkedInstead).map("only: "::concat).orElse(""));
  }

  static List<String> of(List<Finding> totals, String heading, Function<Lemma, String> remark) {
    List<String> lines = new ArrayList<>();
    lines.add(ROW.formatted("statement", "instances", "extreme", heading).stripTrailing());
    for (Finding total : totals) {
      Lemma lemma = total.lemma();
      lines.add(
          ROW.formatted(lemma.title(), total.instances(), total.extreme(), remark.apply(lemma))
              .stripTrailing());
    }
    return lines;
  }
}
