package org.orthomorph.internal.trace;

import java.util.Optional;

/**
 * What the check of one lemma found.
 *
 * @param lemma the lemma's label, such as {@code lem:merge}
 * @param instances how many cases of the lemma there were; with 0 the check was vacuous
 * @param extreme the largest value of the quantity that the lemma is about
 * @param witness why the lemma fails, if it does
 */
public record LemmaVerdict(String lemma, long instances, int extreme, Optional<String> witness) {
  /** Tells whether the lemma holds. */
  public boolean holds() {
    return witness.isEmpty();
  }

  /** Returns the verdict on this check and a later one of the same lemma together. */
  public LemmaVerdict plus(LemmaVerdict later) {
    return new LemmaVerdict(
        lemma,
        Math.addExact(instances, later.instances),
        Math.max(extreme, later.extreme),
        witness.or(later::witness));
  }
}
