package org.orthomorph.internal.verify;

import org.orthomorph.model.Fault;

/** Ends a part of the verifier's work with the fault that it found. */
final class FaultFound extends Exception {
  private final transient Fault fault;

  FaultFound(Fault fault) {
    super(fault.message());
    this.fault = fault;
  }

  Fault fault() {
    return fault;
  }
}
