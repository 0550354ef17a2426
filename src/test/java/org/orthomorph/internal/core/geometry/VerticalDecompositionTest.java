package org.orthomorph.internal.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;

class VerticalDecompositionTest {
  private static final int SIZE = 8;
  private static final Rectangle FRAME = new Rectangle(-1, -1, SIZE, SIZE);

  private record Line(GridPoint from, GridPoint to) implements Segment {}

  @Test
  void aPointHasAnExtensionAboveAndOneBelow() {
    GridPoint point = new GridPoint(2, 3);
    var decomposition = new VerticalDecomposition(List.of(new Line(point, point)), FRAME);
    Portal below = new Portal(new GridPoint(2, -1), point, Direction.EAST);
    Portal above = new Portal(point, new GridPoint(2, SIZE), Direction.EAST);
    assertEquals(List.of(below, above), decomposition.exits(decomposition.behind(below)));
    assertEquals(
        List.of(above.reversed(), below.reversed()),
        decomposition.exits(decomposition.ahead(below)));
    assertEquals(2, below.turnSumTo(above.reversed()));
    assertEquals(-2, above.turnSumTo(below.reversed()));
    assertEquals(-2, below.reversed().turnSumTo(above));
  }

  @Property(seed = "11", tries = 300)
  void unitSquaresAreJoinedAsTheDefinitionSays(@ForAll long seed) {
    List<Line> lines = randomLines(new Random(seed));
    var decomposition = new VerticalDecomposition(lines, FRAME);
    Map<GridPoint, Rectangle> owners = new HashMap<>();
    for (Rectangle rectangle : decomposition.rectangles()) {
      for (int x = rectangle.left(); x < rectangle.right(); x++) {
        for (int y = rectangle.bottom(); y < rectangle.top(); y++) {
          assertEquals(null, owners.put(new GridPoint(x, y), rectangle));
        }
      }
    }
    assertEquals((SIZE + 1) * (SIZE + 1), owners.size());
    assertTrue(decomposition.rectangles().size() <= 2 * ends(lines).count() + 1);
    for (GridPoint at : owners.keySet()) {
      for (Axis axis : Axis.values()) {
        Rectangle before = owners.get(step(at, axis, -1));
        if (before == null) {
          continue;
        }
        Portal side = new Portal(at, step(at, axis.other(), 1), axis.increasing());
        boolean drawn = lines.stream().anyMatch(line -> covers(line, side));
        boolean extended = axis == Axis.HORIZONTAL && !drawn && seesAnEndpoint(at, lines);
        assertEquals(drawn || extended, !before.equals(owners.get(at)));
        if (drawn || extended) {
          assertEquals(before, decomposition.behind(side));
          assertEquals(owners.get(at), decomposition.ahead(side));
          List<Portal> exits =
              decomposition.exits(before).stream().filter(exit -> covers(exit, side)).toList();
          assertEquals(extended ? 1 : 0, exits.size());
          for (Portal exit : exits) {
            assertTrue(decomposition.exits(owners.get(at)).contains(exit.reversed()));
          }
        }
      }
    }
  }

  private static GridPoint step(GridPoint at, Axis axis, int length) {
    return GridPoint.of(axis, at.on(axis) + length, at.on(axis.other()));
  }

  private static Stream<GridPoint> ends(List<Line> lines) {
    return lines.stream().flatMap(line -> Stream.of(line.from(), line.to())).distinct();
  }

  private static boolean covers(Segment whole, Segment part) {
    return whole.meets(new Line(part.from(), part.from()))
        && whole.meets(new Line(part.to(), part.to()));
  }

  /** Tells whether the place just above a point has an endpoint in sight, up or down. */
  private static boolean seesAnEndpoint(GridPoint at, List<Line> lines) {
    return ends(lines)
        .filter(end -> end.x() == at.x())
        .anyMatch(
            end ->
                IntStream.range(Math.min(end.y(), at.y()) + 1, Math.max(end.y(), at.y() + 1))
                    .mapToObj(y -> new GridPoint(at.x(), y))
                    .noneMatch(p -> lines.stream().anyMatch(new Line(p, p)::meets)));
  }

  /** Includes points, repeated segments and segments that end within others. */
  private static List<Line> randomLines(Random random) {
    List<Line> lines = new ArrayList<>();
    for (int tries = random.nextInt(25); tries > 0; tries--) {
      Axis axis = Axis.values()[random.nextInt(2)];
      int across = random.nextInt(SIZE);
      Line line =
          new Line(
              GridPoint.of(axis, random.nextInt(SIZE), across),
              GridPoint.of(axis, random.nextInt(SIZE), across));
      if (lines.stream().noneMatch(other -> other.crosses(line) || overlap(line, other, axis))) {
        lines.addAll(random.nextBoolean() ? List.of(line) : List.of(line, line));
      }
    }
    return lines;
  }

  private static boolean overlap(Line one, Line other, Axis axis) {
    return one.meets(other)
        && Math.max(one.low(axis), other.low(axis)) < Math.min(one.high(axis), other.high(axis));
  }
}
