package org.orthomorph.model;

/**
 * Orthomorph is at fault, not the input: a lemma, a run-time contract or the final verification
 * failed. The same drawings and options reproduce it. Exit code 3.
 */
public final class SelfCheckException extends RuntimeException {
  /** Takes a message that names the check and a witness. */
  public SelfCheckException(String message) {
    super(message);
  }

  /** Takes a message that names the check and a witness, and the error behind it. */
  public SelfCheckException(String message, Throwable cause) {
    super(message, cause);
  }
}
