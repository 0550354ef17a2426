package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** Whole faults in one line: kind, step, time, point and elements. */
final class Expect {
  private Expect() {}

  static Step step(Sketch from, Sketch to) {
    return new Step(from.drawing(), to.drawing());
  }

  /** Drops the given edge ids, or all if none is given. */
  static Drawing withoutIds(Drawing drawing, String... ids) {
    return new Drawing(
        drawing.nodes(),
        drawing.edges().stream()
            .map(
                edge ->
                    ids.length == 0 || List.of(ids).contains(edge.name())
                        ? new Edge(Optional.empty(), edge.source(), edge.target(), edge.bends())
                        : edge)
            .toList());
  }

  static void valid(Sketch from, Sketch to) {
    assertEquals(Optional.empty(), Verifier.judge(step(from, to)));
    assertEquals(Optional.empty(), Verifier.judge(step(to, from)));
  }

  static Fault fault(String expected, Sketch from, Sketch to) {
    return fault(expected, Verifier.judge(step(from, to)));
  }

  static Fault fault(String expected, Optional<Fault> actual) {
    assertTrue(actual.isPresent(), "valid");
    Fault fault = actual.get();
    assertEquals(
        expected,
        "%s %d %s %s %s"
            .formatted(
                fault.kind(),
                fault.step().orElseThrow(),
                fault.time().orElseThrow(),
                fault.point().orElseThrow(),
                fault.elements().stream().map(element -> element.name()).toList()));
    return fault;
  }
}
