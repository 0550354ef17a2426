package org.orthomorph.internal.lemmas;

import java.util.Optional;
import org.orthomorph.internal.trace.LemmaVerdict;

/** The claims that are checked, in the paper's order. */
public enum Lemma {
  SOUND_SCENE("soundScene", "a sound scene"),
  PROPER_WIRES("properWires", "Section 3"),
  SAME_SPIRALITY("lem:sameSpirality", "Lemma 2"),
  INTERSECT_SPIRAL("lem:intersectSpiral", "Lemma 3"),
  LINEAR_INTERSECTIONS("lem:linearIntersections", "Lemma 4"),
  SPIRAL_LINEAR("lem:spirallinear", "Lemma 5"),
  INDEPENDENCE("lem:independence", "Lemma 6"),
  MERGE("lem:merge", "Lemma 7"),
  LINEAR_MORPH("thm:linearmorph", "Theorem 8"),
  SEGMENT_SPIRALITY("lem:segmentSpirality", "Lemma 9"),
  REROUTE("lem:reroute", "Lemma 10"),
  SPIRAL_TRANSFER("lem:spiraltransfer", "Lemma 11"),
  CONSTANT_BEND_DIFFERENCE("lem:constantBendDifference", "Lemma 12"),
  DEGREE_FOUR("cor:sameSpirality", "Corollary 13"),
  SPIRALITY_EDGES("lem:spiralityEdges", "Lemma 14");

  private final String label;
  private final String place;

  Lemma(String label, String place) {
    this.label = label;
    this.place = place;
  }

  /** Returns the name in traces and summaries: the label in the paper's source, if it has one. */
  public String label() {
    return label;
  }

  /** Returns the label together with the place in the printed paper. */
  public String title() {
    return label + " (" + place + ")";
  }

  LemmaVerdict holds(long instances, int extreme) {
    return new LemmaVerdict(label, instances, extreme, Optional.empty());
  }

  /** Returns what a check throws. Each {@code %s} in the witness stands for the next detail. */
  Refutation fails(String witness, Object... details) {
    return new Refutation(this, String.format(witness, details));
  }
}
