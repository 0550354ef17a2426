package org.orthomorph.internal.cli;

/** The exit codes. */
final class Exit {
  /** The answer is yes. */
  static final int YES = 0;

  /** The input was read and the answer is no. */
  static final int NO = 1;

  /** The input or the call is unusable. */
  static final int UNUSABLE = 2;

  /** A lemma or the final verification failed, memory ran out, or we have a bug. */
  static final int OUR_FAULT = 3;

  private Exit() {}
}
