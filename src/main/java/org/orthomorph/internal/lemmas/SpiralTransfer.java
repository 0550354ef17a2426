package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.SPIRAL_TRANSFER;

import java.util.Arrays;
import org.orthomorph.internal.kernel.BendSeparationFormula;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * {@code lem:spiraltransfer}: an edge's wires separate its left bends from its right bends. {@link
 * BendSeparationFormula} decides it. The instances are the bends; the extreme is the most on one
 * edge.
 */
final class SpiralTransfer {
  private SpiralTransfer() {}

  /** The lemma as stated, except that a twisted vertex has a counter-bend on each edge. */
  static LemmaVerdict onWholeEdges(Survey source, Survey survey, Phase phase) {
    int counterBends = phase == Phase.TWISTED ? 1 : 0;
    for (int edge = 0; edge < survey.edges().size(); edge++) {
      EdgeShape shape = survey.edges().get(edge);
      if (!separates(shape.turns(), shape.crossed(), rotation(source, edge), counterBends)) {
        throw witness(source, survey, edge);
      }
    }
    return count(survey);
  }

  /**
   * The form that holds without rerouting: the edge is a chain of pieces, one for each wire, and
   * the lemma holds for each piece, which has two bends for each level that its wire has lost.
   */
  static LemmaVerdict wireByWire(Survey source, Survey survey) {
    for (int edge = 0; edge < survey.edges().size(); edge++) {
      EdgeShape shape = survey.edges().get(edge);
      int rotation = rotation(source, edge);
      int start = 0;
      for (int wire = 0; wire < shape.crossed().length; wire++) {
        int lost = Math.abs(rotation - shape.levels()[wire]);
        int end = start + 2 * lost;
        // The copy is padded with zeros, which are no turns, if the edge has too few bends.
        if (shape.crossed()[wire] != start + lost
            || !separates(
                Arrays.copyOfRange(shape.turns(), start, end), new int[] {lost}, rotation, 0)) {
          throw witness(source, survey, edge);
        }
        start = end;
      }
      if (start != shape.turns().length) {
        throw witness(source, survey, edge);
      }
    }
    return count(survey);
  }

  private static int rotation(Survey source, int edge) {
    return source.edges().get(edge).level();
  }

  /** A rotation of 0 counts as both signs, so such an edge has no bends. */
  private static boolean separates(int[] turns, int[] crossed, int rotation, int counterBends) {
    return (rotation < 0 || BendSeparationFormula.holds(turns, crossed, Turns.RIGHT, counterBends))
        && (rotation > 0 || BendSeparationFormula.holds(turns, crossed, Turns.LEFT, counterBends));
  }

  private static Refutation witness(Survey source, Survey survey, int edge) {
    return SPIRAL_TRANSFER.fails(
        "edge %s, first crossed at level %s, has the bends and wires %s",
        edge, rotation(source, edge), survey.edges().get(edge));
  }

  private static LemmaVerdict count(Survey survey) {
    var bends = survey.edges().stream().mapToInt(edge -> edge.turns().length).summaryStatistics();
    return SPIRAL_TRANSFER.holds(bends.getSum(), bends.getMax());
  }
}
