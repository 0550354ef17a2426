package org.orthomorph.internal.verify;

import java.util.Optional;
import org.orthomorph.internal.verify.StepPairings.PairedStep;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;

/**
 * A step that is valid under one pairing.
 *
 * @param to its last frame, in the order and the edge directions of its first
 * @param listed whether that is the pairing in which it was written
 * @param proved whether the proved checker accepted it
 */
record ValidStep(Drawing to, boolean listed, boolean proved) {
  /** Asks the proved checker, and searches for a fault only if that does not say yes. */
  static ValidStep of(PairedStep paired, int index, Checkers checkers) throws FaultFound {
    boolean proved = checkers.validStep().test(paired.step());
    Optional<Fault> fault = proved ? Optional.empty() : LinearMorph.fault(paired.step(), index);
    if (fault.isPresent()) {
      throw new FaultFound(fault.get());
    }
    return new ValidStep(paired.step().to(), paired.listed(), proved);
  }
}
