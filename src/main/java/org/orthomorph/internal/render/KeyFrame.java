package org.orthomorph.internal.render;

import org.orthomorph.internal.core.geometry.Coordinates;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Drawing;

/**
 * Where one step ends and the next begins. Both drawings share the coordinates and the view, so a
 * jump between them shows, and nothing else jumps.
 *
 * @param xs the drawings' x-coordinates
 * @param ys their y-coordinates
 * @param view what is shown of the plane
 * @param gridXs the place of each x on the view's grid
 * @param gridYs the place of each y
 */
record KeyFrame(Coordinates xs, Coordinates ys, View view, long[] gridXs, long[] gridYs) {
  static KeyFrame of(Ranking ranking, View view) {
    Coordinates xs = ranking.columns();
    Coordinates ys = ranking.rows();
    return new KeyFrame(
        xs,
        ys,
        view,
        xs.values().stream().mapToLong(view::x).toArray(),
        ys.values().stream().mapToLong(view::y).toArray());
  }

  /** Returns one of the two drawings with ranks for coordinates. */
  Figure ranked(Drawing drawing) {
    return Figure.of(drawing, xs::rank, ys::rank);
  }

  /** Returns one of the two drawings on the grid. */
  Figure placed(Drawing drawing) {
    return Figure.of(drawing, x -> gridXs[xs.rank(x)], y -> gridYs[ys.rank(y)]);
  }

  /** Returns the frame with distinct coordinates pushed at least this far apart on the grid. */
  KeyFrame separated(long gap) {
    return new KeyFrame(xs, ys, view, separated(gridXs, gap), separated(gridYs, gap));
  }

  private static long[] separated(long[] places, long gap) {
    long[] apart = places.clone();
    for (int i = 1; i < apart.length; i++) {
      apart[i] = Math.max(apart[i], apart[i - 1] + gap);
    }
    return apart;
  }
}
