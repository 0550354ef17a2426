package org.orthomorph.internal.oracle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.orthomorph.internal.oracle.Discrepancy.Measures;
import org.orthomorph.internal.pipeline.Wording;

/**
 * A finished cross-check.
 *
 * @param rerun gives the command that checks the pair in a folder again, with the same limits
 */
public record Report(
    List<String> command, List<CaseResult> results, Function<Path, List<String>> rerun) {
  /** Tells whether no case failed. */
  public boolean passed() {
    return count(Outcome.PASSED) == results.size();
  }

  int count(Outcome outcome) {
    return (int) results.stream().filter(result -> result.finding().outcome() == outcome).count();
  }

  List<Measures> comparisons() {
    return results.stream().flatMap(result -> result.finding().comparison().stream()).toList();
  }

  long total(ToIntFunction<Measures> measure) {
    return comparisons().stream().mapToLong(measure::applyAsInt).sum();
  }

  /** Returns the counts and the comparison with our morphs, for people. */
  public List<String> summary() {
    List<String> counts = new ArrayList<>();
    for (Outcome outcome : Outcome.values()) {
      if (outcome == Outcome.PASSED || count(outcome) > 0) {
        counts.add(count(outcome) + " " + outcome);
      }
    }
    String tally = Wording.count(results.size(), "case") + ": " + String.join(", ", counts);
    if (comparisons().isEmpty()) {
      return List.of(tally);
    }
    List<String> lines = new ArrayList<>(List.of(tally));
    lines.add(
        "over %s: %s steps against our %s; peak complexities sum to %s against our %s"
            .formatted(
                Wording.count(comparisons().size(), "valid morph"),
                total(both -> both.theirs().steps()),
                total(both -> both.ours().steps()),
                total(both -> both.theirs().peakComplexity()),
                total(both -> both.ours().peakComplexity())));
    lines.add(
        "lower bounds sum to %s; morphs that meet theirs: %s"
            .formatted(
                Wording.count(total(Measures::lowerBound), "step"),
                total(both -> both.theirs().steps() <= both.lowerBound() ? 1 : 0)));
    long rematched = total(both -> both.theirs().rematched() ? 1 : 0);
    if (rematched > 0) {
      lines.add("rematched, and so invalid with --as-listed: " + rematched);
    }
    return lines;
  }

  /** Returns what to tell people about a case; nothing if it passed. */
  public static List<String> describe(
      CaseResult result, List<String> command, Function<Path, List<String>> rerun) {
    if (result.saved().isEmpty()) {
      return List.of();
    }
    CaseResult.Saved saved = result.saved().get();
    List<String> lines = new ArrayList<>();
    lines.add(
        result.name() + ": " + result.finding().outcome() + ": " + result.finding().message());
    if (saved.runs() > 0) {
      lines.add(
          "  shrunk to %s and %s in %s%s: %s"
              .formatted(
                  Wording.count(saved.nodes(), "node"),
                  Wording.count(saved.edges(), "edge"),
                  Wording.count(saved.runs(), "run"),
                  saved.minimal() ? "" : ", until time ran out",
                  saved.finding().message()));
    }
    lines.add("  saved in " + saved.folder());
    List<String> alone = new ArrayList<>(command);
    alone.add(saved.folder().resolve(Case.SOURCE).toString());
    alone.add(saved.folder().resolve(Case.TARGET).toString());
    lines.add("  run alone: " + forShell(alone));
    lines.add("  reproduce: " + forShell(rerun.apply(saved.folder())));
    return lines;
  }

  private static String forShell(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
