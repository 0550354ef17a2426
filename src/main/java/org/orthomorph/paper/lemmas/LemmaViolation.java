package org.orthomorph.paper.lemmas;

/** A lemma has failed in a run. The message names it, the operation and a counterexample. */
public final class LemmaViolation extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  LemmaViolation(Finding finding, String occasion) {
    super(
        "%s fails at %s: %s"
            .formatted(finding.lemma().title(), occasion, finding.counterexample().orElseThrow()));
    this.finding = finding;
  }

  /** Returns the lemma with its counterexample. */
  public Finding finding() {
    return finding;
  }
}
