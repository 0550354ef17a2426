package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.internal.trace.TraceHeader;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/** Checks every lemma as one morph goes by, and throws {@link LemmaViolation} if one fails. */
public final class LemmaChecks implements MorphObserver {
  /** The evidence holds the target, the source and the latest operation. */
  private static final int DRAWINGS_KEPT = 3;

  private final Optional<TraceWriter> trace;
  private final Map<Lemma, Finding> totals = new EnumMap<>(Lemma.class);
  private final List<TraceEvent> evidence = new ArrayList<>();
  private TraceHeader header = new TraceHeader(Schedule.FUSED, new Graph(0, List.of()), List.of());
  private Optional<Checklist> checklist = Optional.empty();
  private int operations;

  /** The event that is being checked, with the verdicts so far. */
  private TraceEvent event = TraceEvent.of(Kind.END, 0);

  /** Makes checks that write no trace. */
  public LemmaChecks() {
    this.trace = Optional.empty();
  }

  /** Makes checks that write each event with its verdicts. The caller closes the writer. */
  public LemmaChecks(TraceWriter trace) {
    this.trace = Optional.of(trace);
  }

  /** Returns the sum of a lemma's instances so far, and its extreme value. */
  public Finding total(Lemma lemma) {
    return totals.getOrDefault(lemma, lemma.holds(0, 0));
  }

  /** Says for people what was checked under a schedule, and in how many instances. */
  public String summary(Schedule schedule) {
    List<String> held = new ArrayList<>();
    StringBuilder others = new StringBuilder();
    for (Lemma lemma : Lemma.values()) {
      long instances = total(lemma).instances();
      Optional<String> weaker = lemma.checkedInstead(schedule);
      if (!lemma.appliesTo(schedule)) {
        others.append("; %s does not apply".formatted(lemma.title()));
      } else if (weaker.isPresent()) {
        others.append("; instead of %s, %s: %s".formatted(lemma.title(), weaker.get(), instances));
      } else {
        held.add(lemma.title() + " " + instances);
      }
    }
    return "lemmas hold, instances: " + String.join(", ", held) + others;
  }

  @Override
  public void begin(Optional<Schedule> running, WiredDrawing target, WiredDrawing source) {
    Schedule schedule = running.orElse(Schedule.BASIC);
    header =
        trace
            .map(writer -> writer.start(target.graph()))
            .orElse(new TraceHeader(schedule, target.graph(), List.of()));
    check(
        TraceEvent.of(Kind.TARGET, target),
        () -> checklist = Optional.of(new Checklist(schedule, target, this::note)));
    check(TraceEvent.of(Kind.SOURCE, source), () -> checklist().source(source));
  }

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    check(
        TraceEvent.of(operations++, operation, after),
        () -> checklist().operated(operation, before, after));
  }

  @Override
  public void stepped(int step) {
    trace.ifPresent(writer -> writer.write(TraceEvent.of(Kind.STEP, step)));
  }

  @Override
  public void iterationEnded(int spirality, WiredDrawing drawing) {
    check(
        TraceEvent.of(Kind.ITERATION, spirality),
        () -> checklist().iterationEnded(spirality, drawing));
  }

  @Override
  public void end(WiredDrawing drawing) {
    check(TraceEvent.of(Kind.END, 0), () -> checklist().end(drawing));
  }

  private Checklist checklist() {
    return checklist.orElseThrow(() -> new IllegalStateException("the morph has not begun"));
  }

  private void check(TraceEvent next, Runnable checks) {
    event = next;
    checks.run();
    trace.ifPresent(writer -> writer.write(event));
    if (event.drawing().isPresent()) {
      if (evidence.size() == DRAWINGS_KEPT) {
        evidence.remove(DRAWINGS_KEPT - 1);
      }
      evidence.add(event);
    }
  }

  private void note(Finding finding) {
    totals.merge(finding.lemma(), finding, Finding::plus);
    List<LemmaVerdict> verdicts = new ArrayList<>(event.lemmas());
    verdicts.add(finding.verdict(header.schedule()));
    event = event.with(verdicts);
    if (!finding.holds()) {
      trace.ifPresent(writer -> writer.write(event));
      evidence.add(event);
      throw new LemmaViolation(finding, event, new Trace(header, List.copyOf(evidence)));
    }
  }
}
