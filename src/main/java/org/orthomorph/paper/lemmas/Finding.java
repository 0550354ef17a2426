package org.orthomorph.paper.lemmas;

import java.util.Optional;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.model.Schedule;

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
  /*@ requires later.lemma() == lemma(); @*/
  Finding plus(Finding later) {
    return new Finding(
        lemma,
        Math.addExact(instances, later.instances),
        Math.max(extreme, later.extreme),
        counterexample.or(later::counterexample));
  }

  /** Returns this finding as a trace records it. */
  LemmaVerdict verdict(Schedule schedule) {
    return new LemmaVerdict(
        lemma.label(),
        instances,
        extreme,
        counterexample.map(Counterexample::toString),
        lemma.checkedInstead(schedule));
  }
}
