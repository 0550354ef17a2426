package org.orthomorph.internal.render;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The square of the plane that a picture shows. It is mapped, exactly and then rounded, to a grid
 * of {@link #GRID} units a side with 0 in the middle.
 *
 * @param centre the square's centre
 * @param side its side, which is positive
 */
record View(Point centre, Rational side) {
  static final long GRID = 1_000_000_000L;

  /** The view stands still if every key frame fills this much of the box round them all. */
  private static final Rational LEAST_FILL = Rational.of(2, 3);

  private static final BigInteger FAR = BigInteger.valueOf(1000);

  /** Returns a view for each key frame's box: the same for all, if that leaves none too small. */
  static List<View> following(List<NodeBox> boxes) {
    NodeBox all =
        NodeBox.hull(boxes.stream().flatMap(box -> Diagram.corners(box).stream()).toList());
    List<Rational> sides =
        boxes.stream().map(View::longerSide).filter(it -> it.signum() > 0).toList();
    Rational least = longerSide(all).multiply(LEAST_FILL);
    if (sides.stream().allMatch(side -> side.compareTo(least) >= 0)) {
      Rational side = longerSide(all).signum() > 0 ? longerSide(all) : Rational.ONE;
      return Collections.nCopies(boxes.size(), new View(all.centre(), side));
    }
    List<View> views = new ArrayList<>();
    Rational side = sides.get(0);
    for (NodeBox box : boxes) {
      side = longerSide(box).signum() > 0 ? longerSide(box) : side;
      views.add(new View(box.centre(), side));
    }
    return views;
  }

  static Rational longerSide(NodeBox box) {
    return box.width().max(box.height());
  }

  /** Returns the view at a time of the step that ends in the other view. */
  View towards(View end, Rational time) {
    return new View(
        centre.towards(end.centre, time), side.add(end.side.subtract(side).multiply(time)));
  }

  /**
   * Returns how far each point has come on the grid at a time of the step that ends in the other
   * view. Seen through {@link #towards}, a linear morph is the linear morph between its two
   * pictures, at this changed pace. So interpolating on the grid shows only true instants.
   */
  Rational progress(View end, Rational time) {
    return time.multiply(end.side).divide(towards(end, time).side);
  }

  long x(Rational x) {
    return offset(x, centre.x());
  }

  long y(Rational y) {
    return offset(y, centre.y());
  }

  /** The fraction is not reduced: with long numbers, a gcd costs far more than all the rest. */
  private long offset(Rational value, Rational middle) {
    BigInteger difference =
        value
            .numerator()
            .multiply(middle.denominator())
            .subtract(middle.numerator().multiply(value.denominator()));
    return onGrid(
        difference.multiply(side.denominator()),
        value.denominator().multiply(middle.denominator()).multiply(side.numerator()));
  }

  /** Returns a share of the side in grid units. Only a fault's point can be far out of view. */
  static long onGrid(Rational share) {
    return onGrid(share.numerator(), share.denominator());
  }

  private static long onGrid(BigInteger numerator, BigInteger denominator) {
    BigInteger far = denominator.multiply(FAR);
    BigInteger near = numerator.min(far).max(far.negate());
    return new BigDecimal(near.multiply(BigInteger.valueOf(GRID)))
        .divide(new BigDecimal(denominator), 0, RoundingMode.HALF_UP)
        .longValueExact();
  }
}
