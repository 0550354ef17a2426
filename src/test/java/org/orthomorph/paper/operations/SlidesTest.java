package org.orthomorph.paper.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.lemmas.Run;
import org.orthomorph.paper.lemmas.Runs;

/** The merged slides against the paper's single ones. */
class SlidesTest {
  /** The plain definition takes quadratic time. */
  private static final int MOST_LINKS = 120;

  /**
   * The bend-creating slides break ties on their middles' lines, which the sweep leaves. So across
   * the move the two may differ in ties, and only if some middle is crossed.
   */
  @Property(seed = "21", tries = 60)
  void mergedSlidesEqualTheSlidesOneAfterAnother(
      @ForAll(supplier = Runs.class) Run run, @ForAll Random random) {
    boolean split = false;
    boolean uncrossed = false;
    for (int i = 0; i < 4; i++) {
      WiredDrawing before = run.drawings().get(random.nextInt(run.drawings().size()));
      Axis axis = Axis.values()[i % 2];
      MergedSlides slides = MergedSlides.onLinksAndEdges(axis, before.spirality());
      if (before.spirality() == 0
          || before.linkCount() > MOST_LINKS
          || slides.zigzagsIn(before).isEmpty()) {
        continue;
      }
      int mostCrossers =
          slides.zigzagsIn(before).stream()
              .mapToInt(zigzag -> new ZigzagSlide(zigzag).crossersIn(before).size())
              .max()
              .orElseThrow();
      WiredDrawing merged = slides.applyTo(before).after().simplified();
      WiredDrawing single = slides.oneAfterAnother(before).simplified();
      assertEquals(turns(single), turns(merged));
      assertEquals(ranks(single, axis), ranks(merged, axis));
      if (mostCrossers == 0) {
        assertEquals(ranks(single, axis.other()), ranks(merged, axis.other()));
      }
      assertNoSwap(ranks(single, axis.other()), ranks(merged, axis.other()), before, slides);
      split |= mostCrossers > 1;
      uncrossed |= mostCrossers == 0 && slides.zigzagsIn(before).size() > 1;
    }
    Runs.cover("a middle had to be split", split);
    Runs.cover("several middles, none of them crossed", uncrossed);
  }

  @Property(seed = "22", tries = 40)
  void aZigzagSlideUndoesABendCreatingSlide(
      @ForAll(supplier = Runs.class) Run run, @ForAll Random random) {
    WiredDrawing before = run.drawings().get(random.nextInt(run.drawings().size()));
    Piece piece = before.pieces().get(random.nextInt(before.pieces().size()));
    int low = piece.low(piece.axis());
    int height = low + random.nextInt(piece.high(piece.axis()) - low);
    WiredDrawing bent =
        new BendCreatingSlide(piece, height, random.nextBoolean() ? 1 : -1).applyTo(before).after();
    Curve curve = bent.curves().get(before.curves().indexOf(piece.curve()));
    WiredDrawing after =
        new ZigzagSlide(new Zigzag(curve.piece(piece.index() + 1)))
            .applyTo(bent)
            .after()
            .simplified();
    assertEquals(turns(before), turns(after));
    for (Axis axis : Axis.values()) {
      assertEquals(ranks(before, axis), ranks(after, axis));
    }
  }

  private static List<List<Turn>> turns(WiredDrawing drawing) {
    return drawing.curves().stream().map(curve -> curve.path().turns()).toList();
  }

  private static List<Integer> ranks(WiredDrawing drawing, Axis axis) {
    long[] values =
        drawing.curves().stream()
            .flatMap(curve -> curve.path().points().stream())
            .mapToLong(point -> point.on(axis))
            .toArray();
    return Arrays.stream(Ranks.of(values)).boxed().toList();
  }

  /**
   * The stairs of two middles on one line, or a stair and a point on it, may compare either way.
   */
  private static void assertNoSwap(
      List<Integer> single, List<Integer> merged, WiredDrawing before, MergedSlides slides) {
    int stairs =
        slides.zigzagsIn(before).stream()
            .mapToInt(zigzag -> new ZigzagSlide(zigzag).crossersIn(before).size())
            .max()
            .orElseThrow();
    for (int a = 0; a < single.size(); a++) {
      for (int b = 0; b < single.size(); b++) {
        assertTrue(merged.get(a) + 2 * stairs >= merged.get(b) || single.get(a) < single.get(b));
      }
    }
  }
}
