package org.orthomorph.internal.wires.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.CountingSort;
import org.orthomorph.internal.geometry.Direction;
import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.OrthogonalPath;
import org.orthomorph.internal.wires.Curve;
import org.orthomorph.internal.wires.Link;
import org.orthomorph.internal.wires.Wire;
import org.orthomorph.internal.wires.WireFamily;
import org.orthomorph.internal.wires.WiredDrawing;

/**
 * The paper's "slight perturbations" (Section 3): gives each link of overlapping lowest shortest
 * wires a line of its own, without adding a bend or a needless crossing. Two links keep the sides
 * on which their wires part. Wires that must cross part on other sides at the two ends of their
 * common stretch; then the end that the lr-wire comes from decides.
 *
 * <p>Besides the {@link PartingOrder}, m links take O(m log m) time.
 */
final class Perturbation {
  private final WiredDrawing overlapping;
  private final LinkNumbers numbers;
  private final PartingOrder parting;

  private Perturbation(WiredDrawing overlapping) {
    this.overlapping = overlapping;
    this.numbers = new LinkNumbers(overlapping);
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
                IntStream.rangeClosed(0, curve.path().segmentCount())
                    .mapToObj(point -> new GridPoint(x.of(curve, point), y.of(curve, point)))
                    .toList()));
  }

  /** One coordinate of each point of each curve. */
  private interface NewCoordinate {
    int of(Curve curve, int point);
  }

  /** Spreads the links that are parallel to a heading, towards the left of that heading. */
  private NewCoordinate spread(Direction heading) {
    Axis across = heading.axis().other();
    Map<Integer, List<Link>> lines = new TreeMap<>();
    for (Curve curve : overlapping.curves()) {
      lines.computeIfAbsent(curve.path().first().on(across), line -> new ArrayList<>());
      lines.computeIfAbsent(curve.path().last().on(across), line -> new ArrayList<>());
    }
    for (WireFamily family : WireFamily.values()) {
      for (Link link : overlapping.links(family, s -> family.axisAt(s) != across)) {
        lines.computeIfAbsent(link.low(across), line -> new ArrayList<>()).add(link);
      }
    }
    Map<Integer, Integer> ofLine = new HashMap<>();
    int[] ofLink = new int[numbers.count()];
    int next = 0;
    for (Map.Entry<Integer, List<Link>> line : lines.entrySet()) {
      if (line.getValue().isEmpty()) {
        ofLine.put(line.getKey(), next++);
      }
      for (Link link : fromRightToLeft(line.getValue(), heading)) {
        ofLink[numbers.of(link)] = next++;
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

  /**
   * Orders the links of one line by a sweep along it. Each goes directly left of the nearest link
   * that it overlaps on its right, and so right of all that have ended in between. That also parts
   * two wires that only touch with opposite corners.
   */
  private List<Link> fromRightToLeft(List<Link> links, Direction heading) {
    ToIntFunction<Link> start = l -> Math.min(l.from().towards(heading), l.to().towards(heading));
    ToIntFunction<Link> end = l -> Math.max(l.from().towards(heading), l.to().towards(heading));
    List<Link> byEnd = CountingSort.by(end, links);
    TreeSet<Link> active = new TreeSet<>((one, other) -> compare(one, other, heading));
    Map<@Nullable Link, @Nullable Link> leftOf = new IdentityHashMap<>(links.size());
    int ended = 0;
    for (Link link : CountingSort.by(start, links)) {
      while (end.applyAsInt(byEnd.get(ended)) <= start.applyAsInt(link)) {
        active.remove(byEnd.get(ended++));
      }
      // The rightmost link is left of null.
      leftOf.put(link, leftOf.put(active.lower(link), link));
      active.add(link);
    }
    List<Link> ordered = new ArrayList<>();
    for (Link link = leftOf.get(null); link != null; link = leftOf.get(link)) {
      ordered.add(link);
    }
    return ordered;
  }

  /** Is positive if, seen with a heading, one of two overlapping links goes left of the other. */
  private int compare(Link one, Link other, Direction heading) {
    Link lr = one.wire().family() == WireFamily.LR ? one : other;
    return one.wire().family() != other.wire().family() && lr.direction() == heading
        ? parting.compare(other, one, heading.opposite())
        : parting.compare(one, other, heading);
  }
}
