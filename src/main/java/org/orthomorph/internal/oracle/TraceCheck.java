package org.orthomorph.internal.oracle;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.OptionalInt;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.model.InputException;

/** Puts the trace of a run to the lemma checks. */
final class TraceCheck {
  private static final String NAME = "the trace";

  private TraceCheck() {}

  /**
   * Judges a run's trace. A command that failed may have stopped in the middle of a line, which is
   * then removed.
   *
   * @throws InputException if the trace is missing or malformed
   */
  static TraceVerdict judge(CommandRun run, OptionalInt bendsPerCell) {
    if (!run.hasTrace()) {
      throw new InputException("it wrote no trace");
    }
    try {
      try {
        return TraceJudge.judge(NAME, Files.newInputStream(run.trace()), bendsPerCell);
      } catch (InputException malformed) {
        if (run.ending() == CommandRun.Ending.ANSWERED && run.exitCode() == 0) {
          throw malformed;
        }
        dropUnfinishedLine(run.trace());
        return TraceJudge.judge(NAME, Files.newInputStream(run.trace()), bendsPerCell);
      }
    } catch (IOException e) {
      throw FileErrors.reading(NAME, e);
    }
  }

  private static void dropUnfinishedLine(Path trace) throws IOException {
    long finished = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(trace))) {
      long size = 0;
      for (int next = in.read(); next >= 0; next = in.read()) {
        size++;
        finished = next == '\n' ? size : finished;
      }
    }
    try (FileChannel file = FileChannel.open(trace, StandardOpenOption.WRITE)) {
      file.truncate(finished);
    }
  }
}
