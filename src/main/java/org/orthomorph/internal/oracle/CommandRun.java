package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.model.InputException;

/**
 * One run of the command, in a temporary folder that lasts until this is closed. Its output goes to
 * files, so no pipe can block, whoever holds it open.
 */
final class CommandRun implements AutoCloseable {
  /** Why the run is over. */
  enum Ending {
    EXITED,
    OUT_OF_TIME,
    FLOODED
  }

  private static final long POLL_MILLIS = 20;
  private static final int POLLS_PER_WATCH = 10;
  private static final int TAIL_BYTES = 16 << 10;

  /** Guards itself and {@link #exiting}, so that no process starts after the last were stopped. */
  private static final Set<CommandRun> OPEN = new HashSet<>();

  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(CommandRun::closeAll));
  }

  private final Path folder;
  private @Nullable Brood brood;
  private Ending ending = Ending.EXITED;
  private int exitCode;
  private long startedAt;
  private long millis;

  private CommandRun(Path folder) {
    this.folder = folder;
  }

  private static CommandRun open() {
    synchronized (OPEN) {
      holdIfExiting();
      try {
        CommandRun attempt = new CommandRun(Files.createTempDirectory("orthomorph-"));
        OPEN.add(attempt);
        return attempt;
      } catch (IOException e) {
        throw FileErrors.writing(System.getProperty("java.io.tmpdir", "the temporary folder"), e);
      }
    }
  }

  /** Runs the command on the case, and leaves none of its processes running. */
  static CommandRun run(Settings settings, Case input) {
    CommandRun attempt = open();
    boolean over = false;
    try {
      attempt.await(attempt.start(settings.command(), input), settings);
      over = true;
      return attempt;
    } catch (IOException e) {
      throw new InputException(
          "cannot run \"" + settings.command().get(0) + "\": " + FileErrors.cause(e), e);
    } catch (InterruptedException e) {
      throw cancelled();
    } finally {
      if (!over) {
        attempt.close();
      }
    }
  }

  private Brood start(List<String> command, Case input) throws IOException {
    List<String> words = new ArrayList<>(command);
    words.add(folder.resolve(Case.SOURCE).toString());
    words.add(folder.resolve(Case.TARGET).toString());
    synchronized (OPEN) {
      holdIfExiting();
      input.writeTo(folder);
      startedAt = System.nanoTime();
      Brood started = new Brood(words, stdout(), stderr());
      brood = started;
      return started;
    }
  }

  private void await(Brood running, Settings settings) throws InterruptedException {
    for (int poll = 0; ending == Ending.EXITED; poll++) {
      boolean exited = running.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startedAt);
      if (Math.max(size(stdout()), size(stderr())) > settings.maxOutputBytes()) {
        ending = Ending.FLOODED;
      } else if (exited) {
        exitCode = running.process().exitValue();
        break;
      } else if (millis >= settings.timeout().toMillis()) {
        ending = Ending.OUT_OF_TIME;
      } else if (poll % POLLS_PER_WATCH == 0) {
        running.watch();
      }
    }
    running.stop();
  }

  /** Our own exit kills the command and removes its output, and neither is the command's fault. */
  static void holdIfExiting() {
    synchronized (OPEN) {
      try {
        while (exiting) {
          OPEN.wait();
        }
      } catch (InterruptedException e) {
        throw cancelled();
      }
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  private static long size(Path file) {
    return file.toFile().length();
  }

  Ending ending() {
    return ending;
  }

  int exitCode() {
    return exitCode;
  }

  long millis() {
    return millis;
  }

  Path stdout() {
    return folder.resolve("stdout");
  }

  Path stderr() {
    return folder.resolve("stderr");
  }

  /** Returns the last 16 KiB of one of the two streams. */
  static String tail(Path stream) {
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

  private static void closeAll() {
    synchronized (OPEN) {
      exiting = true;
      List.copyOf(OPEN).forEach(CommandRun::close);
    }
  }

  @Override
  public void close() {
    Brood running = brood;
    if (running != null) {
      running.stop();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // What cannot be removed stays in the temporary folder, and changes no result.
    }
    synchronized (OPEN) {
      OPEN.remove(this);
    }
  }
}
