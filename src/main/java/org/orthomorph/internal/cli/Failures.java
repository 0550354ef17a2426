package org.orthomorph.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.SelfCheckException;

/** Gives whatever is thrown a one-line message and an exit code. */
final class Failures {
  /** The kinds of fault that {@code animate} gets round. */
  private static final Set<String> ANIMATED =
      Set.of(
          "different-nodes",
          "different-edges",
          "cyclic-order",
          "outer-face",
          "containing-face",
          "edges-meet",
          "node-on-edge",
          "self-contact");

  private Failures() {}

  /** Returns a pointer to {@code animate}, to follow the refusal of a pair, if that would help. */
  static String advice(Fault fault) {
    // Two outlines meet where boxes overlap, and two ports coincide where edges share one.
    boolean overlap =
        fault.kind().equals("edges-meet")
            && fault.elements().stream().allMatch(it -> it.name().startsWith("outline/"));
    boolean sharedPort =
        fault.kind().equals("nodes-coincide")
            && fault.elements().stream().allMatch(it -> it.name().contains("/"));
    return ANIMATED.contains(fault.kind()) && !overlap || sharedPort
        ? "; 'orthomorph animate' allows edits, crossings, shared ports and mirror images"
        : "";
  }

  static int report(Throwable failure, Terminal terminal) {
    terminal.note("orthomorph: " + message(failure));
    return code(failure);
  }

  static int code(Throwable failure) {
    if (failure instanceof RefusalException) {
      return Exit.NO;
    }
    boolean unusable =
        failure instanceof InputException
            || failure instanceof IOException
            || failure instanceof UncheckedIOException;
    return unusable ? Exit.UNUSABLE : Exit.OUR_FAULT;
  }

  static String message(Throwable failure) {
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
