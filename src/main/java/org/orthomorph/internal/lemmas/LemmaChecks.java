package org.orthomorph.internal.lemmas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.SceneObserver;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.internal.trace.TraceHeader;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.model.Schedule;

/** Checks every lemma as one morph goes by, and throws {@link LemmaViolation} if one fails. */
public final class LemmaChecks implements SceneObserver {
  /** The evidence holds the target, the source and the latest operation. */
  private static final int SCENES_KEPT = 3;

  private final Optional<TraceWriter> trace;
  private final Map<String, LemmaVerdict> totals = new LinkedHashMap<>();
  private final List<LemmaVerdict> verdicts = new ArrayList<>();
  private final List<TraceEvent> evidence = new ArrayList<>();
  private @Nullable TraceHeader header;
  private @Nullable Audit audit;
  private int operations;

  /** Makes checks that write no trace. */
  public LemmaChecks() {
    this(Optional.empty());
  }

  /** Makes checks that write each event with its verdicts. The caller closes the writer. */
  public LemmaChecks(TraceWriter trace) {
    this(Optional.of(trace));
  }

  private LemmaChecks(Optional<TraceWriter> trace) {
    this.trace = trace;
    for (Lemma lemma : Lemma.values()) {
      totals.put(lemma.label(), lemma.holds(0, 0));
    }
  }

  /** Returns for every {@link Lemma}, in order, its instances so far and its extreme value. */
  public List<LemmaVerdict> counts() {
    return List.copyOf(totals.values());
  }

  @Override
  public void begin(Schedule schedule, UnifiedGraph graph, Scene target, Scene source) {
    header =
        trace
            .map(writer -> writer.start(graph))
            .orElse(new TraceHeader(schedule, graph, List.of()));
    ProperWiresCheck properWires =
        judge(TraceEvent.of(Kind.TARGET, target), () -> Audit.target(graph, target, verdicts::add));
    audit =
        judge(
            TraceEvent.of(Kind.SOURCE, source),
            () -> Audit.source(schedule, graph, properWires, source, verdicts::add));
  }

  @Override
  public void operated(Operation operation, Scene before, Scene after) {
    judge(
        TraceEvent.of(operations++, operation, after),
        () -> begun(audit).operated(operation, before, after));
  }

  @Override
  public void stepped(int step) {
    record(TraceEvent.of(Kind.STEP, step));
  }

  @Override
  public void roundEnded(int level, Scene scene) {
    judge(TraceEvent.of(Kind.ROUND, level), () -> begun(audit).roundEnded(level, scene));
  }

  @Override
  public void end(Scene scene) {
    judge(TraceEvent.of(Kind.END, 0), () -> begun(audit).end(scene));
  }

  private void judge(TraceEvent event, Runnable checks) {
    judge(
        event,
        () -> {
          checks.run();
          return event;
        });
  }

  private <T> T judge(TraceEvent event, Supplier<T> checks) {
    T result;
    try {
      result = checks.get();
    } catch (Refutation refutation) {
      verdicts.add(refutation.verdict());
      evidence.add(record(event));
      throw new LemmaViolation(
          refutation, event.describe(), new Trace(begun(header), List.copyOf(evidence)));
    }
    TraceEvent passed = record(event);
    if (event.scene().isPresent()) {
      if (evidence.size() == SCENES_KEPT) {
        evidence.remove(SCENES_KEPT - 1);
      }
      evidence.add(passed);
    }
    return result;
  }

  /** Gives an event the verdicts that have gathered, and counts and writes them. */
  private TraceEvent record(TraceEvent event) {
    TraceEvent judged = event.with(verdicts);
    verdicts.forEach(verdict -> totals.merge(verdict.lemma(), verdict, LemmaVerdict::plus));
    verdicts.clear();
    trace.ifPresent(writer -> writer.write(judged));
    return judged;
  }

  private static <T extends Object> T begun(@Nullable T state) {
    if (state == null) {
      throw new IllegalStateException("the morph has not begun");
    }
    return state;
  }
}
