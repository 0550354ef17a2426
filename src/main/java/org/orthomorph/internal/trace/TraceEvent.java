package org.orthomorph.internal.trace;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;

/**
 * A line of a trace after the first.
 *
 * @param kind what happened
 * @param number the number of an operation or a step, from 0, or the level of a round; else 0
 * @param operation present for the kind {@code OPERATION}
 * @param scene the scene from here on; absent if it is that of the line before
 * @param lemmas the checks that were made here
 */
public record TraceEvent(
    Kind kind,
    int number,
    Optional<Operation> operation,
    Optional<Scene> scene,
    List<LemmaVerdict> lemmas) {

  /** The kinds of event. */
  public enum Kind {
    /** The target with its straight wires. */
    TARGET,
    /** The source with its initial wires. */
    SOURCE,
    /** A kink, a twist or a shear. */
    OPERATION,
    /** The operations since the last such event have become one linear morph. */
    STEP,
    /** A round is over. */
    ROUND,
    /** All wires are straight. */
    END
  }

  /** Returns the event that shows the target or the source. */
  public static TraceEvent of(Kind kind, Scene scene) {
    return new TraceEvent(kind, 0, Optional.empty(), Optional.of(scene), List.of());
  }

  /** Returns the event for an operation and its result. */
  public static TraceEvent of(int number, Operation operation, Scene after) {
    return new TraceEvent(
        Kind.OPERATION, number, Optional.of(operation), Optional.of(after), List.of());
  }

  /** Returns an event that leaves the scene as it is. */
  public static TraceEvent of(Kind kind, int number) {
    return new TraceEvent(kind, number, Optional.empty(), Optional.empty(), List.of());
  }

  /** Returns the same event with these verdicts. */
  public TraceEvent with(List<LemmaVerdict> verdicts) {
    return new TraceEvent(kind, number, operation, scene, List.copyOf(verdicts));
  }

  /** Returns the event in words, such as "operation 3, a kink of the lr-wires at level 2". */
  public String describe() {
    return switch (kind) {
      case TARGET -> "the target";
      case SOURCE -> "the source with its initial wires";
      case OPERATION -> "operation " + number + ", " + describe(operation.orElseThrow());
      case STEP -> "the end of step " + number;
      case ROUND -> "the end of the round for level " + number;
      case END -> "the end";
    };
  }

  /** Returns an operation in words. */
  public static String describe(Operation operation) {
    if (operation instanceof Operation.Kink kink) {
      return "a kink of " + wires(kink.family()) + " at level " + kink.level();
    }
    if (operation instanceof Operation.Shear shear) {
      String levels =
          shear.levels().stream().map(String::valueOf).collect(Collectors.joining(", "));
      String links = wires(shear.family()) + " at level " + levels;
      String zigzags = "the edges' zigzags";
      String both = shear.edgeZigzags() ? links + " and of " + zigzags : links;
      return "a " + word(shear.axis()) + " shear of " + (levels.isEmpty() ? zigzags : both);
    }
    return "a twist";
  }

  private static String wires(Family family) {
    return "the " + word(family) + "-wires";
  }

  /** Returns a constant as a trace spells it. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
