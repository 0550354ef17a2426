package org.orthomorph.internal.render;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The coordinates that some drawings use along one axis.
 *
 * @param values distinct and increasing; a lone 0 if there are no points
 */
record Ruler(List<Rational> values) {
  static Ruler of(List<Drawing> drawings, Function<Point, Rational> axis) {
    Set<Rational> distinct = new HashSet<>();
    for (Drawing drawing : drawings) {
      drawing.nodes().forEach(node -> distinct.add(axis.apply(node.position())));
      drawing.edges().forEach(edge -> edge.bends().forEach(bend -> distinct.add(axis.apply(bend))));
    }
    return new Ruler(
        distinct.isEmpty() ? List.of(Rational.ZERO) : distinct.stream().sorted().toList());
  }

  int rank(Rational value) {
    return Collections.binarySearch(values, value);
  }

  Rational low() {
    return values.get(0);
  }

  Rational high() {
    return values.get(values.size() - 1);
  }
}
