package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/** A real morph that has passed all checks, with its drawings kept. */
public final class Run implements MorphObserver {
  /** An operation, and the drawing before and after it. */
  public record Change(Operation operation, WiredDrawing before, WiredDrawing after) {}

  /** The drawing after the iteration for a spirality. */
  public record Iteration(int spirality, WiredDrawing drawing) {}

  final Schedule schedule;
  final Summary summary;
  public final List<Change> changes = new ArrayList<>();
  public final List<Step> steps = new ArrayList<>();
  public final List<Iteration> iterations = new ArrayList<>();
  public WiredDrawing target;
  private final List<WiredDrawing> drawings = new ArrayList<>();
  private final String name;
  private final LemmaChecks checks = new LemmaChecks();

  public Run(Instance pair, Schedule schedule) {
    this(pair.name(), pair.source(), pair.target(), schedule);
  }

  public Run(Drawing source, Drawing target, Schedule schedule) {
    this("a pair", source, target, schedule);
  }

  private Run(String name, Drawing source, Drawing target, Schedule schedule) {
    this.name = name;
    this.schedule = schedule;
    MorphObserver both = MorphObserver.all(List.of(this, checks));
    try {
      summary =
          Morpher.morph(
              source, Equivalence.align(source, target), Set.of(), schedule, both, steps::add);
    } catch (LemmaViolation violation) {
      throw new AssertionError(name, violation);
    }
  }

  @Override
  public void begin(Optional<Schedule> running, WiredDrawing straight, WiredDrawing source) {
    target = straight;
    drawings.add(source);
  }

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    changes.add(new Change(operation, before, after));
    drawings.add(after);
  }

  @Override
  public void iterationEnded(int spirality, WiredDrawing drawing) {
    iterations.add(new Iteration(spirality, drawing));
  }

  /** Returns the source and the result of each operation. */
  public List<WiredDrawing> drawings() {
    return drawings;
  }

  public WiredDrawing source() {
    return drawings.get(0);
  }

  public WiredDrawing last() {
    return drawings.get(drawings.size() - 1);
  }

  public List<Change> changes(Class<? extends Operation> kind) {
    return changes.stream().filter(change -> kind.isInstance(change.operation)).toList();
  }

  /** Returns for each edge the spirality with which the initial wires cross it. */
  public List<Integer> rotations() {
    Arrangement first = new Arrangement(source());
    return target.graph().edges().stream()
        .map(edge -> first.firstLink(edge.forward()).orElseThrow().spirality())
        .toList();
  }

  /** Returns new checks that have seen everything before an operation. */
  LemmaChecks replayUpTo(int operation) {
    LemmaChecks replay = new LemmaChecks();
    replay.begin(Optional.of(schedule), target, source());
    for (int next = 0; next <= operation; next++) {
      Change change = changes.get(next);
      iterations.stream()
          .filter(iteration -> iteration.drawing.equals(change.before))
          .forEach(iteration -> replay.iterationEnded(iteration.spirality, iteration.drawing));
      if (next < operation) {
        replay.operated(change.operation, change.before, change.after);
      }
    }
    return replay;
  }

  Finding total(Lemma lemma) {
    return checks.total(lemma);
  }

  @Override
  public String toString() {
    return name + " by " + schedule;
  }
}
