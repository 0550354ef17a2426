package org.orthomorph.internal.verify.certificate;

import java.util.Optional;
import org.orthomorph.internal.kernel.Hull;
import org.orthomorph.internal.kernel.NearPair;
import org.orthomorph.internal.kernel.StepChecker;

/** The hints for one step. {@link StepChecker#accepts} says what each means. */
record StepCertificate(
    int[] order,
    int[] place,
    Hull[] hulls,
    NearPair[] near,
    int[][] covers,
    int[] away,
    int[] alsoAway) {

  /** Gives up as soon as it finds that the step is invalid. */
  static Optional<StepCertificate> of(Listing step) {
    if (!StepChecker.keepTheirAxes(step.path(), step.edge())) {
      return Optional.empty();
    }
    HullTree tree = HullTree.of(step);
    Reasons reasons = new Reasons(step);
    int[] away = reasons.away();
    return Covers.of(step, tree, reasons)
        .map(
            covers ->
                new StepCertificate(
                    tree.order(),
                    tree.place(),
                    tree.hulls(),
                    covers.near(),
                    covers.rows(),
                    away,
                    reasons.alsoAway(away)));
  }

  boolean proves(Listing step) {
    return StepChecker.accepts(
        step.path(),
        step.edge(),
        order,
        place,
        hulls,
        near,
        covers,
        away,
        alsoAway,
        step.arithmetic());
  }
}
