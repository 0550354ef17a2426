package org.orthomorph.paper.lemmas;

import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.operations.Reroute;

/** A lemma has failed. The message names it, the operation and a counterexample. Exit code 3. */
public final class LemmaViolation extends RuntimeException {
  private final transient Finding finding;
  private final transient Trace evidence;

  LemmaViolation(Finding finding, TraceEvent event, Trace evidence) {
    super(message(finding, event, evidence.header().schedule()));
    this.finding = finding;
    this.evidence = evidence;
  }

  private static String message(Finding finding, TraceEvent event, Schedule schedule) {
    return String.format(
        "%s fails at %s, in the schedule %s: %s",
        claim(finding.lemma(), event, schedule),
        event.describe(),
        schedule,
        finding.counterexample().orElseThrow());
  }

  private static String claim(Lemma lemma, TraceEvent event, Schedule schedule) {
    // Right after a rerouting, all that is checked under Lemma 10 is RerouteShape.
    if (lemma == Lemma.REROUTED_WIRES
        && event.operation().filter(Reroute.class::isInstance).isPresent()) {
      return "the shape check of rerouting";
    }
    return lemma.title()
        + (lemma.checkedInstead(schedule).isPresent() ? ", in its weaker form," : "");
  }

  /** Returns the lemma with its counterexample. */
  public Finding finding() {
    return finding;
  }

  /**
   * Returns a short trace in which the counterexample can be seen: the target, the source, the last
   * operation that passed, and the event that failed.
   */
  public Trace evidence() {
    return evidence;
  }
}
