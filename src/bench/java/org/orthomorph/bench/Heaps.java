package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.orthomorph.generate.Family;
import org.orthomorph.model.MorphMethod;

/**
 * Finds the least heap in which a pair passes, and whether every smaller one is refused. One that
 * runs out instead shows that the morpher's estimate is too low.
 */
final class Heaps {
  private static final int AMPLE_HEAP = 4096;

  private record Input(Family family, int size, MorphMethod method) {}

  private static final List<Input> INPUTS =
      List.of(
          new Input(Family.VORTICES, 2000, MorphMethod.WIRES),
          new Input(Family.PLANAR, 2000, MorphMethod.WIRES),
          new Input(Family.LINE_TO_SPIRAL, 200, MorphMethod.WIRES),
          new Input(Family.VORTICES, 10_000, MorphMethod.CHORDS),
          new Input(Family.PLANAR, 2000, MorphMethod.CHORDS),
          new Input(Family.PERMUTED_POINTS, 400, MorphMethod.CHORDS));

  private Heaps() {}

  static Table measure() throws IOException, InterruptedException {
    Table table = new Table("family", "size", "method", "least heap, MB", "smaller heaps");
    for (Input input : INPUTS) {
      Path pair = Targets.generate(input.family(), input.size());
      boolean ranOut = false;
      int heap = 16;
      for (; heap < AMPLE_HEAP; heap += heap / 4) {
        try {
          Comparison.morph(Comparison.OURS, pair, heap, "--method", input.method().toString());
          break;
        } catch (IOException failure) {
          ranOut |= !String.valueOf(failure.getMessage()).contains("too large for the heap");
        }
      }
      table.row(
          "`" + input.family() + "`",
          input.size(),
          input.method(),
          heap < AMPLE_HEAP ? heap : "none",
          ranOut ? "some ran out" : "all refused");
    }
    return table;
  }
}
