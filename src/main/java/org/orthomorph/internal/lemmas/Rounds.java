package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.LINEAR_MORPH;
import static org.orthomorph.internal.lemmas.Lemma.REROUTE;

import org.orthomorph.internal.trace.LemmaVerdict;

/** What a whole round must achieve. */
final class Rounds {
  private Rounds() {}

  /**
   * The step of {@code thm:linearmorph}: the levels have come down. It counts the wires; the
   * extreme is the spirality that is left.
   */
  static LemmaVerdict requireLevels(Survey survey, int highestLink, int highestCrossing) {
    Segments segments = survey.segments();
    for (int wire = segments.edgeCount(); wire < segments.pathCount(); wire++) {
      if (segments.spirality(wire) > highestLink) {
        throw LINEAR_MORPH.fails(
            "%s still has spirality %s, above %s",
            segments.describePath(wire), segments.spirality(wire), highestLink);
      }
    }
    for (int edge = 0; edge < segments.edgeCount(); edge++) {
      for (int level : survey.edges().get(edge).levels()) {
        if (Math.abs(level) > highestCrossing) {
          throw LINEAR_MORPH.fails(
              "edge %s is still crossed at level %s, beyond %s", edge, level, highestCrossing);
        }
      }
    }
    return LINEAR_MORPH.holds(segments.pathCount() - segments.edgeCount(), segments.spirality());
  }

  /** The constant of {@code lem:reroute}: a round adds at most one bend to each end of an edge. */
  static void requireOneBendAnEnd(int[] bendsAtStart, Survey survey) {
    int[] bends = survey.bendsAtEnds();
    for (int end = 0; end < bends.length; end++) {
      if (bends[end] > bendsAtStart[end] + 1) {
        throw REROUTE.fails(
            "one end of edge %s goes from %s to %s bends in a round",
            end / 2, bendsAtStart[end], bends[end]);
      }
    }
  }
}
