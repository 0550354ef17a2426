package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.CrossingSpiralityFormula;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.paper.Link;

/** Two links to which a lemma gives the same spirality. */
record LinkPair(Link one, Link other) {
  /**
   * Lets {@link CrossingSpiralityFormula} decide the lemma. It counts the pairs; the extreme is
   * their largest absolute spirality.
   */
  static Finding haveEqualSpirality(Lemma lemma, List<LinkPair> pairs) {
    int count = pairs.size();
    int[] spiralities = new int[2 * count];
    for (int i = 0; i < count; i++) {
      spiralities[i] = pairs.get(i).one.spirality();
      spiralities[count + i] = pairs.get(i).other.spirality();
    }
    if (CrossingSpiralityFormula.holds(
        spiralities,
        IntStream.range(0, count).toArray(),
        IntStream.range(count, 2 * count).toArray())) {
      return lemma.holds(count, Spiralities.largestAbsolute(spiralities));
    }
    LinkPair pair =
        pairs.stream()
            .filter(it -> it.one.spirality() != it.other.spirality())
            .findFirst()
            .orElseThrow();
    return lemma.refutedBy(
        "%s has spirality %s, but %s has spirality %s",
        pair.one, pair.one.spirality(), pair.other, pair.other.spirality());
  }
}
