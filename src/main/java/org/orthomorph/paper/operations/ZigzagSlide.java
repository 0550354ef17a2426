package org.orthomorph.paper.operations;

import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.kernel.SlideMap;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * One zigzag-eliminating slide, as the paper defines it (Sections 2 and 4). It lifts all that is
 * above the zigzag, and all that is beside its middle on the lower side, until the middle has
 * length zero. A piece that crosses the middle is cut there, and gets a zigzag of its own.
 *
 * <p>This class is the definition. The schedules use {@link MergedSlides}, which does many at once.
 */
public /*@ pure @*/ record ZigzagSlide(Zigzag zigzag) implements Operation {
  /** Returns the pieces that cross the middle, from the bottom up. */
  public List<Piece> crossersIn(WiredDrawing drawing) {
    return drawing.pieces().stream()
        .filter(piece -> !piece.isPoint() && piece.crosses(zigzag.middle()))
        .sorted(Comparator.comparingInt(piece -> piece.from().towards(zigzag.up())))
        .toList();
  }

  /** Slides. Two pieces that crossed the middle would come to overlap, so at most one may. */
  @Override
  /*@ requires Lemma.WELL_FORMED.check(before).holds();
  @ ensures Lemma.PROPER_WIRES.check(this, before, \result.after()).holds();
  @ ensures Lemma.EQUAL_CROSSING_SPIRALITY.check(this, before, \result.after()).holds();
  @ ensures Lemma.COMBINED_SLIDES.check(this, before, \result.after()).holds();
  @ ensures \result.after().simplified().pieces().size()
  @     == before.simplified().pieces().size() - 2 + 2 * crossersIn(before).size();
  @*/
  public Move applyTo(WiredDrawing before) {
    Preconditions.requirePieceOf(before, zigzag.middle());
    List<Piece> crossers = crossersIn(before);
    Preconditions.require(
        crossers.size() <= 1,
        "at most one piece crosses the middle, but these do: "
            + crossers
            + ". A bend-creating slide can part them, and MergedSlides does that by itself");
    Axis axis = zigzag.up().axis();
    Redrawing redrawing = new Redrawing(before);
    redrawing.points().forEach(point -> point.set(axis, heightAfter(point.start())));
    for (Piece crosser : crossers) {
      GridPoint cut =
          GridPoint.of(axis, crosser.from().on(axis), zigzag.leftBend().on(axis.other()));
      MovablePoint left = new MovablePoint(cut);
      MovablePoint right = new MovablePoint(cut);
      left.set(axis, heightAfter(cut.moved(zigzag.right(), -1)));
      right.set(axis, heightAfter(cut.moved(zigzag.right(), 1)));
      redrawing.insert(crosser, zigzag.right(), left, right);
    }
    return redrawing.finish();
  }

  private long heightAfter(GridPoint point) {
    return SlideMap.height(
        point.towards(zigzag.right()),
        point.towards(zigzag.up()),
        zigzag.leftBend().towards(zigzag.right()),
        zigzag.leftBend().towards(zigzag.up()),
        zigzag.rightBend().towards(zigzag.up()));
  }

  @Override
  public String toString() {
    return "the slide of " + zigzag;
  }
}
