package org.orthomorph.internal.verify.certificate;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;

/**
 * The questions that a proved checker answers. Nodes, edges and their directions are paired as they
 * are listed. A yes is proved. A no is right too, unless a step has more than {@code
 * Covers.MAX_NEAR_PAIRS}, or needs arithmetic on more than {@code WholeCoordinates.MAX_BITS}.
 */
public final class ProvedChecks {
  private ProvedChecks() {}

  /** Tells that every frame of the step, both ends included, is a planar orthogonal drawing. */
  public static boolean isValid(Step aligned) {
    Optional<Listing> quick = Listing.of(aligned);
    return quick.filter(ProvedChecks::isAccepted).isPresent()
        || quick
            .filter(listing -> !listing.arithmetic())
            .flatMap(ranks -> Listing.of(aligned, WholeCoordinates.MAX_BITS))
            .filter(ProvedChecks::isAccepted)
            .isPresent();
  }

  static boolean isAccepted(Listing step) {
    return StepCertificate.of(step.copy()).filter(hints -> hints.proves(step)).isPresent();
  }

  /** Tells that the two drawings differ only in repeated and collinear bends. */
  public static boolean isSamePicture(Drawing one, Drawing other) {
    List<Listing> both = Listing.ofPictures(one, other);
    return !both.isEmpty() && Corners.of(both.get(0).copy()).proveSame(both.get(0), both.get(1));
  }
}
