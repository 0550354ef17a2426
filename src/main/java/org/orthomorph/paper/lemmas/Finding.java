package org.orthomorph.paper.lemmas;

import java.util.Optional;

/**
 * The result of checking a lemma.
 *
 * @param lemma what was checked
 * @param instances how many cases of it there were; with 0 the check was vacuous
 * @param extreme the largest value of the quantity that the lemma is about
 * @param counterexample present if it fails, and then the two numbers mean nothing
 */
public /*@ pure @*/ record Finding(
    Lemma lemma, long instances, int extreme, Optional<Counterexample> counterexample) {
  /*@ private invariant instances >= 0 && extreme >= 0; @*/

  /** Tells whether the lemma holds. */
  public boolean holds() {
    return counterexample.isEmpty();
  }

  /** Returns this finding together with a later one on the same lemma. */
  public Finding plus(Finding later) {
    if (later.lemma != lemma) {
      throw new IllegalArgumentException(later.lemma.title() + " is not " + lemma.title());
    }
    return new Finding(
        lemma,
        Math.addExact(instances, later.instances),
        Math.max(extreme, later.extreme),
        counterexample.or(later::counterexample));
  }

  @Override
  public String toString() {
    return lemma.title()
        + counterexample
            .map(witness -> " fails: " + witness)
            .orElse(" holds: instances " + instances + ", extreme " + extreme);
  }
}
