package org.orthomorph.internal.oracle;

/** One job's way to give cases to the command, one after another. */
interface Runner extends AutoCloseable {
  /** Has the command work on the case, and notes in the run how that ended. */
  void run(Case input, CommandRun run);

  /** Leaves no process running. */
  @Override
  default void close() {}
}
