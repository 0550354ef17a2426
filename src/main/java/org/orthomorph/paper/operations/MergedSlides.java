package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.internal.core.slides.SlideSweep;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * Zigzag-eliminating slides along one axis, merged into one linear morph (Lemma 7). One sweep finds
 * it, in O(m log m) time for m points and crossings. It has the turns and the order of heights of
 * {@link #oneAfterAnother}. Across the move, the two may break ties on a crossed middle's line
 * differently.
 *
 * @param axis the axis of the move, and of the middles that vanish
 * @param family the wires that lose links
 * @param spiralities those of the links that vanish; empty if only edges lose segments
 * @param edgeZigzags whether the edges' zigzags that no wire crosses vanish too
 */
public /*@ pure @*/ record MergedSlides(
    Axis axis, WireFamily family, List<Integer> spiralities, boolean edgeZigzags)
    implements Operation {
  /** Copies the list. */
  public MergedSlides {
    spiralities = List.copyOf(spiralities);
  }

  /** Returns the slides on a family's links of one spirality. */
  public static MergedSlides onLinks(WireFamily family, int spirality) {
    return new MergedSlides(family.axisAt(spirality), family, List.of(spirality), false);
  }

  /** Returns the slides on the zigzags that {@link Offset} has made along an axis. */
  public static MergedSlides onEdges(Axis axis) {
    // No link vanishes, so either family would do. This is the one that traces name.
    WireFamily unaffected = axis == Axis.VERTICAL ? WireFamily.LR : WireFamily.TB;
    return new MergedSlides(axis, unaffected, List.of(), true);
  }

  /** Returns the slides along an axis on both those zigzags and the links of ± a spirality. */
  public static MergedSlides onLinksAndEdges(Axis axis, int spirality) {
    WireFamily family = WireFamily.LR.axisAt(spirality) == axis ? WireFamily.LR : WireFamily.TB;
    return new MergedSlides(axis, family, List.of(spirality, -spirality), true);
  }

  /** Returns the zigzags that these slides eliminate. */
  public List<Zigzag> zigzagsIn(WiredDrawing drawing) {
    Set<Piece> middles = new LinkedHashSet<>();
    if (edgeZigzags) {
      drawing.segments().stream()
          .filter(segment -> segment.runsAlong(axis) && Zigzag.isMiddle(segment))
          .forEach(middles::add);
    }
    if (!middles.isEmpty()) {
      Sweeps.<Piece>crossings(axis, List.copyOf(middles), drawing.links(axis.other()))
          .forEach(crossing -> middles.remove(crossing.along(axis)));
    }
    List<Zigzag> zigzags = new ArrayList<>(middles.stream().map(Zigzag::new).toList());
    for (Link link : drawing.links(family, spiralities::contains)) {
      Preconditions.require(link.runsAlong(axis), "links vanish along the move");
      Preconditions.require(Zigzag.isMiddle(link), "a vanishing link is the middle of a zigzag");
      zigzags.add(new Zigzag(link));
    }
    return zigzags;
  }

  /** Tells whether no edge crosses a middle, as none does once the wires have been rerouted. */
  public boolean cutsNoEdgeIn(WiredDrawing drawing) {
    List<Piece> middles = zigzagsIn(drawing).stream().map(Zigzag::middle).toList();
    return Sweeps.<Piece>crossings(axis, middles, drawing.segments()).isEmpty();
  }

  @Override
  /*@ requires Lemma.EQUAL_CROSSING_SPIRALITY.check(before).holds();
  @ ensures \result.isEmpty() || Lemma.PROPER_WIRES.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.EQUAL_CROSSING_SPIRALITY.check(\result.after()).holds();
  @ ensures !\result.isEmpty() && cutsNoEdgeIn(before)
  @     && Lemma.BEND_SEPARATION.check(this, before, before).holds()
  @     ==> Lemma.BEND_SEPARATION.check(this, before, \result.after()).holds();
  @ ensures !\result.isEmpty() && cutsNoEdgeIn(before)
  @     ==> Lemma.CONSTANT_BENDS.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.COMBINED_SLIDES.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.INDEPENDENT_FAMILIES.check(this, before, \result.after()).holds();
  @ ensures zigzagsIn(\result.after()).isEmpty();
  @*/
  public Move applyTo(WiredDrawing before) {
    List<Zigzag> zigzags = zigzagsIn(before);
    return zigzags.isEmpty() ? Move.none(before) : SlideSweep.apply(before, zigzags);
  }

  /**
   * The plain definition: slides each zigzag in turn, from left to right. A middle that several
   * pieces cross is first split between two of them by a bend-creating slide (Section 4).
   */
  /*@ ensures zigzagsIn(\result).isEmpty(); @*/
  public WiredDrawing oneAfterAnother(WiredDrawing before) {
    WiredDrawing drawing = before;
    for (List<Zigzag> left = zigzagsIn(drawing); !left.isEmpty(); left = zigzagsIn(drawing)) {
      Zigzag next =
          Collections.min(left, Comparator.comparingInt(z -> z.leftBend().towards(z.right())));
      ZigzagSlide slide = new ZigzagSlide(next);
      List<Piece> crossers = slide.crossersIn(drawing);
      if (crossers.size() <= 1) {
        drawing = slide.applyTo(drawing).after();
      } else {
        int height = crossers.get(0).from().on(axis);
        drawing =
            new BendCreatingSlide(next.middle(), height, next.rises() ? 1 : -1)
                .applyTo(drawing)
                .after();
      }
    }
    return drawing;
  }

  @Override
  public String toString() {
    List<String> middles = new ArrayList<>();
    if (!spiralities.isEmpty()) {
      List<String> values = spiralities.stream().map(String::valueOf).toList();
      middles.add("the " + family + "-links of spirality " + String.join(" or ", values));
    }
    if (edgeZigzags) {
      middles.add("the edges' zigzags");
    }
    return axis.name().toLowerCase(Locale.ROOT)
        + " merged slides on "
        + String.join(" and on ", middles);
  }
}
