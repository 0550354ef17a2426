package org.orthomorph.internal.morph;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.Buckets;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;

/**
 * The paper's zigzag-eliminating slides, many at once (lem:merge), in one sweep of O(m log m) time
 * for m points and crossings. A segment that crosses a vanishing link is cut there and gets a
 * riser. Several risers on one link stand a tiny way apart, as after the paper's bend-creating
 * slides.
 *
 * <p>Requires that each vanishing segment is the middle of a zigzag. Ensures that each has length
 * zero, that the order along the other axis changes only where risers break ties, and that pieces
 * which see each other along the move keep their order.
 */
final class Shear {
  private final FlatScene flat;
  private final Draft draft;
  private final int[] vanishing;

  /** The segments that are cut, and for each cut the vanishing link that makes it. */
  private final IntList cutSegments = new IntList();

  private final IntList cuttingLinks = new IntList();

  private Shear(FlatScene flat, int[] vanishing) {
    this.flat = flat;
    this.draft = new Draft(flat);
    this.vanishing = vanishing;
  }

  /** Returns nothing if there is no such zigzag. */
  static Optional<Change> apply(Scene scene, Operation.Shear shear) {
    for (int level : shear.levels()) {
      Contract.check(shear.family().axisAt(level) == shear.axis(), "links vanish along the move");
    }
    return Change.along(shear.axis(), scene, turned -> vertically(turned, shear));
  }

  private static Optional<Change> vertically(Scene scene, Operation.Shear shear) {
    FlatScene flat = new FlatScene(scene);
    int[] levels = shear.levels().stream().mapToInt(Integer::intValue).sorted().toArray();
    int[] links = flat.linksAt(shear.family(), at -> Arrays.binarySearch(levels, at) >= 0, true);
    int[] middles = shear.edgeZigzags() ? uncrossedZigzagMiddles(flat) : new int[0];
    int[] vanishing = IntStream.concat(Arrays.stream(middles), Arrays.stream(links)).toArray();
    return vanishing.length == 0 ? Optional.empty() : Optional.of(new Shear(flat, vanishing).run());
  }

  private static int[] uncrossedZigzagMiddles(FlatScene flat) {
    boolean[] isMiddle = new boolean[flat.edgePoints()];
    for (int edge = 0; edge < flat.scene.edges().size(); edge++) {
      for (int at = flat.firstPoint(edge) + 1; at + 2 < flat.firstPoint(edge + 1); at++) {
        int before = Integer.compare(flat.x(at), flat.x(at - 1));
        int after = Integer.compare(flat.x(at + 2), flat.x(at + 1));
        isMiddle[at] = before != 0 && before == after && flat.y(at) != flat.y(at + 1);
      }
    }
    int[] middles = IntStream.range(0, isMiddle.length).filter(at -> isMiddle[at]).toArray();
    flat.crossings(
        flat.links(Axis.HORIZONTAL), middles, (link, middle) -> isMiddle[middle] = false);
    return Arrays.stream(middles).filter(at -> isMiddle[at]).toArray();
  }

  private Change run() {
    int[] horizontals = flat.segments(Axis.HORIZONTAL);
    flat.crossings(
        horizontals,
        vanishing,
        (segment, link) -> {
          cutSegments.add(segment);
          cuttingLinks.add(link);
        });
    int[] heights = sweep(horizontals);
    for (int middle : vanishing) {
      Contract.check(heights[middle] == heights[middle + 1], "a vanishing segment has length zero");
    }
    for (int point = 0; point < flat.pointCount(); point++) {
      draft.setY(point, heights[point]);
    }
    addRisers(heights);
    return draft.finish();
  }

  /**
   * Returns the new height of every point, and after those of the two ends of each riser. At each x
   * the sweep takes what lies left of the vanishing links, then their slides, then what lies right.
   */
  private int[] sweep(int[] horizontals) {
    int points = flat.pointCount() + 2 * cutSegments.size();
    int[] reach = reaches(points, horizontals);
    int[] moments = new int[points + vanishing.length];
    for (int point = 0; point < points; point++) {
      moments[point] = 3 * x(point) + ((point - flat.pointCount()) % 2 == 1 ? 2 : 0);
    }
    for (int i = 0; i < vanishing.length; i++) {
      moments[points + i] = 3 * x(vanishing[i]) + 1;
      moments[rightEnd(vanishing[i])] += 2;
    }
    Buckets events = new Buckets(moments, Math.multiplyExact(3, flat.scene.width()));
    Frontier frontier = new Frontier(flat.scene.height(), moments.length);
    Visibility visibility = new Visibility(flat.scene.height());
    int[] heights = new int[points];
    for (int place = 0; place < moments.length; place++) {
      int event = events.item(place);
      if (event < points) {
        heights[event] = frontier.tier(y(event));
        visibility.meet(event, x(event), y(event), reach[event]);
      } else {
        int middle = vanishing[event - points];
        frontier.slide(y(leftEnd(middle)), y(rightEnd(middle)));
        visibility.cutOff(y(middle), y(middle + 1));
      }
    }
    int[] heightOfTier = frontier.heightsOfTiers();
    Arrays.setAll(heights, point -> heightOfTier[heights[point]]);
    Contract.check(visibility.isRespectedBy(heights), "a shear respects vertical visibility");
    return heights;
  }

  /**
   * Returns for each point and riser's end how far to the right a horizontal piece runs from it.
   */
  private int[] reaches(int points, int[] horizontals) {
    int[] reach = new int[points];
    for (int point = 0; point < points; point++) {
      reach[point] = point < flat.pointCount() ? x(point) : rightX(cutSegments.get(cutOf(point)));
    }
    for (int segment : horizontals) {
      int left = x(segment) < x(segment + 1) ? segment : segment + 1;
      reach[left] = Math.max(reach[left], rightX(segment));
    }
    return reach;
  }

  private int rightX(int segment) {
    return Math.max(x(segment), x(segment + 1));
  }

  /** A riser's end lies where its link cuts its segment. */
  private int x(int point) {
    return flat.x(point < flat.pointCount() ? point : cuttingLinks.get(cutOf(point)));
  }

  private int y(int point) {
    return flat.y(point < flat.pointCount() ? point : cutSegments.get(cutOf(point)));
  }

  private int cutOf(int riserEnd) {
    return (riserEnd - flat.pointCount()) / 2;
  }

  /** The risers of one link follow each other from its left end, so that they nest. */
  private void addRisers(int[] heights) {
    int onThisLink = 0;
    for (int cut = 0; cut < cutSegments.size(); cut++) {
      int link = cuttingLinks.get(cut);
      onThisLink = cut > 0 && cuttingLinks.get(cut - 1) == link ? onThisLink + 1 : 1;
      boolean rises = flat.y(leftEnd(link)) < flat.y(rightEnd(link));
      long x = Draft.fine(flat.x(link)) + (rises ? onThisLink : -onThisLink);
      draft.insert(cutSegments.get(cut), x, heights[flat.pointCount() + 2 * cut]);
      draft.insert(cutSegments.get(cut), x, heights[flat.pointCount() + 2 * cut + 1]);
    }
  }

  /** Returns the end of a zigzag's middle from which the polyline goes left. */
  private int leftEnd(int middle) {
    return flat.x(middle - 1) < flat.x(middle) ? middle : middle + 1;
  }

  private int rightEnd(int middle) {
    return 2 * middle + 1 - leftEnd(middle);
  }
}
