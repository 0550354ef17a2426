package org.orthomorph.internal.oracle;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.orthomorph.internal.oracle.Discrepancy.Measures;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.paper.lemmas.Lemma;

/**
 * A finished cross-check.
 *
 * @param skipped the names of the cases whose coordinates are not distinct as doubles
 * @param rerun gives the command that checks the pair in a folder again, with the same limits
 */
public record Report(
    Settings settings,
    List<CaseResult> results,
    List<String> skipped,
    Function<Path, List<String>> rerun) {
  /** Tells whether no case failed. */
  public boolean passed() {
    return count(Outcome.PASSED) == results.size();
  }

  int count(Outcome outcome) {
    return (int) results.stream().filter(result -> result.finding().outcome() == outcome).count();
  }

  /** Returns the counts and the comparison with our morphs, for people. */
  public List<String> summary() {
    List<String> counts = new ArrayList<>();
    for (Outcome outcome : Outcome.values()) {
      if (outcome == Outcome.PASSED || count(outcome) > 0) {
        counts.add(count(outcome) + " " + outcome);
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(Wording.count(results.size(), "case") + ": " + String.join(", ", counts));
    if (!skipped.isEmpty()) {
      lines.add("skipped, since doubles cannot keep their coordinates apart: " + skipped.size());
    }
    if (settings.lemmas()) {
      lines.add(traces());
    }
    List<Measures> valid =
        results.stream().flatMap(result -> result.finding().comparison().stream()).toList();
    if (!valid.isEmpty()) {
      lines.addAll(comparison(valid));
    }
    return lines;
  }

  /** Says how far the traces go, since one that stops early or has no rounds shows little. */
  private String traces() {
    List<TraceVerdict> judged =
        results.stream().flatMap(result -> result.finding().trace().stream()).toList();
    long rounds =
        judged.stream()
            .filter(it -> it.totals().stream().anyMatch(all -> all.lemma() == Lemma.CONSTANT_BENDS))
            .count();
    return "traces judged: %s; with an end: %s%s"
        .formatted(
            judged.size(),
            judged.stream().filter(TraceVerdict::complete).count(),
            settings.bendsPerCell().isPresent() ? "; with a round for Theorem 15: " + rounds : "");
  }

  private List<String> comparison(List<Measures> valid) {
    List<Measures> compared = valid.stream().filter(both -> both.ours().isPresent()).toList();
    List<Measures> alone = valid.stream().filter(both -> both.ours().isEmpty()).toList();
    List<String> lines = new ArrayList<>();
    if (!compared.isEmpty()) {
      lines.add(
          "over %s: %s steps against our %s; peak complexities sum to %s against our %s"
              .formatted(
                  Wording.count(compared.size(), "valid morph"),
                  total(compared, both -> both.theirs().steps()),
                  total(compared, both -> both.ours().orElseThrow().steps()),
                  total(compared, both -> both.theirs().peakComplexity()),
                  total(compared, both -> both.ours().orElseThrow().peakComplexity())));
    }
    if (!alone.isEmpty()) {
      lines.add(
          "over %s without one of ours to compare%s: %s; peak complexities sum to %s"
              .formatted(
                  Wording.count(alone.size(), "valid morph"),
                  settings.hasRatio() ? ", and so held to no ratio" : "",
                  Wording.count(total(alone, both -> both.theirs().steps()), "step"),
                  total(alone, both -> both.theirs().peakComplexity())));
    }
    lines.add(
        "lower bounds sum to %s; morphs that meet theirs: %s"
            .formatted(
                Wording.count(total(valid, Measures::lowerBound), "step"),
                total(valid, both -> both.theirs().steps() <= both.lowerBound() ? 1 : 0)));
    long rematched = total(valid, both -> both.theirs().rematched() ? 1 : 0);
    if (rematched > 0) {
      lines.add("rematched, and so invalid with --as-listed: " + rematched);
    }
    return lines;
  }

  private static long total(List<Measures> morphs, ToIntFunction<Measures> measure) {
    return morphs.stream().mapToLong(measure::applyAsInt).sum();
  }

  /** Returns what to tell people about a case; nothing if it passed. */
  public static List<String> describe(
      CaseResult result, Settings settings, Function<Path, List<String>> rerun) {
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
    lines.add("  run alone: " + alone(settings, saved.folder()));
    lines.add("  reproduce: " + forShell(rerun.apply(saved.folder())));
    return lines;
  }

  private static String alone(Settings settings, Path folder) {
    List<String> words = new ArrayList<>(settings.command());
    if (settings.batch()) {
      return forShell(words) + " < " + forShell(List.of(folder.resolve(Evidence.REQUEST) + ""));
    }
    words.add(folder.resolve(Case.SOURCE).toString());
    words.add(folder.resolve(Case.TARGET).toString());
    if (settings.lemmas()) {
      words.add(folder.resolve(Evidence.TRACE).toString());
    }
    return forShell(words);
  }

  private static String forShell(List<String> words) {
    boolean windows = File.separatorChar == '\\';
    return words.stream().map(word -> quoted(word, windows)).collect(Collectors.joining(" "));
  }

  static String quoted(String word, boolean windows) {
    if (windows) {
      return word.matches("[\\w@+:.\\\\/-]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
    }
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
