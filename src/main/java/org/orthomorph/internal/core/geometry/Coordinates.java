package org.orthomorph.internal.core.geometry;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;

/**
 * The distinct coordinates that some points use along one axis.
 *
 * @param values in increasing order
 */
public /*@ pure @*/ record Coordinates(List<Rational> values) {
  /*@ private invariant (\forall int i; 1 <= i && i < values.size();
  @     values.get(i - 1).compareTo(values.get(i)) < 0);
  @*/

  /** Returns those of some points. */
  public static Coordinates of(Collection<Point> points, Axis axis) {
    Set<Rational> distinct = new HashSet<>();
    points.forEach(point -> distinct.add(axis.of(point)));
    return new Coordinates(distinct.stream().sorted().toList());
  }

  /** Returns the number of distinct coordinates. */
  public int size() {
    return values.size();
  }

  /** Returns how many of the coordinates are less than one that is in use. */
  /*@ ensures values().get(\result).equals(value); @*/
  public int rank(Rational value) {
    return Collections.binarySearch(values, value);
  }
}
