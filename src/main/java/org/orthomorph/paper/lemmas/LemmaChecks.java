package org.orthomorph.paper.lemmas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/**
 * Checks the lemmas as one morph goes by, and throws {@link LemmaViolation} at the first that
 * fails.
 *
 * <p>A built-in schedule is held to all that it promises. Any other run is held to what is true of
 * every implementation of the paper, whatever its operations are; {@code docs/lemmas.md} lists
 * that.
 */
public final class LemmaChecks implements MorphObserver {
  private final Consumer<? super Finding> findings;
  private final OptionalInt bendsPerCell;
  private final Map<Lemma, Finding> totals = new EnumMap<>(Lemma.class);
  private Optional<Schedule> schedule = Optional.empty();
  private Optional<Checklist> checklist = Optional.empty();
  private int operations;
  private boolean unifiedByUs;

  /** What is being checked, in words. */
  private Supplier<String> occasion = () -> "the start";

  /** Makes checks that keep only their totals. */
  public LemmaChecks() {
    this(finding -> {});
  }

  /** Makes checks that hand over each finding as it is made, a failing one too. */
  public LemmaChecks(Consumer<? super Finding> findings) {
    this(findings, OptionalInt.empty());
  }

  /**
   * Does the same. With a number, the run must also meet Theorem 15: after each iteration and at
   * the end, Lemma 11 holds and no edge has more than so many bends in a cell.
   */
  public LemmaChecks(Consumer<? super Finding> findings, OptionalInt bendsPerCell) {
    if (bendsPerCell.orElse(0) < 0) {
      throw new IllegalArgumentException("the bends per cell must be at least 0");
    }
    this.findings = findings;
    this.bendsPerCell = bendsPerCell;
  }

  /** Returns the sum of a lemma's instances so far, and its extreme value. */
  public Finding total(Lemma lemma) {
    return totals.getOrDefault(lemma, lemma.holds(0, 0));
  }

  /** Returns the totals of the lemmas that have been checked, in the paper's order. */
  public List<Finding> totals() {
    return List.copyOf(totals.values());
  }

  @Override
  public void unified(Drawing source, Drawing target, Unification pair) {
    occasion = () -> "the unification";
    UnifiedDrawings.changedEdge(source, target, pair).ifPresent(this::note);
    unifiedByUs = true;
  }

  @Override
  public void begin(Optional<Schedule> running, WiredDrawing target, WiredDrawing source) {
    beginWithTarget(running, target);
    beginWithSource(source);
  }

  /** Does the first half of {@link #begin}, for one who gets the drawings one by one. */
  public void beginWithTarget(Optional<Schedule> running, WiredDrawing target) {
    schedule = running;
    operations = 0;
    occasion = () -> "the target";
    checklist = Optional.of(new Checklist(running, bendsPerCell, target, this::note));
  }

  /** Does the second half. */
  public void beginWithSource(WiredDrawing source) {
    at(() -> "the source with its initial wires").source(source);
    // Any proper wires serve a schedule, so this is asked only of those that we have laid.
    if (unifiedByUs && schedule.isPresent()) {
      note(LowestShortestWires.check(source));
    }
  }

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    int number = operations++;
    at(() -> "operation " + number + ", " + operation).operated(operation, before, after);
  }

  @Override
  public void stepped(int step) {
    at(() -> "the end of step " + step).stepped();
  }

  @Override
  public void iterationEnded(int spirality, WiredDrawing drawing) {
    at(() -> "the end of the iteration for spirality " + spirality)
        .iterationEnded(spirality, drawing);
  }

  @Override
  public void end(WiredDrawing drawing) {
    at(() -> "the end").end(drawing);
  }

  private Checklist at(Supplier<String> next) {
    occasion = next;
    return checklist.orElseThrow(
        () -> new IllegalStateException("the morph has not begun, or a check has failed"));
  }

  private void note(Finding finding) {
    totals.merge(finding.lemma(), finding, Finding::plus);
    findings.accept(finding);
    if (!finding.holds()) {
      checklist = Optional.empty();
      throw new LemmaViolation(
          finding, occasion.get() + schedule.map(it -> ", in the schedule " + it).orElse(""));
    }
  }
}
