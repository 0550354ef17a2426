package org.orthomorph.internal.lemmas;

import java.util.Optional;
import org.orthomorph.internal.trace.LemmaVerdict;

/** Ends a check that has found a witness. {@link LemmaChecks} adds where in the morph that was. */
final class Refutation extends RuntimeException {
  private final Lemma lemma;
  private final String witness;

  Refutation(Lemma lemma, String witness) {
    super(witness);
    this.lemma = lemma;
    this.witness = witness;
  }

  Lemma lemma() {
    return lemma;
  }

  String witness() {
    return witness;
  }

  LemmaVerdict verdict() {
    return new LemmaVerdict(lemma.label(), 1, 0, Optional.of(witness));
  }
}
