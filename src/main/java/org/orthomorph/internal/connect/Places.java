package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.kernel.Turns;

/**
 * Chooses where a tie meets a face's walk. It takes only places that both drawings reach by the
 * same turns from an end of the edge, so that the hidden node there changes no rotation.
 */
final class Places {
  private Places() {}

  /** Returns the place that is farthest west in both views, and then best faces the given way. */
  static Place westernmost(View source, View target, int face, int facing) {
    List<Place> places = new ArrayList<>();
    Embedding from = source.embedding();
    Embedding to = target.embedding();
    for (int side : from.walk(face)) {
      int forward = side & ~1;
      int early = alike(from, to, forward);
      // Late places must follow the early ones in both drawings.
      int room = Math.min(from.segments(side), to.segments(side)) - early + 1;
      int late = Math.min(alike(from, to, forward ^ 1), room);
      for (int i = 0; i < early + late; i++) {
        int dart = i < early ? forward : forward ^ 1;
        places.add(new Place(from.tail(dart), dart, i < early ? i : i - early, dart == side));
      }
    }
    return Collections.min(
        places,
        Comparator.<Place>comparingLong(place -> source.spot(place).x() + target.spot(place).x())
            .thenComparingInt(
                place ->
                    Math.abs(Turns.turn(facing, source.facing(place)))
                        + Math.abs(Turns.turn(facing, target.facing(place)))));
  }

  /** Counts a dart's first segments that the two drawings reach by the same turns. */
  private static int alike(Embedding source, Embedding target, int dart) {
    int[] turning = CentredRotations.turning(source, dart);
    int mismatch = Arrays.mismatch(turning, CentredRotations.turning(target, dart));
    return mismatch < 0 ? turning.length : mismatch;
  }
}
