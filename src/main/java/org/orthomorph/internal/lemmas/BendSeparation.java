package org.orthomorph.internal.lemmas;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.geometry.Turn;
import org.orthomorph.internal.graph.GraphEdge;
import org.orthomorph.internal.kernel.BendSeparationFormula;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.wires.Arrangement;
import org.orthomorph.internal.wires.DrawnEdge;
import org.orthomorph.internal.wires.WiredDrawing;

/**
 * Lemma 11: the wires that cross an edge separate its left bends from its right bends. {@link
 * BendSeparationFormula} decides it. An edge's rotation is the spirality with which the initial
 * wires cross it: the right bends come first if it is positive, and the left ones if it is
 * negative. The checks count the bends; the extreme is the most on one edge.
 */
public final /*@ pure @*/ class BendSeparation {
  private static final Lemma LEMMA = Lemma.BEND_SEPARATION;

  private BendSeparation() {}

  /**
   * Tells whether a drawing is well formed and the lemma holds in it, whichever bends are first.
   */
  public static boolean holds(WiredDrawing drawing) {
    return holds(drawing, 0);
  }

  private static boolean holds(WiredDrawing drawing, int offsets) {
    return WellFormed.arrangement(drawing)
        .filter(
            arrangement ->
                arrangement.drawing().edges().stream()
                    .map(edge -> EdgeShape.of(edge, arrangement))
                    .allMatch(
                        shape -> separates(shape, 1, offsets) || separates(shape, -1, offsets)))
        .isPresent();
  }

  /**
   * Tells the same, but lets the bend next to a vertex turn the other way, as Lemma 14 makes it.
   */
  public static boolean holdsButForOffsets(WiredDrawing drawing) {
    return holds(drawing, 1);
  }

  /** The lemma as it is stated, except for the bends that Lemma 14 puts next to a vertex. */
  static Finding check(Arrangement arrangement, ToIntFunction<GraphEdge> rotations, Moment moment) {
    int offsets = moment == Moment.AFTER_THE_OFFSET ? 1 : 0;
    return forAllEdges(
        arrangement, rotations, (shape, rotation) -> separates(shape, rotation, offsets));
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

  /** A rotation of 0 counts as both signs, so such an edge has no bends. */
  static boolean separates(EdgeShape shape, int rotation, int offsets) {
    int[] turns = shape.turns().stream().mapToInt(Turn::quarters).toArray();
    int[] crossed = shape.wires().stream().mapToInt(EdgeShape.WireAcross::bendsBefore).toArray();
    return (rotation < 0 || BendSeparationFormula.holds(turns, crossed, Turns.RIGHT, offsets))
        && (rotation > 0 || BendSeparationFormula.holds(turns, crossed, Turns.LEFT, offsets));
  }

  static boolean eachWireSeparates(EdgeShape shape, int rotation) {
    int start = 0;
    for (EdgeShape.WireAcross wire : shape.wires()) {
      int d = Math.abs(rotation - wire.spirality());
      if (wire.bendsBefore() != start + d || start + 2 * d > shape.turns().size()) {
        return false;
      }
      EdgeShape part =
          new EdgeShape(
              shape.turns().subList(start, start + 2 * d),
              List.of(new EdgeShape.WireAcross(d, wire.spirality())));
      if (!separates(part, rotation, 0)) {
        return false;
      }
      start += 2 * d;
    }
    return start == shape.turns().size();
  }
}
