package org.orthomorph.internal.trace;

import java.util.List;
import java.util.Optional;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/**
 * A line of a trace after the first.
 *
 * @param kind what happened
 * @param number the number of an operation or a step, from 0, or the spirality that an iteration
 *     lowers; else 0
 * @param operation present for the kind {@code OPERATION}
 * @param drawing the drawing with its wires from here on; absent if it is that of the line before
 * @param lemmas the checks that were made here
 */
public record TraceEvent(
    Kind kind,
    int number,
    Optional<Operation> operation,
    Optional<WiredDrawing> drawing,
    List<LemmaVerdict> lemmas) {

  /** The kinds of event. */
  public enum Kind {
    /** The target with its straight wires. */
    TARGET,
    /** The source with its initial wires. */
    SOURCE,
    /** An operation and its result. */
    OPERATION,
    /** The operations since the last such event have become one linear morph. */
    STEP,
    /** An iteration is over. */
    ITERATION,
    /** All wires are straight. */
    END
  }

  /** Returns the event that shows the target or the source. */
  public static TraceEvent of(Kind kind, WiredDrawing drawing) {
    return new TraceEvent(kind, 0, Optional.empty(), Optional.of(drawing), List.of());
  }

  /** Returns the event for an operation and its result. */
  public static TraceEvent of(int number, Operation operation, WiredDrawing after) {
    return new TraceEvent(
        Kind.OPERATION, number, Optional.of(operation), Optional.of(after), List.of());
  }

  /** Returns an event that leaves the drawing as it is. */
  public static TraceEvent of(Kind kind, int number) {
    return new TraceEvent(kind, number, Optional.empty(), Optional.empty(), List.of());
  }

  /** Returns the same event with these verdicts. */
  public TraceEvent with(List<LemmaVerdict> verdicts) {
    return new TraceEvent(kind, number, operation, drawing, List.copyOf(verdicts));
  }

  /** Returns the event in words, such as "the end of step 3". */
  public String describe() {
    return switch (kind) {
      case TARGET -> "the target";
      case SOURCE -> "the source with its initial wires";
      case OPERATION -> "operation " + number + ", " + operation.orElseThrow();
      case STEP -> "the end of step " + number;
      case ITERATION -> "the end of the iteration for spirality " + number;
      case END -> "the end";
    };
  }
}
