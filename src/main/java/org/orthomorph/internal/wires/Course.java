package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Point;

/** How one of the user's edges runs in one drawing, repeated and collinear bends left out. */
final class Course {
  private final List<Point> corners = new ArrayList<>();
  private final int firstDirection;
  private final int[] turning;

  Course(List<Point> polyline) {
    IntList directions = new IntList();
    corners.add(polyline.get(0));
    for (Point point : polyline) {
      Point last = corners.get(corners.size() - 1);
      if (point.equals(last)) {
        continue;
      }
      int direction =
          Turns.direction(0, 0, point.x().compareTo(last.x()), point.y().compareTo(last.y()));
      if (!directions.isEmpty() && directions.last() == direction) {
        corners.set(corners.size() - 1, point);
      } else {
        directions.add(direction);
        corners.add(point);
      }
    }
    int[] turns =
        IntStream.range(1, directions.size())
            .map(i -> Turns.turn(directions.get(i - 1), directions.get(i)))
            .toArray();
    firstDirection = directions.get(0);
    turning = Spiralities.prefixSums(turns);
  }

  /** Returns both ends and the true bends between them. */
  List<Point> corners() {
    return corners;
  }

  int segments() {
    return turning.length;
  }

  /** Returns the left turns less the right turns before a segment. */
  int turningBefore(int segment) {
    return turning[segment];
  }

  /** Returns the direction in which the edge leaves its first node, or its last. */
  int portDirection(boolean atEnd) {
    return atEnd
        ? Math.floorMod(firstDirection + turningBefore(segments() - 1) + 2, 4)
        : firstDirection;
  }
}
