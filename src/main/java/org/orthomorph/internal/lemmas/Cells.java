package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.CONSTANT_BEND_DIFFERENCE;
import static org.orthomorph.internal.lemmas.Lemma.DEGREE_FOUR;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.CellBendsFormula;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * The lemmas that compare the edges in the cell of one vertex. {@link CellBendsFormula} decides
 * them. With proper wires no two vertices share a cell, so a cell has the number of its vertex.
 */
final class Cells {
  /**
   * The angle between two edges is 1 to 3 quarters in both drawings, so it changes by at most 2.
   */
  private static final int DIFFERENCE = 2;

  private Cells() {}

  /**
   * {@code lem:constantBendDifference}, with a bound on the bends themselves. It counts the
   * vertices with several edges; the extreme is the largest difference in bends.
   *
   * @param most how many bends an end may have
   */
  static LemmaVerdict constantBendDifference(Survey survey, int most, Phase phase) {
    Vertices vertices = survey.vertices();
    int[] ends = IntStream.range(0, vertices.ofEnds().length).toArray();
    requireCloseLevels(CONSTANT_BEND_DIFFERENCE, survey, ends, DIFFERENCE);
    int[] bends = survey.bendsAtEnds();
    int difference = DIFFERENCE + phase.extraBends();
    int vertex = faultyCell(vertices.count(), vertices.ofEnds(), bends, most, difference);
    if (vertex != Vertices.NONE) {
      throw CONSTANT_BEND_DIFFERENCE.fails(
          "the edges of %s have %s bends in its cell, where %s each and a difference of %s are the limits",
          vertices.describe(vertex),
          Arrays.toString(inCell(vertex, vertices.ofEnds(), bends)),
          most,
          difference);
    }
    return CONSTANT_BEND_DIFFERENCE.holds(
        IntStream.range(0, vertices.count()).filter(v -> vertices.degree(v) > 1).count(),
        largestDifference(vertices, bends));
  }

  /**
   * {@code cor:sameSpirality}: the four edges of a vertex are crossed at one level, or at two
   * neighbouring ones while one family is ahead of the other. It counts the vertices of degree 4;
   * the extreme is the largest absolute level at one.
   */
  static LemmaVerdict degreeFour(Survey survey, Phase phase) {
    Vertices vertices = survey.vertices();
    int[] ends =
        IntStream.range(0, vertices.ofEnds().length)
            .filter(end -> vertices.degree(vertices.ofEnd(end)) == 4)
            .toArray();
    requireCloseLevels(DEGREE_FOUR, survey, ends, phase == Phase.BENDING ? 1 : 0);
    return DEGREE_FOUR.holds(
        ends.length / 4, Arrays.stream(levels(survey, ends)).map(Math::abs).max().orElse(0));
  }

  private static void requireCloseLevels(Lemma lemma, Survey survey, int[] ends, int difference) {
    Vertices vertices = survey.vertices();
    int[] cells = Arrays.stream(ends).map(vertices::ofEnd).toArray();
    int[] levels = levels(survey, ends);
    // The checker takes no negative numbers.
    int least = Arrays.stream(levels).min().orElse(0);
    int[] raised = Arrays.stream(levels).map(level -> level - least).toArray();
    int vertex = faultyCell(vertices.count(), cells, raised, Integer.MAX_VALUE, difference);
    if (vertex != Vertices.NONE) {
      throw lemma.fails(
          "the edges of %s are crossed at the levels %s, which differ by more than %s",
          vertices.describe(vertex), Arrays.toString(inCell(vertex, cells, levels)), difference);
    }
  }

  /** Returns the level of the wire nearest to each of the ends. */
  private static int[] levels(Survey survey, int[] ends) {
    return Arrays.stream(ends).map(end -> survey.edges().get(end / 2).levelAt(end % 2)).toArray();
  }

  private static int faultyCell(int count, int[] cells, int[] values, int most, int difference) {
    if (CellBendsFormula.holds(count, cells, values, most, difference)) {
      return Vertices.NONE;
    }
    for (int cell = 0; ; cell++) {
      int[] own = inCell(cell, cells, values);
      if (!CellBendsFormula.holds(1, new int[own.length], own, most, difference)) {
        return cell;
      }
    }
  }

  private static int[] inCell(int cell, int[] cells, int[] values) {
    return IntStream.range(0, cells.length)
        .filter(end -> cells[end] == cell)
        .map(end -> values[end])
        .toArray();
  }

  private static int largestDifference(Vertices vertices, int[] bends) {
    int[] cells = vertices.ofEnds();
    int[] most = new int[vertices.count()];
    for (int end = 0; end < cells.length; end++) {
      most[cells[end]] = Math.max(most[cells[end]], bends[end]);
    }
    return IntStream.range(0, cells.length)
        .map(end -> most[cells[end]] - bends[end])
        .max()
        .orElse(0);
  }
}
