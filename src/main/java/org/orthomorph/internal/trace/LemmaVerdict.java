package org.orthomorph.internal.trace;

import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.lemmas.Counterexample;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;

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
  /** Returns a finding that was made under a schedule, or under none of ours. */
  public static LemmaVerdict of(Finding finding, Optional<Schedule> schedule) {
    return new LemmaVerdict(
        label(finding.lemma()),
        finding.instances(),
        finding.extreme(),
        finding.counterexample().map(Counterexample::toString),
        schedule.flatMap(finding.lemma()::checkedInstead));
  }

  static LemmaVerdict of(TraceVerdict.TraceFailure failure) {
    String witness = "line " + failure.line() + ": " + failure.witness();
    return new LemmaVerdict(label(failure.lemma()), 1, 0, Optional.of(witness), Optional.empty());
  }

  /** Returns a lemma's name in traces: its label in the paper's source, if it has one. */
  public static String label(Lemma lemma) {
    return switch (lemma) {
      case WELL_FORMED -> "soundScene";
      case PROPER_WIRES -> "properWires";
      case EQUAL_CROSSING_SPIRALITY -> "lem:sameSpirality";
      case LOWEST_SHORTEST_WIRES -> "thm:shortestbest";
      case LOWER_LINK -> "lem:intersectSpiral";
      case RISING_LINKS -> "lem:linearIntersections";
      case LINEAR_SPIRALITY -> "lem:spirallinear";
      case INDEPENDENT_FAMILIES -> "lem:independence";
      case COMBINED_SLIDES -> "lem:merge";
      case FALLING_SPIRALITY -> "thm:linearmorph";
      case EQUAL_SEGMENT_SPIRALITY -> "lem:segmentSpirality";
      case REROUTED_WIRES -> "lem:reroute";
      case BEND_SEPARATION -> "lem:spiraltransfer";
      case BEND_DIFFERENCE -> "lem:constantBendDifference";
      case DEGREE_FOUR_SPIRALITY -> "cor:sameSpirality";
      case REMOVABLE_BENDS -> "lem:spiralityEdges";
      case CONSTANT_BENDS -> "thm:linearcomplex";
    };
  }

  /** Returns the lemma's name for people, or its label if that is none of ours. */
  public String title() {
    return Stream.of(Lemma.values())
        .filter(known -> label(known).equals(lemma))
        .map(Lemma::title)
        .findAny()
        .orElse(lemma);
  }

  /** Tells whether the claim holds. */
  public boolean holds() {
    return witness.isEmpty();
  }
}
