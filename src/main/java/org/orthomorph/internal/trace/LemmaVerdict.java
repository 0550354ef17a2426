package org.orthomorph.internal.trace;

import java.util.Optional;

/**
 * What the check of one lemma found, as a trace records it.
 *
 * @param lemma the lemma's label, such as {@code lem:merge}
 * @param instances how many cases of the lemma there were; with 0 the check was vacuous
 * @param extreme the largest value of the quantity that the lemma is about
 * @param witness why the lemma fails, if it does
 * @param checkedInstead the weaker claim that the verdict is about, if it is not about the lemma
 */
public record LemmaVerdict(
    String lemma,
    long instances,
    int extreme,
    Optional<String> witness,
    Optional<String> checkedInstead) {
  /** Tells whether the claim holds. */
  public boolean holds() {
    return witness.isEmpty();
  }
}
