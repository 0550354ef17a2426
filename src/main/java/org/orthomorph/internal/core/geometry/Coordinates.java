package org.orthomorph.internal.core.geometry;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;

/** The distinct coordinates that some points use along one axis. */
public final /*@ pure @*/ class Coordinates {
  private final List<Rational> values;

  /** Hashing a fraction is much faster than the comparisons of a search. */
  private final Map<Rational, Integer> ranks = new HashMap<>();

  /*@ private invariant (\forall int i; 1 <= i && i < values.size();
  @     values.get(i - 1).compareTo(values.get(i)) < 0);
  @*/

  private Coordinates(List<Rational> values) {
    this.values = values;
    for (Rational value : values) {
      ranks.put(value, ranks.size());
    }
  }

  /** Returns those of some points. */
  public static Coordinates of(Collection<Point> points, Axis axis) {
    Set<Rational> distinct = new HashSet<>();
    points.forEach(point -> distinct.add(axis.of(point)));
    return new Coordinates(distinct.stream().sorted().toList());
  }

  /** Returns them in increasing order. */
  public List<Rational> values() {
    return values;
  }

  /** Returns the number of distinct coordinates. */
  public int size() {
    return values.size();
  }

  /** Returns how many of the coordinates are less than one that is in use. */
  /*@ ensures values().get(\result).equals(value); @*/
  public int rank(Rational value) {
    Integer rank = ranks.get(value);
    if (rank == null) {
      throw Contract.broken("only a coordinate in use has a rank");
    }
    return rank;
  }
}
