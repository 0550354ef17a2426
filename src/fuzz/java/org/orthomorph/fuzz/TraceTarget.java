package org.orthomorph.fuzz;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.model.InputException;

/** Any bytes give a trace that can be written again, or an error that names the file. */
public final class TraceTarget {
  private TraceTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    Trace trace;
    try {
      trace = TraceReader.read("fuzzed", new ByteArrayInputStream(bytes));
    } catch (InputException e) {
      DrawingTarget.require(e.getMessage().startsWith("fuzzed: "), "the error names the file");
      return;
    }
    trace.writeTo(OutputStream.nullOutputStream());
  }
}
