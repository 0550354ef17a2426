package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.oracle.Case;
import org.orthomorph.internal.oracle.Folders;
import org.orthomorph.internal.oracle.Survey;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.lemmas.Lemma;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Give each statement's instances and extreme over many pairs.",
      "Pairs that have no morph are left out."
    })
final class SurveyCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Mixin private CaseFlags caseFlags = new CaseFlags();

  @Option(
      names = "--schedule",
      paramLabel = "fused|paper|basic",
      description = "The order of the operations (default: fused).")
  private Schedule schedule = Schedule.FUSED;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Save the case that gave each extreme, shrunk, in a folder such as lemma-12.")
  private @Nullable Path folder;

  @Option(
      names = "--shrink-time",
      paramLabel = "S",
      description = "Seconds to spend shrinking each of those; 0 turns it off. Default: 5.")
  private int seconds = 5;

  SurveyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Path> output = Optional.ofNullable(folder);
    output.ifPresent(Folders::requireWritable);
    if (seconds < 0) {
      throw new InputException("--shrink-time must be at least 0, not " + seconds);
    }
    Duration limit = Duration.ofSeconds(seconds);
    Survey survey = new Survey(schedule);
    try (Progress progress = terminal.progress()) {
      List<Supplier<Case>> cases = caseFlags.cases();
      for (int i = 0; i < cases.size(); i++) {
        progress.update("case " + (i + 1) + " of " + cases.size());
        survey.add(cases.get(i).get());
      }
      if (survey.cases() == 0) {
        throw new InputException("no case has a morph, so nothing was checked");
      }
      output.ifPresent(it -> survey.save(it, limit, name -> progress.update("shrinking " + name)));
    }
    if (json) {
      terminal.result(survey::writeTo);
    } else {
      terminal.println(
          survey
              .failure()
              .orElse(
                  "all statements hold on %s, in the schedule %s"
                      .formatted(Wording.count(survey.cases(), "pair"), schedule)));
      StatementTable.of(survey.totals(), "case", lemma -> remark(survey, lemma))
          .forEach(terminal::println);
      survey.tightestSpirality().ifPresent(terminal::println);
    }
    return survey.failure().isEmpty() ? Exit.YES : Exit.OUR_FAULT;
  }

  private String remark(Survey survey, Lemma lemma) {
    return survey.caseOf(lemma).orElse("")
        + lemma.checkedInstead(schedule).map("; only: "::concat).orElse("");
  }
}
