package org.orthomorph.internal.verify;

import org.orthomorph.model.Fault;

/** The nodes, edges or bends of two drawings cannot be paired. */
final class Mismatch extends Exception {
  private final transient Fault fault;

  Mismatch(Fault fault) {
    super(fault.message());
    this.fault = fault;
  }

  Fault fault() {
    return fault;
  }
}
