package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxTreeTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aSearchAmongBoxesInARowFollowsOnePath(int axis) {
    List<int[]> row = new ArrayList<>();
    for (int i = 0; i < 1024; i++) {
      int[] box = new int[BoxTree.SIDES];
      Arrays.fill(box, 5000);
      box[axis] = 3000 + i;
      box[BoxTree.AXES + axis] = 3000 + i;
      row.add(box);
    }
    Collections.shuffle(row, new Random(1));
    BoxTree tree = new BoxTree(row);
    for (int i = 0; i < row.size(); i++) {
      assertEquals(0, tree.near(i).length);
    }
    // The root, and both children on each of the eight levels below it.
    assertEquals(1024 * (1 + 2 * 8), tree.visits());
  }

  @Property(seed = "1", tries = 150)
  void findsExactlyTheBoxesThatAreNotApart(
      @ForAll long seed, @ForAll @IntRange(max = 200) int count) {
    Random random = new Random(seed);
    int[][] boxes = new int[count][BoxTree.SIDES];
    for (int[] box : boxes) {
      for (int k = 0; k < BoxTree.AXES; k++) {
        box[k] = k < 2 ? random.nextInt(20) : box[k - 2] + random.nextInt(3);
        box[BoxTree.AXES + k] = box[k] + random.nextInt(3);
      }
    }
    BoxTree tree = new BoxTree(List.of(boxes));
    for (int i = 0; i < count; i++) {
      int[] box = boxes[i];
      assertArrayEquals(
          IntStream.range(i + 1, count).filter(j -> !BoxTree.apart(box, boxes[j])).toArray(),
          tree.near(i));
    }
  }
}
