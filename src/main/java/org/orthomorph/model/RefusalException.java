package org.orthomorph.model;

/** The input was read, but a drawing is invalid or the pair is not equivalent. Exit code 1. */
public final class RefusalException extends RuntimeException {
  private final transient Fault fault;

  /** Takes the witness. */
  public RefusalException(Fault fault) {
    super(fault.message());
    this.fault = fault;
  }

  /** Returns the witness. */
  public Fault fault() {
    return fault;
  }
}
