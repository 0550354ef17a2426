package org.orthomorph.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.InputException;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.SelfCheckException;

/** Gives whatever is thrown a one-line message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    terminal.note("orthomorph: " + message(failure));
    if (failure instanceof RefusalException) {
      return Exit.NO;
    }
    boolean unusable =
        failure instanceof InputException
            || failure instanceof IOException
            || failure instanceof UncheckedIOException;
    return unusable ? Exit.UNUSABLE : Exit.OUR_FAULT;
  }

  private static String message(Throwable failure) {
    if (failure instanceof RefusalException refusal) {
      return Wording.of(refusal.fault());
    }
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return "input or output failed: " + failure.getMessage();
    }
    if (failure instanceof SelfCheckException) {
      return "internal error: " + failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "memory ran out with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MiB; set a larger one with java -Xmx, or ORTHOMORPH_OPTS=-Xmx for the launcher";
    }
    StackTraceElement[] stack = failure.getStackTrace();
    return "internal error: " + failure + (stack.length == 0 ? "" : " in " + stack[0]);
  }
}
