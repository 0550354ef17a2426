package org.orthomorph.internal.diagram.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.syntax.Decimals;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Removes rounding noise. On each axis, neighbouring values form groups no wider than the
 * tolerance, and a group takes the value of its member with the smallest denominator. So nothing
 * moves farther than the tolerance, equal values stay equal, and no two values change places.
 */
public final class Snapping {
  /** Two points that share a coordinate if that is within the tolerance. */
  public record LinkedPoints(Point from, Point to) {}

  private record ValueRange(Rational low, Rational high, Rational width) {
    ValueRange(Rational a, Rational b) {
      this(a.min(b), a.max(b), a.subtract(b).abs());
    }
  }

  private final Map<Rational, Rational> movedX;
  private final Map<Rational, Rational> movedY;

  /**
   * Groups the coordinates of the points, and notes the result. Where groups compete for a value,
   * the ends of a segment come before mere neighbours, and an earlier list before a later one.
   */
  public Snapping(InputFile file, List<Point> points, List<List<LinkedPoints>> segments) {
    movedX = moves(Point::x, points, segments, file.tolerance());
    movedY = moves(Point::y, points, segments, file.tolerance());
    List<Rational> distances =
        Stream.concat(movedX.entrySet().stream(), movedY.entrySet().stream())
            .map(move -> move.getKey().subtract(move.getValue()).abs())
            .sorted()
            .toList();
    if (!distances.isEmpty()) {
      file.note(
          "snapped %s coordinate value%s by at most %s (tolerance %s)"
              .formatted(
                  distances.size(),
                  distances.size() == 1 ? "" : "s",
                  Decimals.upperBound(distances.get(distances.size() - 1)),
                  Decimals.exact(file.tolerance())));
    }
  }

  public static List<LinkedPoints> segments(List<Point> polyline) {
    return IntStream.range(1, polyline.size())
        .mapToObj(i -> new LinkedPoints(polyline.get(i - 1), polyline.get(i)))
        .toList();
  }

  public Point apply(Point point) {
    return new Point(
        movedX.getOrDefault(point.x(), point.x()), movedY.getOrDefault(point.y(), point.y()));
  }

  private static Map<Rational, Rational> moves(
      Function<Point, Rational> axis,
      List<Point> points,
      List<List<LinkedPoints>> segments,
      Rational tolerance) {
    List<Rational> values = points.stream().map(axis).distinct().sorted().toList();
    // Each group, from its lowest value to its highest.
    NavigableMap<Rational, Rational> groups = new TreeMap<>();
    values.forEach(value -> groups.put(value, value));
    for (List<LinkedPoints> list : segments) {
      join(
          groups,
          list.stream().map(it -> new ValueRange(axis.apply(it.from), axis.apply(it.to))),
          tolerance);
    }
    join(
        groups,
        IntStream.range(1, values.size())
            .mapToObj(i -> new ValueRange(values.get(i - 1), values.get(i))),
        tolerance);

    Map<Rational, Rational> moves = new HashMap<>();
    int start = 0;
    for (Rational highest : groups.values()) {
      int end = Collections.binarySearch(values, highest) + 1;
      List<Rational> group = values.subList(start, end);
      Rational simplest = Collections.min(group, Comparator.comparing(Rational::denominator));
      group.forEach(value -> moves.put(value, simplest));
      moves.remove(simplest);
      start = end;
    }
    return moves;
  }

  /** Joins the groups that each span reaches, narrowest first, unless they grow too wide. */
  private static void join(
      NavigableMap<Rational, Rational> groups, Stream<ValueRange> spans, Rational tolerance) {
    List<ValueRange> narrow =
        spans
            .filter(span -> span.width.signum() > 0 && span.width.compareTo(tolerance) <= 0)
            .sorted(Comparator.comparing(ValueRange::width).thenComparing(ValueRange::low))
            .toList();
    for (ValueRange span : narrow) {
      Map.Entry<Rational, Rational> first = groups.floorEntry(span.low);
      Map.Entry<Rational, Rational> last = groups.floorEntry(span.high);
      if (first != null
          && last != null
          && last.getValue().subtract(first.getKey()).compareTo(tolerance) <= 0) {
        groups.subMap(first.getKey(), false, span.high, true).clear();
        groups.put(first.getKey(), last.getValue());
      }
    }
  }
}
