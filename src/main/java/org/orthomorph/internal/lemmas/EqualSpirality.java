package org.orthomorph.internal.lemmas;

import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.CrossingSpiralityFormula;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * The two lemmas that give pairs of links the same level. {@link CrossingSpiralityFormula} decides
 * both. Each counts its pairs, and the extreme is their largest absolute level.
 */
final class EqualSpirality {
  private EqualSpirality() {}

  /** {@code lem:sameSpirality}: an lr-wire and a tb-wire cross in links of one level. */
  static LemmaVerdict whereWiresCross(Survey survey) {
    Segments segments = survey.segments();
    Crossings crossings = survey.crossings();
    IntList one = new IntList();
    IntList other = new IntList();
    int firstTbLink = segments.first(segments.firstWire(Family.TB));
    for (int link = segments.first(segments.firstWire(Family.LR)); link < firstTbLink; link++) {
      for (int slot = crossings.start(link); slot < crossings.end(link); slot++) {
        if (crossings.other(slot) >= firstTbLink) {
          one.add(link);
          other.add(crossings.other(slot));
        }
      }
    }
    return judge(Lemma.SAME_SPIRALITY, segments, one.toArray(), other.toArray());
  }

  /** {@code lem:segmentSpirality}: links that cross one segment of an edge have one level. */
  static LemmaVerdict alongSegments(Survey survey) {
    IntList one = new IntList();
    IntList other = new IntList();
    for (EdgeShape edge : survey.edges()) {
      for (int i = 1; i < edge.crossed().length; i++) {
        if (edge.crossed()[i - 1] == edge.crossed()[i]) {
          one.add(edge.links()[i - 1]);
          other.add(edge.links()[i]);
        }
      }
    }
    return judge(Lemma.SEGMENT_SPIRALITY, survey.segments(), one.toArray(), other.toArray());
  }

  private static LemmaVerdict judge(Lemma lemma, Segments segments, int[] one, int[] other) {
    if (!CrossingSpiralityFormula.holds(segments.levels(), one, other)) {
      int pair = 0;
      while (segments.level(one[pair]) == segments.level(other[pair])) {
        pair++;
      }
      throw lemma.fails(
          "%s has level %s, but %s has level %s",
          segments.describe(one[pair]),
          segments.level(one[pair]),
          segments.describe(other[pair]),
          segments.level(other[pair]));
    }
    int extreme = 0;
    for (int link : one) {
      extreme = Math.max(extreme, Math.abs(segments.level(link)));
    }
    return lemma.holds(one.length, extreme);
  }
}
