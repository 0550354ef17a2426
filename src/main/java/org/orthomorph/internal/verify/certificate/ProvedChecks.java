package org.orthomorph.internal.verify.certificate;

import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;

/**
 * The questions that a proved checker answers. Nodes, edges and their directions are paired as they
 * are listed. A yes is proved. A no is right too, unless a step has more than {@code
 * Covers.MAX_NEAR_PAIRS}, or needs arithmetic on coordinates that are {@link RankOnly}.
 */
public final class ProvedChecks {
  private ProvedChecks() {}

  /** Tells that every frame of the step, both ends included, is a planar orthogonal drawing. */
  public static boolean isValid(Step aligned) {
    return Listing.of(aligned)
        .flatMap(step -> StepCertificate.of(step).filter(hints -> hints.proves(step)))
        .isPresent();
  }

  /** Tells that the two drawings differ only in repeated and collinear bends. */
  public static boolean isSamePicture(Drawing one, Drawing other) {
    List<Listing> both = Listing.ofPictures(one, other);
    return !both.isEmpty() && Corners.of(both.get(0)).proveSame(both.get(0), both.get(1));
  }
}
