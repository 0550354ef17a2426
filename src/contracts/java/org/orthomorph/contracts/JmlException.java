package org.orthomorph.contracts;

/** JML that the weaver refuses, at an offset in its file. */
final class JmlException extends RuntimeException {
  private final int offset;

  JmlException(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  int offset() {
    return offset;
  }
}
