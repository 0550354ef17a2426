package org.orthomorph.internal.core.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orthomorph.internal.core.geometry.Lanes;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.PieceNumbers;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * The paper's "slight perturbations" (Section 3): gives each link of overlapping lowest shortest
 * wires a line of its own, without adding a bend or a needless crossing. Two links keep the sides
 * on which their wires part. Wires that must cross part on other sides at the two ends of their
 * common stretch; then the end that the lr-wire comes from decides.
 *
 * <pre>
 *            | a                   | a
 *   a, b ====+           a --------+
 *            | b         b --------+
 *                                  | b
 * </pre>
 *
 * <p>Invariant: the lines keep their order, and only links of one line part. So each link keeps its
 * direction and its spirality, and crosses the same edges.
 *
 * <p>Besides the {@link PartingOrder}, m links take O(m log m) time.
 */
final class Perturbation {
  private final WiredDrawing overlapping;
  private final PieceNumbers numbers;
  private final PartingOrder parting;

  private Perturbation(WiredDrawing overlapping) {
    this.overlapping = overlapping;
    this.numbers = new PieceNumbers(overlapping);
    this.parting = new PartingOrder(overlapping.wires(), numbers);
  }

  /** Takes wires that share no line with a vertex. */
  /*@ ensures \result.linkCount() == overlapping.linkCount();
  @ ensures \result.spirality() == overlapping.spirality();
  @*/
  static WiredDrawing of(WiredDrawing overlapping) {
    Perturbation perturbation = new Perturbation(overlapping);
    NewCoordinate x = perturbation.spread(Direction.SOUTH);
    NewCoordinate y = perturbation.spread(Direction.EAST);
    return overlapping.redrawn(
        curve ->
            new OrthogonalPath(
                Lists.tabulate(
                    curve.path().segmentCount() + 1,
                    point -> new GridPoint(x.of(curve, point), y.of(curve, point)))));
  }

  /** One coordinate of each point of each curve. */
  private interface NewCoordinate {
    int of(Curve curve, int point);
  }

  /**
   * A link as a sweep along its line sees it. Its coordinates grow with the sweep's heading.
   *
   * @param ahead its rank in the parting order when it is followed with the sweep
   * @param behind its rank when it is followed against the sweep
   */
  private record SweptLink(int number, WireFamily family, int from, int to, int ahead, int behind)
      implements Lanes.Occupant<SweptLink> {
    @Override
    public int start() {
      return Math.min(from, to);
    }

    @Override
    public int end() {
      return Math.max(from, to);
    }

    @Override
    public int sideOf(SweptLink other) {
      SweptLink lr = family == WireFamily.LR ? this : other;
      return family != other.family && lr.from < lr.to
          ? Integer.compare(other.behind, behind)
          : Integer.compare(ahead, other.ahead);
    }
  }

  private SweptLink swept(Link link, Direction heading) {
    return new SweptLink(
        numbers.of(link),
        link.wire().family(),
        link.from().towards(heading),
        link.to().towards(heading),
        parting.rank(link, heading),
        parting.rank(link, heading.opposite()));
  }

  /** Spreads the links that are parallel to a heading, towards the left of that heading. */
  private NewCoordinate spread(Direction heading) {
    Axis across = heading.axis().other();
    Map<Integer, List<SweptLink>> lines = new TreeMap<>();
    for (Curve curve : overlapping.curves()) {
      lines.computeIfAbsent(curve.path().first().on(across), line -> new ArrayList<>());
      lines.computeIfAbsent(curve.path().last().on(across), line -> new ArrayList<>());
    }
    for (WireFamily family : WireFamily.values()) {
      for (Link link : overlapping.links(family, s -> family.axisAt(s) != across)) {
        lines
            .computeIfAbsent(link.low(across), line -> new ArrayList<>())
            .add(swept(link, heading));
      }
    }
    Map<Integer, Integer> ofLine = new HashMap<>();
    int[] ofLink = new int[numbers.count()];
    int next = 0;
    for (Map.Entry<Integer, List<SweptLink>> line : lines.entrySet()) {
      if (line.getValue().isEmpty()) {
        ofLine.put(line.getKey(), next++);
      }
      for (SweptLink link : Lanes.fromRightToLeft(line.getValue())) {
        ofLink[link.number] = next++;
      }
    }
    return (curve, point) -> {
      if (curve instanceof Wire wire) {
        // Links alternate, so of the two at a point just one is parallel to the heading.
        int link = wire.family().axisAt(point) == across ? point - 1 : point;
        if (0 <= link && link < wire.path().segmentCount()) {
          return ofLink[numbers.of(wire.piece(link))];
        }
      }
      return ofLine.getOrDefault(curve.path().point(point).on(across), 0);
    };
  }
}
