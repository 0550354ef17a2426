package org.orthomorph.internal.core.connect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;

/**
 * Track assignment: the y at which each branch crosses each portal. A branch goes straight for as
 * long as one row fits all its portals, and keeps right to leave room for the later branches.
 * Straight runs that share a row are then stacked.
 */
final class Tracks {
  private final RectangleGraph graph;

  /** For each portal, the runs through it by {@link PortalCrossing#below}. */
  private final Map<GraphEdge, TreeMap<Integer, StraightRun>> runs = new HashMap<>();

  private static final class StraightRun {
    private final int row;
    private final List<StraightRun> above = new ArrayList<>();
    private int unstackedBelow;
    private int track;

    StraightRun(int row) {
      this.row = row;
    }
  }

  private record RowRange(int low, int high) {
    RowRange within(RowRange other) {
      return new RowRange(Math.max(low, other.low), Math.min(high, other.high));
    }
  }

  private Tracks(RectangleGraph graph) {
    this.graph = graph;
  }

  /** Takes the branches from right to left, and the point where the first starts if that is set. */
  static Tracks of(RectangleGraph graph, List<Branch> branches, Optional<GridPoint> start) {
    Tracks tracks = new Tracks(graph);
    for (Branch branch : branches) {
      tracks.straighten(branch.crossings(), start.filter(point -> branch.parent().isEmpty()));
    }
    tracks.stack();
    return tracks;
  }

  FineCoordinate y(PortalCrossing crossing) {
    StraightRun run = Optional.ofNullable(through(crossing).get(crossing.below())).orElseThrow();
    return new FineCoordinate(run.row, run.track);
  }

  private TreeMap<Integer, StraightRun> through(PortalCrossing crossing) {
    return runs.computeIfAbsent(crossing.half().edge(), portal -> new TreeMap<>());
  }

  /** Works back from the terminal, whose y is given. */
  private void straighten(List<PortalCrossing> crossings, Optional<GridPoint> start) {
    for (int end = crossings.size(), first = end; end > 0; end = first) {
      boolean east = graph.isEastward(crossings.get(end - 1).half());
      RowRange rows = new RowRange(Integer.MIN_VALUE, Integer.MAX_VALUE);
      for (; first > 0; first--) {
        PortalCrossing crossing = crossings.get(first - 1);
        RowRange narrower =
            rows.within(
                first == 1 && start.isPresent()
                    ? new RowRange(start.get().y(), start.get().y())
                    : freeRows(crossing));
        if (narrower.low > narrower.high || graph.isEastward(crossing.half()) != east) {
          break;
        }
        rows = narrower;
      }
      Contract.check(first < end, "a portal has a row for each route");
      StraightRun run = new StraightRun(east ? rows.low : rows.high);
      crossings
          .subList(first, end)
          .forEach(crossing -> through(crossing).put(crossing.below(), run));
    }
  }

  /** Odd rows can be shared. An even one holds just the run that ends at an attachment in it. */
  private RowRange freeRows(PortalCrossing crossing) {
    Portal portal = graph.portal(crossing.half());
    int margin = portal.isPoint() ? 0 : 1;
    Map.Entry<Integer, StraightRun> below = through(crossing).lowerEntry(crossing.below());
    Map.Entry<Integer, StraightRun> above = through(crossing).higherEntry(crossing.below());
    return new RowRange(
        below == null ? portal.from().y() + margin : oddRowFrom(below.getValue().row),
        above == null ? portal.to().y() - margin : oddRowFrom(above.getValue().row - 1));
  }

  private static int oddRowFrom(int row) {
    return row % 2 == 0 ? row + 1 : row;
  }

  /** Gives each run the lowest track above its neighbours in the same row, in topological order. */
  private void stack() {
    Set<StraightRun> all = new HashSet<>();
    for (TreeMap<Integer, StraightRun> portal : runs.values()) {
      List<StraightRun> upwards = List.copyOf(portal.values());
      all.addAll(upwards);
      for (int i = 1; i < upwards.size(); i++) {
        if (upwards.get(i - 1).row == upwards.get(i).row) {
          upwards.get(i - 1).above.add(upwards.get(i));
          upwards.get(i).unstackedBelow++;
        }
      }
    }
    all.removeIf(run -> run.unstackedBelow > 0);
    for (Queue<StraightRun> ready = new ArrayDeque<>(all); !ready.isEmpty(); ) {
      StraightRun run = ready.remove();
      for (StraightRun next : run.above) {
        next.track = Math.max(next.track, run.track + 1);
        if (--next.unstackedBelow == 0) {
          ready.add(next);
        }
      }
    }
  }
}
