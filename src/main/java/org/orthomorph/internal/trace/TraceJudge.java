package org.orthomorph.internal.trace;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.internal.trace.TraceReader.TraceLine;
import org.orthomorph.internal.trace.TraceVerdict.TraceFailure;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Counterexample;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.paper.lemmas.LemmaChecks;
import org.orthomorph.paper.lemmas.LemmaViolation;

/**
 * Judges any program's trace from its drawings alone, by putting its events to the {@link
 * LemmaChecks}. It holds the target and the latest two drawings.
 */
public final class TraceJudge {
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Lemma, Finding> totals = new EnumMap<>(Lemma.class);
  private final LemmaChecks checks;
  private Optional<Kind> latestKind = Optional.empty();
  private Optional<TraceScene> latest = Optional.empty();
  private Optional<TraceFailure> failure = Optional.empty();

  private TraceJudge(OptionalInt bendsPerCell) {
    this.checks = new LemmaChecks(findings::add, bendsPerCell);
  }

  /** Judges a file. */
  public static TraceVerdict judge(Path file, OptionalInt bendsPerCell) {
    return judge(file.toString(), InputText.open(file, InputLimits.MORPH), bendsPerCell);
  }

  /**
   * Judges a stream, and closes it. It reads to the end even after a failure, since a malformed
   * trace refutes nothing.
   *
   * @param bendsPerCell adds Theorem 15's claims, with this constant
   * @throws InputException if the trace is malformed
   */
  public static TraceVerdict judge(String name, InputStream in, OptionalInt bendsPerCell) {
    TraceJudge judge = new TraceJudge(bendsPerCell);
    TraceHeader header =
        TraceReader.read(
            name,
            in,
            false,
            (first, line) -> {
              Optional<String> misplaced = judge.misplaced(first, line.event().kind());
              if (misplaced.isPresent()) {
                throw new InputException(name + ": line " + line.number() + ": " + misplaced.get());
              }
              judge.take(first, line);
            });
    return new TraceVerdict(
        header.schedule(),
        judge.latestKind.equals(Optional.of(Kind.END)),
        List.copyOf(judge.totals.values()),
        judge.failure);
  }

  /**
   * Reads a whole trace, with our verdicts in the place of its own. The short trace of a failed run
   * has gaps, so one that records a failure keeps its verdicts, as does one whose events are out of
   * order.
   */
  public static Trace readJudged(Path file) {
    TraceJudge judge = new TraceJudge(OptionalInt.empty());
    List<TraceLine> lines = new ArrayList<>();
    TraceHeader header =
        TraceReader.read(
            file.toString(),
            InputText.open(file, InputLimits.MORPH),
            true,
            (first, line) -> lines.add(line));
    List<TraceEvent> judged = new ArrayList<>();
    for (TraceLine line : lines) {
      TraceEvent event = line.event();
      if (judge.misplaced(header, event.kind()).isPresent()
          || !event.lemmas().stream().allMatch(LemmaVerdict::holds)) {
        return new Trace(header, lines.stream().map(TraceLine::event).toList());
      }
      List<LemmaVerdict> verdicts = new ArrayList<>(judge.take(header, line));
      // No implementation has to lay lowest shortest wires, so they are checked only if claimed.
      Lemma theorem1 = Lemma.LOWEST_SHORTEST_WIRES;
      if (judge.failure.isEmpty()
          && event.lemmas().stream()
              .anyMatch(it -> it.lemma().equals(LemmaVerdict.label(theorem1)))) {
        line.scene()
            .ifPresent(
                scene ->
                    verdicts.add(
                        LemmaVerdict.of(theorem1.check(scene.drawing()), header.schedule())));
      }
      judged.add(event.with(verdicts));
    }
    return new Trace(header, judged);
  }

  private Optional<String> misplaced(TraceHeader header, Kind kind) {
    Kind before = latestKind.orElse(null);
    String fault = "";
    if (before == Kind.END) {
      fault = "an event follows the end";
    } else if (before == null && kind != Kind.TARGET) {
      boolean needsNoWires = header.graph().edges().isEmpty();
      fault = needsNoWires && kind == Kind.END ? "" : "the first event must be \"target\"";
    } else if (before == Kind.TARGET && kind != Kind.SOURCE) {
      fault = "the second event must be \"source\"";
    } else if (before != null
        && before != Kind.TARGET
        && (kind == Kind.TARGET || kind == Kind.SOURCE)) {
      fault = "a trace has only one \"" + Values.word(kind) + "\"";
    }
    return Optional.of(fault).filter(text -> !text.isEmpty());
  }

  /** Returns the verdicts on a line. After a failure there are none. */
  private List<LemmaVerdict> take(TraceHeader header, TraceLine line) {
    latestKind = Optional.of(line.event().kind());
    Optional<TraceScene> shown = line.scene().or(() -> latest);
    if (failure.isPresent()
        || shown.isEmpty()
        || header.graph().vertices().size() <= 1 && header.graph().edges().isEmpty()) {
      return List.of();
    }
    TraceScene scene = shown.get();
    TraceScene before = latest.orElse(scene);
    latest = shown;
    findings.clear();
    Optional<Finding> refuted;
    try {
      check(header.schedule(), line.event(), before.drawing(), scene.drawing());
      refuted =
          scene.wrongLevels().map(it -> new Finding(Lemma.PROPER_WIRES, 1, 0, Optional.of(it)));
    } catch (LemmaViolation violation) {
      refuted = Optional.of(violation.finding());
    }
    findings.removeIf(finding -> !finding.holds());
    findings.forEach(finding -> totals.merge(finding.lemma(), finding, Finding::plus));
    failure =
        refuted.map(it -> new TraceFailure(it.lemma(), line.number(), witness(it, before, scene)));
    List<LemmaVerdict> verdicts = new ArrayList<>();
    findings.forEach(finding -> verdicts.add(LemmaVerdict.of(finding, header.schedule())));
    failure.map(LemmaVerdict::of).ifPresent(verdicts::add);
    return verdicts;
  }

  private void check(
      Optional<Schedule> schedule, TraceEvent event, WiredDrawing before, WiredDrawing drawing) {
    switch (event.kind()) {
      case TARGET -> checks.beginWithTarget(schedule, drawing);
      case SOURCE -> checks.beginWithSource(drawing);
      case OPERATION -> checks.operated(event.operation().orElseThrow(), before, drawing);
      case STEP, ITERATION, END -> {
        // Another program may show a new drawing on any line.
        if (schedule.isEmpty() && !drawing.equals(before)) {
          checks.operated(NamedOperation.NAMELESS, before, drawing);
        }
        if (event.kind() == Kind.STEP) {
          checks.stepped(event.number());
        } else if (event.kind() == Kind.ITERATION) {
          checks.iterationEnded(event.number(), drawing);
        } else {
          checks.end(drawing);
        }
      }
    }
  }

  /** A witness may name pieces of the drawing before an operation, and of that after it. */
  private static String witness(Finding refuted, TraceScene before, TraceScene scene) {
    Counterexample example = refuted.counterexample().orElseThrow();
    List<Object> parts = new ArrayList<>();
    for (Object part : example.objects()) {
      boolean isOld = part instanceof Piece piece && !scene.drawing().has(piece.curve());
      parts.add((isOld ? before : scene).describe(part));
    }
    return new Counterexample(example.sentence(), parts).toString();
  }
}
