package org.orthomorph.internal.lemmas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/** The definitions, tried on all pairs: the oracle for the sweeps. It shares no code with them. */
final class Naive {
  /** A crossing as one of its two paths meets it. */
  record Meeting(int segment, int otherPath, int otherSegment, int distance) {}

  /** The closed box of a segment. */
  private record Box(int left, int right, int bottom, int top) {
    static Box of(Polyline path, int i) {
      return new Box(
          Math.min(path.x(i), path.x(i + 1)),
          Math.max(path.x(i), path.x(i + 1)),
          Math.min(path.y(i), path.y(i + 1)),
          Math.max(path.y(i), path.y(i + 1)));
    }

    Box cut(Box other) {
      return new Box(
          Math.max(left, other.left),
          Math.min(right, other.right),
          Math.max(bottom, other.bottom),
          Math.min(top, other.top));
    }

    boolean isEmpty() {
      return left > right || bottom > top;
    }

    boolean isAt(Polyline path, int point) {
      return equals(new Box(path.x(point), path.x(point), path.y(point), path.y(point)));
    }

    boolean isEndOf(Polyline path) {
      return isAt(path, 0) || isAt(path, path.segments());
    }

    boolean crosses(Box other) {
      return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
  }

  private Naive() {}

  static int[] turns(Polyline path) {
    return IntStream.range(1, path.segments())
        .map(
            i ->
                Long.signum(
                    (long) (path.x(i) - path.x(i - 1)) * (path.y(i + 1) - path.y(i))
                        - (long) (path.y(i) - path.y(i - 1)) * (path.x(i + 1) - path.x(i))))
        .toArray();
  }

  static int[] levels(Polyline path) {
    int[] levels = IntStream.concat(IntStream.of(0), Arrays.stream(turns(path))).toArray();
    Arrays.parallelPrefix(levels, Integer::sum);
    return levels;
  }

  static int spirality(Polyline wire) {
    return Arrays.stream(levels(wire)).map(Math::abs).max().orElseThrow();
  }

  /** Returns what a path crosses, in order along it. */
  static List<Meeting> meetings(Scene scene, int path) {
    Polyline own = scene.paths().get(path);
    List<Meeting> meetings = new ArrayList<>();
    for (int i = 0; i < own.segments(); i++) {
      Box box = Box.of(own, i);
      for (int other = 0; other < scene.paths().size(); other++) {
        Polyline line = scene.paths().get(other);
        for (int j = 0; j < line.segments(); j++) {
          if (box.crosses(Box.of(line, j))) {
            Box at = box.cut(Box.of(line, j));
            int distance = Math.abs(at.left - own.x(i)) + Math.abs(at.top - own.y(i));
            meetings.add(new Meeting(i, other, j, distance));
          }
        }
      }
    }
    meetings.sort(Comparator.comparing(Meeting::segment).thenComparing(Meeting::distance));
    return meetings;
  }

  /** Returns the level of the link that is met. */
  static int level(Scene scene, Meeting meeting) {
    return levels(scene.paths().get(meeting.otherPath))[meeting.otherSegment];
  }

  /** Tells whether segments meet only as neighbours, at a vertex, or where a wire crosses. */
  static boolean touchesNowhere(Scene scene) {
    int edges = scene.edges().size();
    for (int p = 0; p < scene.paths().size(); p++) {
      for (int q = p; q < scene.paths().size(); q++) {
        Polyline one = scene.paths().get(p);
        Polyline other = scene.paths().get(q);
        for (int i = 0; i < one.segments(); i++) {
          for (int j = p == q ? i + 2 : 0; j < other.segments(); j++) {
            Box common = Box.of(one, i).cut(Box.of(other, j));
            boolean allowed =
                q < edges
                    ? p != q && common.isEndOf(one) && common.isEndOf(other)
                    : Box.of(one, i).crosses(Box.of(other, j));
            if (!common.isEmpty() && !allowed) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /**
   * Counts the wires that a ray from a point, down or to the left, crosses an odd number of times.
   */
  static int wiresBefore(List<Polyline> wires, boolean down, int x, int y) {
    int count = 0;
    for (Polyline wire : wires) {
      count +=
          (int)
              (IntStream.range(0, wire.segments())
                      .mapToObj(i -> Box.of(wire, i))
                      .filter(
                          box ->
                              down
                                  ? box.left <= x && x < box.right && box.top < y
                                  : box.bottom <= y && y < box.top && box.right < x)
                      .count()
                  % 2);
    }
    return count;
  }

  /** Tries {@code lem:intersectSpiral} on the line through the middle of each unit of each link. */
  static boolean intersectSpiral(Polyline wire) {
    int[] levels = levels(wire);
    boolean lr = wire.y(0) == wire.y(1);
    Box[] links = new Box[levels.length];
    Arrays.setAll(links, i -> Box.of(wire, i));
    Arrays.setAll(links, i -> lr ? links[i] : transposed(links[i]));
    for (int i = 0; i < levels.length; i += 2) {
      int sign = Integer.signum(levels[i]);
      for (int x = links[i].left; sign != 0 && x < links[i].right; x++) {
        boolean found = false;
        for (int j = 0; j < i; j += 2) {
          found |=
              (levels[j] == levels[i] - 2 * sign || levels[j] == levels[i] - 4 * sign)
                  && links[j].left <= x
                  && x < links[j].right
                  && sign * links[j].top < sign * links[i].top;
        }
        if (!found) {
          return false;
        }
      }
    }
    return true;
  }

  private static Box transposed(Box box) {
    return new Box(box.bottom, box.top, box.left, box.right);
  }
}
