package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What the command did with one case. Its output waits in temporary files until this is closed. */
final class CommandRun implements AutoCloseable {
  /** Why the run is over. */
  enum Ending {
    /** The process ended with an exit code or, in a batch, answered with one. */
    ANSWERED,
    OUT_OF_TIME,
    FLOODED,
    /** In a batch, the process ended instead of answering. */
    DIED,
    /** In a batch, the line was no answer. */
    GARBLED
  }

  /** Waits for at most some milliseconds, and tells whether the command has finished. */
  interface Wait {
    boolean finishesIn(long millis) throws InterruptedException;
  }

  private static final long POLL_MILLIS = 20;
  private static final int POLLS_PER_WATCH = 10;
  private static final int TAIL_BYTES = 16 << 10;

  private final Workspace workspace = Workspace.open();
  private Ending ending = Ending.ANSWERED;
  private int exitCode;
  private String flaw = "";
  private long millis;

  /**
   * Waits for the command, within the limits. Returns whether it finished, and else notes why not.
   *
   * @param errors the file to which its stderr goes meanwhile
   */
  boolean await(Wait command, Brood brood, Path errors, Settings settings) {
    long start = System.nanoTime();
    for (int poll = 0; ; poll++) {
      boolean finished;
      try {
        finished = command.finishesIn(POLL_MILLIS);
      } catch (InterruptedException e) {
        throw Workspace.cancelled();
      }
      millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      if (Stream.of(stdout(), errors, trace())
          .anyMatch(file -> file.toFile().length() > settings.maxOutputBytes())) {
        ending = Ending.FLOODED;
        return false;
      } else if (finished) {
        return true;
      } else if (millis >= settings.timeout().toMillis()) {
        ending = Ending.OUT_OF_TIME;
        return false;
      } else if (poll % POLLS_PER_WATCH == 0) {
        brood.watch();
      }
    }
  }

  void end(Ending how, int code) {
    ending = how;
    exitCode = code;
  }

  void garbled(String cause) {
    ending = Ending.GARBLED;
    flaw = cause;
  }

  Workspace workspace() {
    return workspace;
  }

  Ending ending() {
    return ending;
  }

  int exitCode() {
    return exitCode;
  }

  /** Returns why a garbled line is no answer. */
  String flaw() {
    return flaw;
  }

  long millis() {
    return millis;
  }

  Path stdout() {
    return workspace.file("stdout");
  }

  Path stderr() {
    return workspace.file("stderr");
  }

  Path trace() {
    return workspace.file("trace.jsonl");
  }

  boolean hasTrace() {
    return Files.isRegularFile(trace()) && trace().toFile().length() > 0;
  }

  /** Returns the last 16 KiB of one of the two streams. */
  static String tail(Path stream) {
    if (!Files.isRegularFile(stream)) {
      return "";
    }
    try (RandomAccessFile file = new RandomAccessFile(stream.toFile(), "r")) {
      long length = file.length();
      byte[] bytes = new byte[(int) Math.min(TAIL_BYTES, length)];
      file.seek(Math.max(0, length - TAIL_BYTES));
      file.readFully(bytes);
      return new String(bytes, UTF_8);
    } catch (IOException removedByTheCommand) {
      return "";
    }
  }

  @Override
  public void close() {
    workspace.close();
  }
}
