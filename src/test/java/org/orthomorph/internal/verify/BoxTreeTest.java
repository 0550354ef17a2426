package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BoxTreeTest {
  @Property(seed = "1", tries = 150)
  void findsExactlyTheBoxesThatAreNotApart(
      @ForAll long seed, @ForAll @IntRange(max = 200) int count) {
    Random random = new Random(seed);
    int[][] boxes = new int[count][2 * BoxTree.AXES];
    for (int[] box : boxes) {
      for (int k = 0; k < BoxTree.AXES; k++) {
        box[k] = k < 2 ? random.nextInt(20) : box[k - 2] + random.nextInt(3);
        box[BoxTree.AXES + k] = box[k] + random.nextInt(3);
      }
    }
    BoxTree tree = new BoxTree(boxes);
    for (int i = 0; i < count; i++) {
      int[] box = boxes[i];
      assertArrayEquals(
          IntStream.range(i + 1, count).filter(j -> !BoxTree.apart(box, boxes[j])).toArray(),
          tree.near(i));
    }
  }
}
