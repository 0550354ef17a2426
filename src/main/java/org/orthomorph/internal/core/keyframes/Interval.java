package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;

/** A closed interval. */
/*@ pure @*/ record Interval(Rational low, Rational high) {
  /*@ private invariant low.compareTo(high) <= 0; @*/

  private static final Rational HALF = Rational.of(1, 2);

  /** Returns what a drawing that has a node spans on an axis. */
  static Interval spannedBy(Drawing drawing, Axis axis) {
    List<Rational> values = new ArrayList<>();
    drawing.nodes().forEach(node -> values.add(axis.of(node.position())));
    drawing.edges().forEach(edge -> edge.bends().forEach(bend -> values.add(axis.of(bend))));
    return new Interval(Collections.min(values), Collections.max(values));
  }

  /** Returns the value that lies a share of the way from one value to another. */
  static Rational interpolate(Rational from, Rational to, Rational share) {
    return from.equals(to) ? from : from.add(to.subtract(from).multiply(share));
  }

  Rational length() {
    return high.subtract(low);
  }

  Rational middle() {
    return low.equals(high) ? low : low.add(high).multiply(HALF);
  }

  Interval hull(Interval other) {
    return new Interval(low.min(other.low), high.max(other.high));
  }

  Interval widenedTo(Rational least) {
    Rational margin = least.subtract(length()).max(Rational.ZERO).multiply(HALF);
    return new Interval(low.subtract(margin), high.add(margin));
  }
}
