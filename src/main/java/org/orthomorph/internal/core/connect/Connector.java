package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Turn;

/**
 * A hidden edge, as it lies in one drawing.
 *
 * @param points its ends and bends, from the root's side on
 * @param turnSums counted from the root of its tree
 */
/*@ pure @*/ record Connector(List<FinePoint> points, TurnSums turnSums) {
  /*@ private invariant turnSums.values().size() == points.size() - 1; @*/

  /** Returns the connector through some points that goes on from another, or from the root. */
  static Connector after(Optional<Connector> previous, List<FinePoint> points) {
    List<Direction> directions = new ArrayList<>();
    directions.add(
        previous.map(Connector::arrival).orElse(points.get(0).directionTo(points.get(1))));
    for (int i = 1; i < points.size(); i++) {
      directions.add(points.get(i - 1).directionTo(points.get(i)));
    }
    int before = previous.map(connector -> connector.turnSums.last()).orElse(0);
    IntStream sums = IntStream.of(Turn.sumsAlong(directions)).skip(1);
    return new Connector(points, new TurnSums(sums.mapToObj(sum -> before + sum).toList()));
  }

  FinePoint end() {
    return points.get(points.size() - 1);
  }

  private Direction arrival() {
    return points.get(points.size() - 2).directionTo(end());
  }
}
