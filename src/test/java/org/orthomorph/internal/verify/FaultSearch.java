package org.orthomorph.internal.verify;

import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;

/** Lends the verifier's unproved search, without the proved checker, to other packages' tests. */
public final class FaultSearch {
  private FaultSearch() {}

  public static boolean findsNone(Step aligned) {
    return LinearMorph.fault(aligned, 0).isEmpty();
  }

  public static boolean findsNoDifference(Drawing one, Drawing other) {
    try {
      SamePicture.align(one, other, FaultKind.JUMP, "the other");
      return true;
    } catch (FaultFound e) {
      return false;
    }
  }
}
