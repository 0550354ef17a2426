package org.orthomorph.internal.slides;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.Contract;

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
  /** A height after the slides, with the points that end up there. */
  private static final class NewHeight {
    private final List<MovablePoint> points = new ArrayList<>();
    private @Nullable NewHeight above;
    private @Nullable NewHeight below;

    NewHeight insertAbove() {
      NewHeight fresh = new NewHeight();
      fresh.below = this;
      fresh.above = above;
      if (above != null) {
        above.below = fresh;
      }
      above = fresh;
      return fresh;
    }

    NewHeight insertBelow() {
      if (below == null) {
        throw Contract.broken("no point lies on the ground");
      }
      return below.insertAbove();
    }
  }

  /** Where an old height belongs, and just above what the old heights up to the next entry do. */
  private record Image(NewHeight own, NewHeight underTheNext) {}

  private final Axis axis;
  private final NewHeight ground = new NewHeight();
  private final TreeMap<Integer, Image> images = new TreeMap<>();

  HeightOrder(Axis axis) {
    this.axis = axis;
  }

  /** Takes a point on the sweep line. */
  void add(MovablePoint point, int oldHeight) {
    imageOf(oldHeight).own().points.add(point);
  }

  /** Takes the slide of a middle on the sweep line, by the old heights of its two bends. */
  void slide(int left, int right) {
    NewHeight joined = imageOf(left).own();
    int low = Math.min(left, right);
    int high = Math.max(left, right);
    NewHeight underTheRest = imageOf(high).underTheNext();
    images.subMap(low, true, high, true).clear();
    if (left < right) {
      NewHeight justBelow = joined.insertBelow();
      images.put(low, new Image(justBelow, justBelow));
      images.put(high, new Image(joined, underTheRest));
    } else {
      NewHeight justAbove = joined.insertAbove();
      images.put(low, new Image(joined, joined));
      images.put(high, new Image(justAbove, underTheRest == joined ? justAbove : underTheRest));
    }
  }

  /** Gives each point the place of its new height in the order. */
  void moveThePoints() {
    int place = 0;
    for (NewHeight height = ground; height != null; height = height.above, place++) {
      for (MovablePoint point : height.points) {
        point.set(axis, place);
      }
    }
  }

  private Image imageOf(int oldHeight) {
    Map.Entry<Integer, Image> floor = images.floorEntry(oldHeight);
    if (floor != null && floor.getKey() == oldHeight) {
      return floor.getValue();
    }
    NewHeight fresh = (floor == null ? ground : floor.getValue().underTheNext()).insertAbove();
    Image image = new Image(fresh, fresh);
    images.put(oldHeight, image);
    return image;
  }
}
