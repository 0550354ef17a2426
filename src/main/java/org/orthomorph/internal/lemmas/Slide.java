package org.orthomorph.internal.lemmas;

import java.util.Arrays;
import org.orthomorph.internal.geometry.Buckets;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.geometry.RankSet;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.internal.scene.Axis;

/**
 * The motion of the drawing in a shear, in words for a vertical one. An edge is given as a row of
 * posts, which have an x before and after, with horizontal pieces between them, which have a y
 * before and after. If no two posts swap and no piece overtakes one above it, then segments that
 * meet at some time also meet at both ends, where the scenes are sound: the morph is planar.
 */
final class Slide {
  private final Segments before;
  private final KeptOrder order;
  private final IntList postBefore = new IntList();
  private final IntList postAfter = new IntList();
  private final IntList pieceStart = new IntList();
  private final IntList piecePoint = new IntList();
  private final IntList pieceBefore = new IntList();
  private final IntList pieceAfter = new IntList();

  Slide(Axis axis, Segments before) {
    this.before = before;
    this.order = new KeptOrder(axis.other(), before);
  }

  void post(int xBefore, int xAfter) {
    order.add(xBefore, xAfter);
    postBefore.add(xBefore);
    postAfter.add(xAfter);
  }

  /**
   * Adds a post that shrinks to nothing, so that its x cannot be seen afterwards. Any x among its
   * ties will do: whatever else is on its line passes above or below the whole zigzag.
   */
  void vanishingPost(int xBefore) {
    postBefore.add(xBefore);
    postAfter.add(0);
  }

  /** Adds a piece from the last post to the next. A point of the earlier scene names it. */
  void piece(int point, int yBefore, int yAfter) {
    pieceStart.add(postBefore.size() - 1);
    piecePoint.add(point);
    pieceBefore.add(yBefore);
    pieceAfter.add(yAfter);
  }

  /** Sweeps in the order that the posts have during the morph. */
  void requirePlanar() {
    order.require();
    int[] x = ranks(postBefore, postAfter);
    int pieces = pieceStart.size();
    int[] left = new int[pieces];
    int[] right = new int[pieces];
    Buckets upwards = new Buckets(ranks(pieceAfter, pieceBefore), pieces);
    Arrays.setAll(left, i -> end(x, upwards.item(i), false));
    Arrays.setAll(right, i -> end(x, upwards.item(i), true));
    Buckets opening = new Buckets(left, x.length);
    Buckets closing = new Buckets(right, x.length);
    RankSet open = new RankSet(pieces);
    for (int at = 0; at < x.length; at++) {
      for (int i = opening.start(at); i < opening.end(at); i++) {
        int place = opening.item(i);
        open.add(place);
        requireInOrder(upwards, open.lower(place), place);
        requireInOrder(upwards, place, open.higher(place));
      }
      for (int i = closing.start(at); i < closing.end(at); i++) {
        open.remove(closing.item(i));
      }
    }
  }

  private int end(int[] x, int piece, boolean right) {
    int one = x[pieceStart.get(piece)];
    int other = x[pieceStart.get(piece) + 1];
    return right ? Math.max(one, other) : Math.min(one, other);
  }

  private static int[] ranks(IntList major, IntList minor) {
    long[] keys = new long[major.size()];
    Arrays.setAll(keys, i -> (long) major.get(i) << Integer.SIZE | minor.get(i));
    return Ranks.of(keys);
  }

  private void requireInOrder(Buckets upwards, int lowerPlace, int upperPlace) {
    if (lowerPlace == RankSet.NONE || upperPlace == RankSet.NONE) {
      return;
    }
    int lower = upwards.item(lowerPlace);
    int upper = upwards.item(upperPlace);
    if (pieceBefore.get(lower) > pieceBefore.get(upper)) {
      throw Lemma.MERGE.fails("%s passes through %s", describe(upper), describe(lower));
    }
  }

  private String describe(int piece) {
    int point = piecePoint.get(piece);
    return before.describePath(before.path(point)) + " from " + before.describePoint(point);
  }
}
