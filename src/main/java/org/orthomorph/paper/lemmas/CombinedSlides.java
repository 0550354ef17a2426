package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.orthomorph.internal.core.geometry.Crossing;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.BendCreatingSlide;
import org.orthomorph.paper.operations.MergedSlides;

/**
 * Lemma 7: many zigzag-eliminating slides, or many bend-creating ones, can be combined into a
 * single linear morph that keeps the drawing planar and orthogonal.
 */
final class CombinedSlides {
  private static final Lemma LEMMA = Lemma.COMBINED_SLIDES;

  private CombinedSlides() {}

  /** Tells whether a piece is one that the slides are to eliminate. */
  static boolean vanishes(Piece piece, MergedSlides slides, Arrangement before) {
    if (piece instanceof Link link) {
      return link.wire().family() == slides.family()
          && slides.spiralities().contains(link.spirality());
    }
    return slides.edgeZigzags()
        && isMiddle(piece, slides.axis())
        && before.crossingCount(piece) == 0;
  }

  private static boolean isMiddle(Piece piece, Axis axis) {
    return piece.curve().path().isZigzagMiddle(piece.index()) && piece.axis() == axis;
  }

  /**
   * All the zigzag-eliminating slides happen, and nothing else does, in one planar linear morph. It
   * counts the slides, and the extreme is the same number.
   */
  static Finding check(MergedSlides slides, Arrangement before, WiredDrawing after) {
    return check(slides.axis(), piece -> vanishes(piece, slides, before), before, after);
  }

  /** Does the same for the slides along an axis in which just these pieces vanish. */
  static Finding check(
      Axis axis, Predicate<Piece> vanishes, Arrangement before, WiredDrawing after) {
    List<Piece> middles = before.drawing().pieces().stream().filter(vanishes).toList();
    for (Piece middle : middles) {
      if (!isMiddle(middle, axis)) {
        return LEMMA.refutedBy("%s is not the middle of a zigzag along the slides' axis", middle);
      }
    }
    SlidingDrawing motion = new SlidingDrawing(axis, before.drawing(), after);
    for (Curve curve : before.drawing().curves()) {
      ShapeComparison shape = new ShapeComparison(LEMMA, curve, after);
      List<PieceImage> images = images(curve, axis, vanishes, before, shape);
      Optional<Finding> difference = shape.end();
      if (difference.isPresent()) {
        return difference.get();
      }
      if (curve instanceof DrawnEdge) {
        motion.add(images);
      }
    }
    return motion.collision().orElse(LEMMA.holds(middles.size(), middles.size()));
  }

  /** The neighbours of a vanishing piece join. */
  private static List<PieceImage> images(
      Curve curve,
      Axis axis,
      Predicate<Piece> vanishes,
      Arrangement before,
      ShapeComparison shape) {
    List<PieceImage> images = new ArrayList<>();
    boolean joins = false;
    for (Piece piece : curve.pieces()) {
      if (vanishes.test(piece)) {
        joins = true;
        continue;
      }
      Piece image = joins ? images.get(images.size() - 1).after() : shape.expect(piece.direction());
      joins = false;
      images.add(new PieceImage(piece, image));
      for (Piece crosser : piece.axis() == axis ? List.<Piece>of() : before.across(piece)) {
        if (vanishes.test(crosser)) {
          images.addAll(cut(images.remove(images.size() - 1), crosser, shape));
        }
      }
    }
    return images;
  }

  /**
   * A piece that crosses a vanishing one is cut there, and a new piece between its parts turns as
   * the cutting wire does after its vanishing link.
   */
  private static List<PieceImage> cut(PieceImage whole, Piece middle, ShapeComparison shape) {
    Piece piece = whole.before();
    GridPoint at = Crossing.of(piece, middle).point();
    shape.expect(piece.direction().turned(middle.curve().path().turnAt(middle.index() + 1)));
    return List.of(
        new PieceImage(piece, whole.from(), at, whole.after()),
        new PieceImage(piece, at, whole.to(), shape.expect(piece.direction())));
  }

  /** The one piece gains a zigzag, no other turn changes, and the drawing keeps its order. */
  static Finding check(BendCreatingSlide slide, WiredDrawing before, WiredDrawing after) {
    List<PieceImage> images = new ArrayList<>();
    Axis axis = slide.piece().axis();
    for (Curve curve : before.curves()) {
      ShapeComparison shape = new ShapeComparison(LEMMA, curve, after);
      List<PieceImage> parts = new ArrayList<>();
      for (Piece piece : curve.pieces()) {
        parts.add(new PieceImage(piece, shape.expect(piece.direction())));
        if (piece.axis() == axis
            && piece.start(axis.other()) == slide.place().on(axis.other())
            && piece.low(axis) <= slide.height()
            && slide.height() < piece.high(axis)) {
          shape.expect(piece.direction().turned(-Integer.signum(slide.shift())));
          parts.add(new PieceImage(piece, shape.expect(piece.direction())));
        }
      }
      Optional<Finding> difference = shape.end();
      if (difference.isPresent()) {
        return difference.get();
      }
      if (curve instanceof DrawnEdge) {
        images.addAll(parts);
      }
    }
    Finding order = checkBendCreating(before, after, images);
    return order.holds() ? LEMMA.holds(1, 1) : order;
  }

  /**
   * New segments grow from points. If the old ones keep their order on both axes, then segments
   * that meet at some time also meet at the end, where the drawing is planar. It counts the new
   * segments, and the extreme is the same number.
   *
   * @param images what has become of all the old segments of the edges
   */
  static Finding checkBendCreating(
      WiredDrawing before, WiredDrawing after, List<PieceImage> images) {
    for (Axis axis : Axis.values()) {
      List<MovingCoordinate> coordinates =
          new ArrayList<>(MovingCoordinate.ofVertices(axis, before, after));
      for (PieceImage image : images) {
        if (image.before().axis() != axis) {
          coordinates.add(MovingCoordinate.of(axis, image.from(), image.after().from()));
        }
      }
      Optional<Finding> lostOrder = MovingCoordinate.lostOrder(axis, coordinates);
      if (lostOrder.isPresent()) {
        return lostOrder.get();
      }
    }
    int created = after.segments().size() - images.size();
    return LEMMA.holds(created, created);
  }

  /**
   * Refutes a run that is too short: some operation in it cannot have been one linear morph, as the
   * lemma says that each is. A linear morph turns the vector between an edge's vertices by less
   * than two quarters, and each has to turn by its edge's rotation, give or take full turns of the
   * whole drawing.
   *
   * @param morphs the number of linear morphs, but for the last one to the target
   */
  static Optional<Finding> tooFew(long morphs, IntSummaryStatistics rotations) {
    long spread = rotations.getCount() == 0 ? 0 : (long) rotations.getMax() - rotations.getMin();
    long needed = spread / 4 + 1;
    return morphs + 1 >= needed
        ? Optional.empty()
        : Optional.of(
            LEMMA.refutedBy(
                "rotations from %s to %s take %s linear morphs, but the operations and the last move make only %s",
                rotations.getMin(), rotations.getMax(), needed, morphs + 1));
  }
}
