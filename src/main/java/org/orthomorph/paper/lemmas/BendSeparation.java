package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Turn;

/**
 * Lemma 11: the wires that cross an edge separate its left bends from its right bends. From either
 * end of an edge, the right bends come first if its rotation is positive, and the left ones if it
 * is negative. The checks count the bends; the extreme is the most on one edge.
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
        (edge, shape) -> fault(shape, rotations.applyAsInt(edge), moment.counterBends()));
  }

  /** The same where the rotations are not known, so that either turn may come first. */
  static Finding checkEitherWay(Arrangement arrangement, Moment moment) {
    int counterBends = moment.counterBends();
    return forAllEdges(
        arrangement,
        (edge, shape) ->
            Formulas.unseparated(shape, Turn.LEFT, counterBends)
                .flatMap(notLeft -> Formulas.unseparated(shape, Turn.RIGHT, counterBends))
                .map(notRight -> "the wires do not separate the left bends from the right ones"));
  }

  /**
   * What holds without rerouting: an edge is a chain of parts, one for each wire, and the lemma
   * holds for each part. A wire whose spirality has come d nearer to 0 has d bends on either side.
   */
  static Finding checkWireByWire(Arrangement arrangement, ToIntFunction<GraphEdge> rotations) {
    return forAllEdges(
        arrangement,
        (edge, shape) ->
            eachWireSeparates(shape, rotations.applyAsInt(edge))
                ? Optional.empty()
                : Optional.of("not each wire separates the bends of its own part"));
  }

  private static Finding forAllEdges(
      Arrangement arrangement, BiFunction<GraphEdge, EdgeShape, Optional<String>> faults) {
    Finding bends = LEMMA.holds(0, 0);
    for (DrawnEdge edge : arrangement.drawing().edges()) {
      EdgeShape shape = EdgeShape.of(edge, arrangement);
      Optional<String> fault = faults.apply(edge.edge(), shape);
      if (fault.isPresent()) {
        return LEMMA.refutedBy(
            "%s has the bends and wires %s, in which %s", edge, shape.toString(), fault.get());
      }
      bends = bends.plus(LEMMA.holds(shape.turns().size(), shape.turns().size()));
    }
    return bends;
  }

  static Optional<String> fault(EdgeShape shape, int rotation, int counterBends) {
    return rotation == 0 && !shape.turns().isEmpty()
        ? Optional.of("there should be no bend, since its rotation is 0")
        : Formulas.unseparated(shape, rotation > 0 ? Turn.RIGHT : Turn.LEFT, counterBends);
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
      if (fault(part, rotation, 0).isPresent()) {
        return false;
      }
      start += 2 * d;
    }
    return start == shape.turns().size();
  }
}
