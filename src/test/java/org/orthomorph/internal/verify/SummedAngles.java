package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.PairTurn;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** The lower bound by its definition: add up each vector's angles, and try all full turns. */
final class SummedAngles {
  private SummedAngles() {}

  static int bound(List<Step> steps) {
    int bound = 1;
    for (List<Id> component : Components.of(steps.get(0).from())) {
      List<Double> turns = new ArrayList<>();
      for (int u = 0; u < component.size(); u++) {
        for (int v = 0; v < u; v++) {
          turns.add(halfTurns(steps, component.get(u), component.get(v)));
        }
      }
      bound = Math.max(bound, forced(turns));
    }
    return bound;
  }

  /** Confirms all that the witness says, and returns what it alone forces. */
  static int boundOfWitness(List<Step> steps, List<PairTurn> witness) {
    List<Double> turns = new ArrayList<>();
    for (PairTurn pair : witness) {
      double turn = halfTurns(steps, pair.from(), pair.to());
      assertEquals(
          new PairTurn(
              pair.from(),
              pair.to(),
              vector(steps.get(0).from(), pair.from(), pair.to()),
              vector(steps.get(steps.size() - 1).to(), pair.from(), pair.to()),
              (int) Math.floor(turn),
              (int) Math.ceil(turn)),
          pair);
      turns.add(turn);
    }
    return forced(turns);
  }

  private static int forced(List<Double> turns) {
    int least = Integer.MAX_VALUE;
    for (int k = -20; k <= 20; k++) {
      double most = 0;
      for (double turn : turns) {
        most = Math.max(most, Math.abs(turn - 2 * k));
      }
      least = Math.min(least, (int) most + 1);
    }
    return least;
  }

  /** Near a whole number, which doubles cannot judge, the exact cross product gives the side. */
  private static double halfTurns(List<Step> steps, Id u, Id v) {
    double sum = 0;
    for (Step step : steps) {
      Point a = vector(step.from(), u, v);
      Point b = vector(step.to(), u, v);
      Rational dot = a.x().multiply(b.x()).add(a.y().multiply(b.y()));
      Rational scale = cross(a, b).abs().max(dot.abs());
      sum += Math.atan2(cross(a, b).divide(scale).doubleValue(), dot.divide(scale).doubleValue());
    }
    long whole = Math.round(sum / Math.PI);
    if (Math.abs(sum / Math.PI - whole) > 0.01) {
      return sum / Math.PI;
    }
    Point first = vector(steps.get(0).from(), u, v);
    Point last = vector(steps.get(steps.size() - 1).to(), u, v);
    return whole + (whole % 2 == 0 ? 0.01 : -0.01) * cross(first, last).signum();
  }

  private static Rational cross(Point a, Point b) {
    return a.x().multiply(b.y()).subtract(a.y().multiply(b.x()));
  }

  private static Point vector(Drawing frame, Id from, Id to) {
    Point tail = frame.node(from).position();
    Point head = frame.node(to).position();
    return new Point(head.x().subtract(tail.x()), head.y().subtract(tail.y()));
  }
}
