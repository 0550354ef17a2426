package org.orthomorph.internal.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Turn;

class OrthogonalPathTest {
  @Test
  void idleBendsGoAndTheTipOfAUTurnStays() {
    assertEquals(
        OrthogonalPath.of(0, 0, 3, 0, 1, 0, 1, 2),
        OrthogonalPath.of(0, 0, 0, 0, 1, 0, 3, 0, 3, 0, 1, 0, 1, 1, 1, 2).simplified());
  }

  @Test
  void turnsAddUpWithLeftAsOne() {
    OrthogonalPath path = OrthogonalPath.of(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 4, 2);
    assertEquals(List.of(Turn.LEFT, Turn.LEFT, Turn.RIGHT, Turn.RIGHT), path.turns());
    assertEquals(
        List.of(0, 1, 2, 1, 0), IntStream.range(0, 5).mapToObj(path::turnSumBefore).toList());
    assertEquals(List.of(2), IntStream.range(0, 5).filter(path::isZigzagMiddle).boxed().toList());
    assertEquals(2, path.largestTurnSum());
    assertEquals(List.of(Turn.LEFT, Turn.LEFT, Turn.RIGHT, Turn.RIGHT), path.reversed().turns());
  }

  @Property(seed = "41", tries = 200)
  void countingSortIsAStableSort(@ForAll Random random) {
    int range = 1 << random.nextInt(31);
    List<GridPoint> points =
        IntStream.range(0, random.nextInt(20))
            .mapToObj(i -> new GridPoint(random.nextInt(range) - range / 2, i))
            .toList();
    assertEquals(
        points.stream().sorted(Comparator.comparingInt(GridPoint::x)).toList(),
        CountingSort.<GridPoint>by(GridPoint::x, points));
  }
}
