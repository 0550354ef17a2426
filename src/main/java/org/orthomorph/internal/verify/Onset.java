package org.orthomorph.internal.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.kernel.Contact;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.ContactTimes;
import org.orthomorph.internal.verify.Pieces.StepPiece;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Where the faults strictly inside a step begin. No frame between 0 and {@code first} has one.
 *
 * @param first the infimum of the invalid times, or 1 if there are none
 * @param last if later than {@code first}, all but a few frames between the two are invalid
 */
record Onset(Rational first, Rational last) {
  /** Takes a step that begins with a valid frame and has no diagonal segment at any time. */
  static Onset of(Pieces step) {
    Collapses collapses = Collapses.of(step);
    Onset onset = new Onset(collapses.firstLostEdge(), collapses.firstLostEdge());
    Suspects suspects = new Suspects(step, onset.first);
    int count = step.all().size();
    long tested = 0;
    Rational horizon = onset.first;
    for (int i = 0; i < count && onset.first.signum() > 0; i++) {
      // A tangle has a square number of contacts. Once they have cost as much as a new tree, stop
      // looking beyond the earliest fault so far.
      if (tested > count && !onset.first.equals(horizon)) {
        horizon = onset.first;
        suspects = new Suspects(step, horizon);
        tested = 0;
      }
      for (Suspects.Suspect pair : suspects.of(i)) {
        onset = onset.earlier(step, collapses, pair.s(), pair.u());
        tested++;
      }
    }
    return onset;
  }

  /** Returns the onset of the faults between two pieces if that is earlier, else this one. */
  private Onset earlier(Pieces step, Collapses collapses, StepPiece s, StepPiece u) {
    Onset earliest = this;
    for (ContactTimes times : contactTimes(step, s, u)) {
      if (times.isEmpty()) {
        continue;
      }
      Rational from = Rational.of(times.firstP, times.firstQ);
      Rational to = Rational.of(times.lastP, times.lastQ);
      // Only an instant of contact can be excused, since a segment has length zero only once.
      if (from.compareTo(earliest.first) < 0
          && (!from.equals(to) || from.signum() > 0 && !excused(step, collapses, s, u, from))) {
        earliest = new Onset(from, to);
      }
    }
    return earliest;
  }

  private static boolean excused(
      Pieces step, Collapses collapses, StepPiece s, StepPiece u, Rational time) {
    List<Point> common = step.common(s, u, time);
    return common.get(0).equals(common.get(1)) && collapses.join(s, u, time);
  }

  /** Scales the four points to integers, which changes no time, and asks the kernel. */
  private static ContactTimes[] contactTimes(Pieces step, StepPiece s, StepPiece u) {
    BigInteger scale =
        IntStream.of(s.a(), s.b(), u.a(), u.b())
            .boxed()
            .flatMap(i -> Stream.of(step.start(i), step.end(i)))
            .flatMap(point -> Stream.of(point.x().denominator(), point.y().denominator()))
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
    return Contact.times(
        point(step, s.a(), scale),
        point(step, s.b(), scale),
        point(step, u.a(), scale),
        point(step, u.b(), scale));
  }

  private static ContactPoint point(Pieces step, int point, BigInteger scale) {
    Point start = step.start(point);
    Point end = step.end(point);
    return new ContactPoint(
        whole(start.x(), scale),
        whole(start.y(), scale),
        whole(end.x(), scale),
        whole(end.y(), scale));
  }

  private static BigInteger whole(Rational coordinate, BigInteger scale) {
    return coordinate.numerator().multiply(scale.divide(coordinate.denominator()));
  }
}
