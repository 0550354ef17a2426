package org.orthomorph.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.LemmaChecks;
import org.orthomorph.paper.lemmas.LemmaViolation;

/**
 * Checks the lemmas on a run as {@link LemmaChecks} does, and writes each event with its verdicts
 * if there is a writer. It keeps the few drawings that show a failure.
 */
public final class TracedChecks implements MorphObserver {
  /** The evidence holds the target, the source and the latest operation. */
  private static final int DRAWINGS_KEPT = 3;

  private final Optional<TraceWriter> writer;
  private final List<String> names;
  private final List<TraceEvent> kept = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final LemmaChecks checks = new LemmaChecks(findings::add);
  private TraceHeader header =
      new TraceHeader(Optional.empty(), new Graph(0, List.of()), List.of());
  private int operations;

  /** Takes the names of the source's nodes, for the evidence. The caller closes the writer. */
  public TracedChecks(Optional<TraceWriter> writer, List<String> names) {
    this.names = List.copyOf(names);
    this.writer = writer;
  }

  /** Returns the totals of the lemmas that have been checked. */
  public List<Finding> totals() {
    return checks.totals();
  }

  /**
   * Returns a short trace in which a counterexample can be seen: the target, the source, the last
   * operation that passed, and the event that failed. It is empty if none did.
   */
  public Optional<Trace> evidence() {
    return kept.isEmpty() || findings.stream().allMatch(Finding::holds)
        ? Optional.empty()
        : Optional.of(new Trace(header, List.copyOf(kept)));
  }

  @Override
  public void unified(Drawing source, Drawing target, Unification pair) {
    checks.unified(source, target, pair);
  }

  @Override
  public void begin(Optional<Schedule> schedule, WiredDrawing target, WiredDrawing source) {
    header = new TraceHeader(schedule, target.graph(), names);
    writer.ifPresent(it -> it.start(target.graph()));
    check(TraceEvent.of(Kind.TARGET, target), () -> checks.beginWithTarget(schedule, target));
    check(TraceEvent.of(Kind.SOURCE, source), () -> checks.beginWithSource(source));
  }

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    check(
        TraceEvent.of(operations++, operation, after),
        () -> checks.operated(operation, before, after));
  }

  @Override
  public void stepped(int step) {
    check(TraceEvent.of(Kind.STEP, step), () -> checks.stepped(step));
  }

  @Override
  public void iterationEnded(int spirality, WiredDrawing drawing) {
    check(
        TraceEvent.of(Kind.ITERATION, spirality), () -> checks.iterationEnded(spirality, drawing));
  }

  @Override
  public void end(WiredDrawing drawing) {
    check(TraceEvent.of(Kind.END, 0), () -> checks.end(drawing));
  }

  private void check(TraceEvent bare, Runnable check) {
    try {
      check.run();
    } catch (LemmaViolation violation) {
      kept.add(written(bare));
      throw violation;
    }
    TraceEvent event = written(bare);
    findings.clear();
    if (event.drawing().isPresent()) {
      if (kept.size() == DRAWINGS_KEPT) {
        kept.remove(DRAWINGS_KEPT - 1);
      }
      kept.add(event);
    }
  }

  private TraceEvent written(TraceEvent bare) {
    TraceEvent event =
        bare.with(findings.stream().map(it -> LemmaVerdict.of(it, header.schedule())).toList());
    writer.ifPresent(it -> it.write(event));
    return event;
  }
}
