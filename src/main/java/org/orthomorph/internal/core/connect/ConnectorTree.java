package org.orthomorph.internal.core.connect;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The connectors of one region, in both drawings.
 *
 * @param rotation the rotation at the root
 */
/*@ pure @*/ record ConnectorTree(int rotation, List<Connector> source, List<Connector> target) {
  /*@ private invariant !source.isEmpty() && source.size() == target.size(); @*/

  /** Tells whether every connector makes the same turns in both drawings. */
  boolean hasEqualTurns() {
    return IntStream.range(0, source.size())
        .allMatch(i -> source.get(i).turnSums().equals(target.get(i).turnSums()));
  }

  /** Returns an absolute rotation that the connectors reach however they are unified. */
  int forcedRotation() {
    return IntStream.range(0, source.size())
        .flatMap(i -> source.get(i).turnSums().forcedRotations(target.get(i).turnSums()))
        .map(difference -> Math.abs(rotation + difference))
        .reduce(0, Math::max);
  }

  /**
   * Returns the largest rotation between any segment in the source and any in the target, which
   * predicts the spirality of the wires that run between the connectors.
   */
  int spread() {
    IntSummaryStatistics from = turnSums(source);
    IntSummaryStatistics to = turnSums(target);
    return Math.max(rotation + from.getMax() - to.getMin(), to.getMax() - from.getMin() - rotation);
  }

  /** Estimates the wires' links: each bend in the target starts a wire through the source. */
  long links() {
    return turnSums(source).getCount() * turnSums(target).getCount();
  }

  private static IntSummaryStatistics turnSums(List<Connector> connectors) {
    return connectors.stream()
        .flatMap(c -> c.turnSums().values().stream())
        .mapToInt(Integer::intValue)
        .summaryStatistics();
  }
}
