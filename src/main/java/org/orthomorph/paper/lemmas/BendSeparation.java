package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.BendSeparationFormula;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Turn;

/**
 * Lemma 11: the wires that cross an edge separate its left bends from its right bends. {@link
 * BendSeparationFormula} decides it. From either end of an edge, the right bends come first if its
 * rotation is positive, and the left ones if it is negative. The checks count the bends; the
 * extreme is the most on one edge.
 *
 * <p>A <em>counter-bend</em> is the bend that the offset of Lemma 14 puts next to a vertex. It
 * turns against the other bends on its side of the wires, of which there must be at least one.
 */
final class BendSeparation {
  private static final Lemma LEMMA = Lemma.BEND_SEPARATION;

  private BendSeparation() {}

  /** The lemma as it is stated, except for counter-bends after the offset. */
  static Finding check(Arrangement arrangement, ToIntFunction<GraphEdge> rotations, Moment moment) {
    return forAllEdges(
        arrangement,
        rotations,
        (shape, rotation) -> holdsOn(shape, rotation, moment.counterBends()));
  }

  /** The same, where the rotations are not known: either kind of bend may come first. */
  static Finding checkEitherWay(Arrangement arrangement, Moment moment) {
    Finding bends = LEMMA.holds(0, 0);
    for (DrawnEdge edge : arrangement.drawing().edges()) {
      EdgeShape shape = EdgeShape.of(edge, arrangement);
      if (!separates(shape, Turn.RIGHT, moment.counterBends())
          && !separates(shape, Turn.LEFT, moment.counterBends())) {
        return LEMMA.refutedBy("%s has the bends and wires %s", edge, shape);
      }
      bends = bends.plus(LEMMA.holds(shape.turns().size(), shape.turns().size()));
    }
    return bends;
  }

  /**
   * What holds without rerouting: an edge is a chain of parts, one for each wire, and the lemma
   * holds for each part. A wire whose spirality has come d nearer to 0 has d bends on either side.
   */
  static Finding checkWireByWire(Arrangement arrangement, ToIntFunction<GraphEdge> rotations) {
    return forAllEdges(arrangement, rotations, BendSeparation::eachWireSeparates);
  }

  private static Finding forAllEdges(
      Arrangement arrangement,
      ToIntFunction<GraphEdge> rotations,
      BiPredicate<EdgeShape, Integer> claim) {
    Finding bends = LEMMA.holds(0, 0);
    for (DrawnEdge edge : arrangement.drawing().edges()) {
      EdgeShape shape = EdgeShape.of(edge, arrangement);
      int rotation = rotations.applyAsInt(edge.edge());
      if (!claim.test(shape, rotation)) {
        return LEMMA.refutedBy(
            "%s, of rotation %s, has the bends and wires %s", edge, rotation, shape);
      }
      bends = bends.plus(LEMMA.holds(shape.turns().size(), shape.turns().size()));
    }
    return bends;
  }

  static boolean holdsOn(EdgeShape shape, int rotation, int counterBends) {
    if (rotation == 0) {
      return shape.turns().isEmpty() && !shape.wires().isEmpty();
    }
    return separates(shape, rotation > 0 ? Turn.RIGHT : Turn.LEFT, counterBends);
  }

  private static boolean separates(EdgeShape shape, Turn first, int counterBends) {
    int[] turns = Lists.numbers(shape.turns(), Turn::quarters);
    int[] crossed = Lists.numbers(shape.wires(), EdgeShape.WireAcross::bendsBefore);
    return BendSeparationFormula.holds(turns, crossed, first.quarters(), counterBends);
  }

  static boolean eachWireSeparates(EdgeShape shape, int rotation) {
    int start = 0;
    for (EdgeShape.WireAcross wire : shape.wires()) {
      int d = Math.abs(rotation - wire.spirality());
      if (d > Math.abs(rotation)
          || wire.bendsBefore() != start + d
          || start + 2 * d > shape.turns().size()) {
        return false;
      }
      EdgeShape part =
          new EdgeShape(
              shape.turns().subList(start, start + 2 * d),
              List.of(new EdgeShape.WireAcross(d, wire.spirality())));
      if (!holdsOn(part, rotation, 0)) {
        return false;
      }
      start += 2 * d;
    }
    return start == shape.turns().size();
  }
}
