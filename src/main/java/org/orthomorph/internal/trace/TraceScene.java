package org.orthomorph.internal.trace;

import java.util.Optional;
import java.util.regex.Pattern;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Counterexample;

/**
 * A drawing with its wires, as a trace gives it.
 *
 * @param wrongLevels refutes the spiralities that the trace states, if they are not the wires'
 */
record TraceScene(
    WiredDrawing drawing, SceneAxis xs, SceneAxis ys, Optional<Counterexample> wrongLevels) {
  private static final Pattern POINT = Pattern.compile("\\((\\d+), (\\d+)\\)");

  /** Returns a part of the drawing in words, with its points in the trace's own coordinates. */
  String describe(Object part) {
    return POINT
        .matcher(part.toString())
        .replaceAll(
            point -> "(" + value(xs, point.group(1)) + ", " + value(ys, point.group(2)) + ")");
  }

  private static Rational value(SceneAxis axis, @Nullable String place) {
    return axis.valueAt(Integer.parseInt(String.valueOf(place)));
  }
}
