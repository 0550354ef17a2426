package org.orthomorph.model;

/** The input is unusable: unreadable, malformed or past a stated limit. Exit code 2. */
public final class InputException extends RuntimeException {
  /** Takes a message that names the file, the place and the cause. */
  public InputException(String message) {
    super(message);
  }

  /** Takes a message that names the file, the place and the cause, and the error behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
