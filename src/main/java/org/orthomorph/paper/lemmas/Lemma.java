package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Schedule;

/** The claims that are checked, in the paper's order. */
public /*@ pure @*/ enum Lemma {
  WELL_FORMED("Section 2", "planar drawing", "soundScene"),
  PROPER_WIRES("Section 3", "proper wires", "properWires"),
  EQUAL_CROSSING_SPIRALITY("Lemma 2", "equal crossing spirality", "lem:sameSpirality"),
  LOWER_LINK("Lemma 3", "lower link", "lem:intersectSpiral"),
  RISING_LINKS("Lemma 4", "rising links", "lem:linearIntersections"),
  LINEAR_SPIRALITY("Lemma 5", "linear spirality", "lem:spirallinear"),
  INDEPENDENT_FAMILIES("Lemma 6", "independent families", "lem:independence"),
  COMBINED_SLIDES("Lemma 7", "combined slides", "lem:merge"),
  FALLING_SPIRALITY("Theorem 8", "falling spirality", "thm:linearmorph"),
  EQUAL_SEGMENT_SPIRALITY("Lemma 9", "equal segment spirality", "lem:segmentSpirality"),
  REROUTED_WIRES("Lemma 10", "rerouted wires", "lem:reroute"),
  BEND_SEPARATION("Lemma 11", "bend separation", "lem:spiraltransfer"),
  BEND_DIFFERENCE("Lemma 12", "bend difference", "lem:constantBendDifference"),
  DEGREE_FOUR_SPIRALITY("Corollary 13", "degree four spirality", "cor:sameSpirality"),
  REMOVABLE_BENDS("Lemma 14", "removable bends", "lem:spiralityEdges");

  private final String number;
  private final String plainName;
  private final String label;

  Lemma(String number, String plainName, String label) {
    this.number = number;
    this.plainName = plainName;
    this.label = label;
  }

  /** Returns the name for people, such as "Lemma 11 (bend separation)". */
  public String title() {
    return number + " (" + plainName + ")";
  }

  /** Returns the name in traces: the label in the paper's source, if it has one. */
  public String label() {
    return label;
  }

  /** Tells whether a schedule does what the claim is about. */
  public boolean appliesTo(Schedule schedule) {
    return schedule != Schedule.BASIC || this != REROUTED_WIRES && this != REMOVABLE_BENDS;
  }

  /** Returns the weaker claim that is checked under a schedule, if there is one. */
  public Optional<String> checkedInstead(Schedule schedule) {
    if (schedule != Schedule.BASIC) {
      return Optional.empty();
    }
    return switch (this) {
      case BEND_SEPARATION ->
          Optional.of("each wire separates the bends of its own part of an edge");
      case BEND_DIFFERENCE ->
          Optional.of("the bends in a cell differ by a constant, but may number up to s");
      default -> Optional.empty();
    };
  }

  Finding holds(long instances, int extreme) {
    return new Finding(this, instances, extreme, Optional.empty());
  }

  /** Each {@code %s} in the sentence stands for the next object. */
  Finding refutedBy(String sentence, Object... objects) {
    return new Finding(this, 1, 0, Optional.of(new Counterexample(sentence, List.of(objects))));
  }
}
