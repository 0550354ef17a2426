package org.orthomorph.internal.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.verify.certificate.ListedAlike;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;

/**
 * One valid way to pair all the frames of a morph so far.
 *
 * @param frame the last of those frames, with the edge ids that it inherits
 * @param listed whether each step was paired as it is written
 * @param proved whether the proved checker accepted each step, and each pair of pictures that must
 *     be the same
 */
record Interpretation(Drawing frame, boolean listed, boolean proved) {
  static Interpretation startingAt(Drawing frame) {
    return new Interpretation(frame, true, true);
  }

  /** Goes on to the first frame of a step, which must show the same picture. */
  Interpretation join(Drawing from, FaultKind kind, String name, Checkers checkers)
      throws FaultFound {
    if (isListedAs(from, checkers)) {
      return new Interpretation(from, listed, proved);
    }
    Drawing same = SamePicture.align(from, frame, kind, name);
    return new Interpretation(
        EdgeIds.inherit(from, same), listed, proved && checkers.samePicture().test(from, same));
  }

  /** Goes on to the last frame of the step that was joined. */
  Interpretation follow(ValidStep step) throws FaultFound {
    return new Interpretation(
        EdgeIds.inherit(step.to(), frame), listed && step.listed(), proved && step.proved());
  }

  /** Requires that the frame shows the target. */
  Interpretation arrive(Drawing target, Checkers checkers) throws FaultFound {
    if (isListedAs(target, checkers)) {
      return this;
    }
    Drawing same = SamePicture.align(frame, target, FaultKind.WRONG_TARGET, "the target");
    return new Interpretation(frame, listed, proved && checkers.samePicture().test(frame, same));
  }

  /** The usual case, in which nothing has to be paired before the proved checker says yes. */
  private boolean isListedAs(Drawing other, Checkers checkers) {
    return ListedAlike.sameEdgeIds(frame, other) && checkers.samePicture().test(frame, other);
  }

  /** Keeps the first of those that give the same ids to the same routes. */
  static List<Interpretation> distinct(List<Interpretation> all) {
    if (all.size() == 1) {
      return all;
    }
    Set<Set<Edge>> seen = new HashSet<>();
    return all.stream().filter(each -> seen.add(new HashSet<>(each.frame.edges()))).toList();
  }
}
