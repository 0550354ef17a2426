package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.model.Rational;

/** The kernel's {@code Validity}, word for word, for one frame with small coordinates. */
final class NaiveValidity {
  private final ContactPoint[] path;
  private final int[] edge;
  private final long[] x;
  private final long[] y;

  private NaiveValidity(Listing step, Rational time) {
    path = step.path();
    edge = step.edge();
    x = new long[path.length];
    y = new long[path.length];
    long p = time.numerator().intValueExact();
    long q = time.denominator().intValueExact();
    for (int i = 0; i < path.length; i++) {
      x[i] = (q - p) * path[i].x0.intValueExact() + p * path[i].x1.intValueExact();
      y[i] = (q - p) * path[i].y0.intValueExact() + p * path[i].y1.intValueExact();
    }
  }

  /**
   * The definition only compares coordinates, so the times at which two become equal, and one
   * between any two such times, stand for all.
   */
  static boolean validStep(Listing step) {
    TreeSet<Rational> times = new TreeSet<>();
    times.add(Rational.ONE);
    for (ContactPoint a : step.path()) {
      for (ContactPoint b : step.path()) {
        addRoot(times, a.x0.subtract(b.x0), a.x1.subtract(b.x1));
        addRoot(times, a.y0.subtract(b.y0), a.y1.subtract(b.y1));
      }
    }
    Rational before = Rational.ZERO;
    for (Rational time : times) {
      if (!planar(step, before) || !planar(step, before.add(time).divide(Rational.of(2)))) {
        return false;
      }
      before = time;
    }
    return planar(step, Rational.ONE);
  }

  static boolean planar(Listing step, Rational time) {
    return new NaiveValidity(step, time).planar();
  }

  private static void addRoot(TreeSet<Rational> times, BigInteger start, BigInteger end) {
    if (start.signum() > 0 && end.signum() < 0) {
      times.add(Rational.of(start, start.subtract(end)));
    }
  }

  private boolean planar() {
    return all(i -> x[i] == x[end(i)] || y[i] == y[end(i)])
        && all(i -> !collapsed(i))
        && all(i -> all(j -> i == j || compatible(i, j)));
  }

  private boolean collapsed(int i) {
    return (i == 0 || edge[i - 1] != edge[i])
        && end(i) != i
        && all(k -> edge[k] != edge[i] || samePlace(i, k));
  }

  private boolean compatible(int i, int j) {
    return repeated(i)
        || repeated(j)
        || !meetsInside(i, end(i), j, end(j)) && (!samePlace(i, j) || sameNode(i, j));
  }

  private boolean sameNode(int i, int j) {
    return !all(e -> !joined(i, e) || all(f -> !(path[e] == path[f] && joined(j, f))));
  }

  private boolean joined(int i, int e) {
    return IntStream.rangeClosed(Math.min(i, e), Math.max(i, e))
        .allMatch(k -> edge[k] == edge[i] && samePlace(i, k));
  }

  private boolean repeated(int i) {
    return end(i) != i && samePlace(i, end(i));
  }

  private int end(int i) {
    return i + 1 < edge.length && edge[i + 1] == edge[i] ? i + 1 : i;
  }

  private boolean meetsInside(int a, int b, int c, int d) {
    return cuts(x[a], x[b], x[c], x[d]) && meets(y[a], y[b], y[c], y[d])
        || cuts(y[a], y[b], y[c], y[d]) && meets(x[a], x[b], x[c], x[d]);
  }

  private static boolean cuts(long a, long b, long c, long d) {
    return a != b && (a < c || a < d || b < c || b < d) && (c < a || c < b || d < a || d < b);
  }

  private static boolean meets(long a, long b, long c, long d) {
    return (a <= c || a <= d || b <= c || b <= d) && (c <= a || c <= b || d <= a || d <= b);
  }

  private boolean samePlace(int i, int j) {
    return x[i] == x[j] && y[i] == y[j];
  }

  private boolean all(IntPredicate claim) {
    for (int i = 0; i < path.length; i++) {
      if (!claim.test(i)) {
        return false;
      }
    }
    return true;
  }
}
