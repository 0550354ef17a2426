package org.orthomorph.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The witness of a "no": why a drawing or a morph is invalid, or a pair is not equivalent.
 *
 * @param kind a stable code in lower case with hyphens
 * @param message the cause, for people
 * @param elements the nodes and edges at fault
 * @param point where it happens, if it has a place
 * @param step for a morph, the step, counted from 0
 * @param time for a morph, the time in [0, 1] within that step
 */
public record Fault(
    String kind,
    String message,
    List<Element> elements,
    Optional<Point> point,
    OptionalInt step,
    Optional<Rational> time) {
  /** Copies the elements. */
  public Fault {
    elements = List.copyOf(elements);
  }

  /** Makes a fault of a drawing or a pair, which has no step and no time. */
  public Fault(String kind, String message, List<Element> elements, Optional<Point> point) {
    this(kind, message, elements, point, OptionalInt.empty(), Optional.empty());
  }

  /** Returns this fault, placed at an instant of a morph. */
  public Fault at(int stepIndex, Rational instant) {
    return new Fault(
        kind, message, elements, point, OptionalInt.of(stepIndex), Optional.of(instant));
  }
}
