package org.orthomorph.internal.core.connect;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.PortRotations;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.paper.HalfEdge;

/**
 * The rotations that the connectors are to give the user's edges. A component fixes its own up to a
 * multiple of 4, which is chosen to bring them nearest to 0, or to leave certain edges unrotated.
 */
final /*@ pure @*/ class ChosenRotations {
  private final Map<HalfEdge, Integer> rotations = new HashMap<>();
  private final int largest;

  /*@ private invariant rotations.values().stream().allMatch(r -> Math.abs(r) <= largest); @*/

  /** Takes the source's components, and the half-edges that must get rotation 0. */
  ChosenRotations(
      RankedDrawing source,
      RankedDrawing target,
      List<Component> components,
      Set<HalfEdge> unrotated) {
    PortRotations ports = PortRotations.of(source, target);
    int reached = 0;
    for (Component component : components) {
      if (component.isIsolatedVertex()) {
        continue;
      }
      IntSummaryStatistics range = new IntSummaryStatistics();
      for (HalfEdge half : component.halfEdges()) {
        TurnSums.of(source.path(half))
            .forcedRotations(TurnSums.of(target.path(half)))
            .forEach(rotation -> range.accept(ports.at(half) + rotation));
      }
      // Brings the middle of the range into (-2, 2].
      int centring = 4 * Math.floorDiv(4 - range.getMin() - range.getMax(), 8);
      Optional<HalfEdge> fixed =
          component.halfEdges().stream().filter(unrotated::contains).findAny();
      int shift = fixed.map(half -> -ports.at(half)).orElse(centring);
      for (HalfEdge half : component.halfEdges()) {
        int rotation = ports.at(half) + shift;
        Contract.check(
            shift % 4 == 0 && (rotation == 0 || !unrotated.contains(half)),
            "the unrotated edges can all have rotation 0");
        rotations.put(half, rotation);
      }
      reached = Math.max(reached, Math.max(range.getMax() + shift, -range.getMin() - shift));
    }
    largest = reached;
  }

  /** Returns the rotation where a connector meets an edge. An isolated vertex has none. */
  Optional<Integer> at(Attachment attachment) {
    return attachment instanceof Attachment.OnEdge onEdge
        ? Optional.ofNullable(rotations.get(onEdge.half()))
        : Optional.empty();
  }

  /** Returns an absolute rotation that the user's edges reach whatever the connectors do. */
  int largest() {
    return largest;
  }
}
