package org.orthomorph.internal.cli;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.AtomicFile.Content;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.internal.oracle.Crosscheck;
import org.orthomorph.internal.oracle.JsonReport;
import org.orthomorph.internal.oracle.JunitReport;
import org.orthomorph.internal.oracle.Report;
import org.orthomorph.internal.oracle.Settings;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    showEndOfOptionsDelimiterInUsageHelp = true,
    description = {
      "Test another program's morpher, and shrink its failures.",
      "Runs COMMAND... SOURCE TARGET on each case, without a shell. The command prints a morph and"
          + " exits 0, or exits 1 to refuse the pair."
    })
final class CrosscheckCommand implements Callable<Integer> {
  private static final String TIMEOUT = "30";
  private static final Duration LEAST_REFERENCE_TIME = Duration.ofSeconds(10);
  private static final int MAX_OUTPUT = 64;
  private static final int MOST_MEBIBYTES = 65_536;
  private static final int MOST_JOBS = 1024;
  private static final Rational LARGEST = Rational.of(1_000_000_000);

  private final Terminal terminal;

  @Mixin private CaseFlags cases = new CaseFlags();

  @Option(
      names = "--batch",
      description = "Start the command once for each job, and send it the requests of 'batch'.")
  private boolean batch;

  @Option(
      names = "--lemmas",
      description =
          "Give the command a third file, for its trace, and check the paper's statements on that.")
  private boolean lemmas;

  @Option(
      names = "--bends-per-cell",
      paramLabel = "N",
      description =
          "With --lemmas: hold each round to Theorem 15, with N bends of an edge in a cell.")
  private @Nullable Integer bendsPerCell;

  @Option(
      names = "--doubles",
      description =
          "Take each number for the double nearest to it, and skip a pair if that merges"
              + " coordinates.")
  private boolean doubles;

  @Option(names = "--no-reference", description = "Do not make our own morph for comparison.")
  private boolean noReference;

  @Mixin private PairingFlag pairing = new PairingFlag();

  @Option(
      names = "--timeout",
      paramLabel = "S",
      description = "Seconds for one run. Default: " + TIMEOUT + ".")
  private String timeout = TIMEOUT;

  @Option(
      names = "--max-output",
      paramLabel = "MIB",
      description = "The most that one run may print, in MiB. Default: " + MAX_OUTPUT + ".")
  private int maxOutput = MAX_OUTPUT;

  @Option(
      names = "--max-step-ratio",
      paramLabel = "R",
      description = "Fail a morph that has more than R times our steps.")
  private @Nullable String maxStepRatio;

  @Option(
      names = "--max-peak-ratio",
      paramLabel = "R",
      description = "Fail a morph that has more than R times our peak complexity.")
  private @Nullable String maxPeakRatio;

  @Option(
      names = "--shrink-time",
      paramLabel = "S",
      description = "Seconds to spend shrinking one failure; 0 turns it off. Default: 120.")
  private String shrinkTime = "120";

  @Option(names = "--jobs", paramLabel = "N", description = "Cases at a time. Default: 1.")
  private int jobs = 1;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write JUnit XML if the name ends in .xml, else JSON. May be repeated.")
  private List<Path> reports = new ArrayList<>();

  @Option(
      names = "--failures",
      paramLabel = "DIR",
      description = "Where failures are saved. Default: crosscheck-failures.")
  private Path failures = Path.of("crosscheck-failures");

  @Parameters(
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "The program and its first arguments.")
  private List<String> command = new ArrayList<>();

  CrosscheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Settings settings = settings();
    CaseFlags.within("--jobs", jobs, MOST_JOBS);
    Report report;
    try (Outputs outputs = new Outputs(reports, List.of());
        Progress progress = terminal.progress()) {
      Crosscheck crosscheck = new Crosscheck(settings, progress::update);
      progress.update("reading the cases");
      report =
          crosscheck.run(
              cases.cases(),
              jobs,
              this::rerun,
              result -> Report.describe(result, settings, this::rerun).forEach(terminal::println));
      for (Path file : reports) {
        outputs.write(file, content(report, file));
      }
      outputs.commit();
    }
    report.summary().forEach(terminal::note);
    return report.passed() ? Exit.YES : Exit.NO;
  }

  private static Content<OutputStream> content(Report report, Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml")
        ? out -> JunitReport.write(report, out)
        : out -> JsonReport.write(report, out);
  }

  private Settings settings() {
    Duration limit = duration("--timeout", timeout);
    if (limit.isZero()) {
      throw new InputException("--timeout must be at least a millisecond");
    }
    if (noReference && (maxStepRatio != null || maxPeakRatio != null)) {
      throw new InputException("a ratio compares with our morph, so it rules out --no-reference");
    }
    return new Settings(
        command,
        batch,
        lemmas,
        bendsPerCell(),
        doubles,
        pairing.pairing(),
        limit,
        (long) CaseFlags.within("--max-output", maxOutput, MOST_MEBIBYTES) << 20,
        noReference ? Duration.ZERO : Collections.max(List.of(limit, LEAST_REFERENCE_TIME)),
        Optional.ofNullable(maxStepRatio).map(text -> number("--max-step-ratio", text)),
        Optional.ofNullable(maxPeakRatio).map(text -> number("--max-peak-ratio", text)),
        duration("--shrink-time", shrinkTime),
        failures);
  }

  private OptionalInt bendsPerCell() {
    Integer most = bendsPerCell;
    if (most != null && (!lemmas || most < 0)) {
      throw new InputException("--bends-per-cell must be at least 0, and needs --lemmas");
    }
    return most == null ? OptionalInt.empty() : OptionalInt.of(most);
  }

  private static Duration duration(String flag, String seconds) {
    Rational millis = number(flag, seconds).multiply(Rational.of(1000));
    return Duration.ofMillis(millis.numerator().divide(millis.denominator()).longValueExact());
  }

  private static Rational number(String flag, String text) {
    Rational value;
    try {
      value = Numbers.parse(text);
    } catch (NumberFormatException e) {
      throw new InputException(flag + ": " + e.getMessage(), e);
    }
    if (value.signum() < 0 || value.compareTo(LARGEST) > 0) {
      throw new InputException(
          flag + " must be from 0 to " + LARGEST + ", not " + Numbers.quote(text));
    }
    return value;
  }

  /** The launcher need not be on the path, but the running jar is a sure way to start again. */
  private static List<String> self() {
    String path = System.getProperty("java.class.path", "");
    return path.endsWith(".jar") && !path.contains(File.pathSeparator)
        ? List.of("java", "-jar", path)
        : List.of("orthomorph");
  }

  /** With the same --failures, the saved pair is judged again and its folder is left alone. */
  private List<String> rerun(Path folder) {
    List<String> words = new ArrayList<>(self());
    words.add("crosscheck");
    words.addAll(List.of("--corpus", folder.toString(), "--failures", failures.toString()));
    words.addAll(batch ? List.of("--batch") : List.of());
    words.addAll(lemmas ? List.of("--lemmas") : List.of());
    bendsPerCell().ifPresent(most -> words.addAll(List.of("--bends-per-cell", "" + most)));
    words.addAll(doubles ? List.of("--doubles") : List.of());
    words.addAll(noReference ? List.of("--no-reference") : List.of());
    if (pairing.pairing() == Pairing.AS_LISTED) {
      words.add(PairingFlag.NAME);
    }
    if (!timeout.equals(TIMEOUT)) {
      words.addAll(List.of("--timeout", timeout));
    }
    if (maxOutput != MAX_OUTPUT) {
      words.addAll(List.of("--max-output", "" + maxOutput));
    }
    Optional.ofNullable(maxStepRatio)
        .ifPresent(ratio -> words.addAll(List.of("--max-step-ratio", ratio)));
    Optional.ofNullable(maxPeakRatio)
        .ifPresent(ratio -> words.addAll(List.of("--max-peak-ratio", ratio)));
    words.add("--");
    words.addAll(command);
    return words;
  }
}
