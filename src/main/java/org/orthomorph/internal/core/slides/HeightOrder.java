package org.orthomorph.internal.core.slides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.RankSet;

/**
 * The order of heights after a sequence of slides, while a sweep goes over them from left to right.
 * Distances could grow exponentially, so only the order is kept, as a linked list.
 *
 * <p>A slide changes the order only within the heights of its middle: there, all that lies on the
 * lower side ends up above all that lies on the other. What the sweep has passed keeps its order,
 * so a slide only has to say where the old heights belong from now on. Each call takes amortised
 * logarithmic time.
 */
final class HeightOrder {
  /** A height after the slides. Its rank is known when the sweep is over. */
  static final class NewHeight {
    private @Nullable NewHeight above;
    private @Nullable NewHeight below;
    private int rank;

    int rank() {
      return rank;
    }

    private NewHeight insertAbove() {
      NewHeight fresh = new NewHeight();
      fresh.below = this;
      fresh.above = above;
      if (above != null) {
        above.below = fresh;
      }
      above = fresh;
      return fresh;
    }

    private NewHeight insertBelow() {
      if (below == null) {
        throw Contract.broken("no point lies on the ground");
      }
      return below.insertAbove();
    }
  }

  /** Where an old height belongs, and just above what those up to the next known one do. */
  private record Image(NewHeight own, NewHeight underTheNext) {}

  private final NewHeight ground = new NewHeight();
  private final RankSet known;

  /** By old height. Only the entries of the known ones count. */
  private final List<Image> images;

  /** Takes the greatest old height. The least is 0 or more. */
  HeightOrder(int greatest) {
    known = new RankSet(greatest + 1);
    images = new ArrayList<>(Collections.nCopies(greatest + 1, new Image(ground, ground)));
  }

  /** Returns where a point on the sweep line ends up. */
  NewHeight newHeightOf(int oldHeight) {
    return imageOf(oldHeight).own();
  }

  /**
   * Takes the slide of a middle on the sweep line, by the old heights of its two bends. From now on
   * the right bend's height belongs where the left bend went. The heights that the middle spans
   * belong just beside that: below it if the zigzag rises, and above it if it falls.
   *
   * <pre>
   *        +---- right        p
   *     p  |  q         ->   -------- joined
   *   -----+ left                  q
   * </pre>
   *
   * <p>Invariant: the images of the old heights increase strictly, and no new height leaves the
   * list or changes its place. The heights in between are forgotten, and each is forgotten at most
   * once for each time that it became known, which pays for the loop.
   */
  void slide(int left, int right) {
    NewHeight joined = newHeightOf(left);
    int low = Math.min(left, right);
    int high = Math.max(left, right);
    NewHeight underTheRest = imageOf(high).underTheNext();
    for (int height = known.lower(high); height > low; height = known.lower(height)) {
      known.remove(height);
    }
    if (left < right) {
      NewHeight justBelow = joined.insertBelow();
      put(low, justBelow, justBelow);
      put(high, joined, underTheRest);
    } else {
      NewHeight justAbove = joined.insertAbove();
      put(low, joined, joined);
      put(high, justAbove, underTheRest == joined ? justAbove : underTheRest);
    }
  }

  /** Numbers the new heights from the bottom up. */
  void assignRanks() {
    int rank = 0;
    for (NewHeight height = ground; height != null; height = height.above) {
      height.rank = rank++;
    }
  }

  private Image imageOf(int oldHeight) {
    if (!known.contains(oldHeight)) {
      int lower = known.lower(oldHeight);
      NewHeight fresh =
          (lower == RankSet.NONE ? ground : images.get(lower).underTheNext()).insertAbove();
      put(oldHeight, fresh, fresh);
    }
    return images.get(oldHeight);
  }

  private void put(int oldHeight, NewHeight own, NewHeight underTheNext) {
    known.add(oldHeight);
    images.set(oldHeight, new Image(own, underTheNext));
  }
}
