package org.orthomorph.internal.lemmas;

import org.orthomorph.internal.trace.Trace;

/** A lemma has failed. The message names the lemma, the operation and a witness. Exit code 3. */
public final class LemmaViolation extends RuntimeException {
  private final Lemma lemma;
  private final transient Trace evidence;

  LemmaViolation(Refutation refutation, String event, Trace evidence) {
    super(
        String.format(
            "%s fails at %s, in the schedule %s: %s",
            refutation.lemma().title(), event, evidence.header().schedule(), refutation.witness()),
        refutation);
    this.lemma = refutation.lemma();
    this.evidence = evidence;
  }

  /** Returns the lemma that failed. */
  public Lemma lemma() {
    return lemma;
  }

  /**
   * Returns a short trace in which the witness can be seen: the target, the source, the last
   * operation that passed, and the event that failed.
   */
  public Trace evidence() {
    return evidence;
  }
}
