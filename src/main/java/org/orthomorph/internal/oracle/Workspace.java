package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.model.InputException;

/** A temporary folder, and perhaps a process. Both last until this is closed or the JVM exits. */
final class Workspace implements AutoCloseable {
  /** Guards itself and {@link #exiting}, so that no process starts after the last were stopped. */
  private static final Set<Workspace> OPEN = new HashSet<>();

  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Workspace::closeAll));
  }

  private final Path folder;
  private @Nullable Brood brood;

  private Workspace(Path folder) {
    this.folder = folder;
  }

  static Workspace open() {
    synchronized (OPEN) {
      holdIfExiting();
      try {
        Workspace opened = new Workspace(Files.createTempDirectory("orthomorph-"));
        OPEN.add(opened);
        return opened;
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  static InputException failure(IOException cause) {
    return FileErrors.writing(System.getProperty("java.io.tmpdir", "the temporary folder"), cause);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(Case input) {
    synchronized (OPEN) {
      holdIfExiting();
      input.writeTo(folder);
    }
  }

  /** Starts this workspace's one process. */
  Brood start(ProcessBuilder command) {
    String program = command.command().get(0);
    synchronized (OPEN) {
      holdIfExiting();
      try {
        Brood started = new Brood(command);
        brood = started;
        return started;
      } catch (IOException e) {
        throw new InputException("cannot run \"" + program + "\": " + FileErrors.cause(e), e);
      }
    }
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

  static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  private static void closeAll() {
    synchronized (OPEN) {
      exiting = true;
      List.copyOf(OPEN).forEach(Workspace::close);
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
