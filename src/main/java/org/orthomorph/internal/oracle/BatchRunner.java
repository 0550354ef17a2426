package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.InputLine;
import org.orthomorph.model.InputException;

/**
 * Sends each case to one process, as a line. A process that gives no proper answer is replaced, so
 * that nothing it says later is taken for the answer to another case.
 */
final class BatchRunner implements Runner {
  private static final long MILLIS_TO_END = 1000;

  /** A running command, with its stdout and the file to which its stderr is appended. */
  private record Session(Workspace workspace, Brood brood, InputStream lines, Path errors) {
    static Session start(Settings settings) {
      Workspace workspace = Workspace.open();
      Path errors = workspace.file("stderr");
      try {
        Brood brood =
            workspace.start(
                new ProcessBuilder(settings.command())
                    .redirectError(Redirect.appendTo(errors.toFile())));
        InputStream lines = new BufferedInputStream(brood.process().getInputStream());
        return new Session(workspace, brood, lines, errors);
      } catch (InputException cannotRun) {
        workspace.close();
        throw cannotRun;
      }
    }

    /** Tells whether it is alive, and has printed nothing that it was not asked for. */
    boolean isReady() {
      try {
        return brood.process().isAlive() && lines.available() == 0;
      } catch (IOException closed) {
        return false;
      }
    }
  }

  private final Settings settings;
  private @Nullable Session session;

  BatchRunner(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void run(Case input, CommandRun run) {
    Session running = session;
    if (running == null || !running.isReady()) {
      stop();
      running = Session.start(settings);
      session = running;
    }
    Optional<Path> trace = settings.lemmas() ? Optional.of(run.trace()) : Optional.empty();
    try {
      boolean hasLine = exchange(running, BatchLines.request(input, trace), run);
      Files.writeString(run.stderr(), CommandRun.tail(running.errors), UTF_8);
      Files.write(running.errors, new byte[0]);
      if (hasLine) {
        BatchLines.unpackAnswer(run);
      }
    } catch (IOException e) {
      Workspace.holdIfExiting();
      throw Workspace.failure(e);
    }
    if (run.ending() != CommandRun.Ending.ANSWERED) {
      stop();
    }
  }

  /** Returns whether a whole line has come back in time, and is in the run's stdout. */
  private boolean exchange(Session running, byte[] request, CommandRun run) throws IOException {
    Process process = running.brood.process();
    AtomicBoolean whole = new AtomicBoolean();
    try (OutputStream answer = Files.newOutputStream(run.stdout())) {
      inBackground(
          () -> {
            process.getOutputStream().write(request);
            process.getOutputStream().flush();
          });
      CountDownLatch read =
          inBackground(
              () -> {
                InputLine line = new InputLine(running.lines);
                line.transferTo(answer);
                whole.set(line.finish());
              });
      CommandRun.Wait wait =
          millis -> {
            if (!process.isAlive()) {
              // Its children would keep the pipe open.
              running.brood.stop();
            }
            return read.await(millis, MILLISECONDS)
                && (whole.get() || process.waitFor(millis, MILLISECONDS));
          };
      if (!run.await(wait, running.brood, running.errors, settings)) {
        return false;
      }
    }
    if (!whole.get()) {
      run.end(CommandRun.Ending.DIED, process.exitValue());
    }
    return whole.get();
  }

  private interface Transfer {
    void run() throws IOException;
  }

  /** A pipe may block for good, so each use has a thread of its own while the caller keeps time. */
  private static CountDownLatch inBackground(Transfer transfer) {
    CountDownLatch over = new CountDownLatch(1);
    Thread thread =
        new Thread(
            () -> {
              try {
                transfer.run();
              } catch (IOException brokenPipe) {
                // No whole answer comes, and the caller reports that.
              } finally {
                over.countDown();
              }
            },
            "batch pipe");
    thread.setDaemon(true);
    thread.start();
    return over;
  }

  private void stop() {
    Session running = session;
    session = null;
    if (running != null) {
      running.workspace.close();
    }
  }

  /** Ends the command's input, and gives it a moment to end by itself. */
  @Override
  public void close() {
    Session running = session;
    try {
      if (running != null) {
        inBackground(running.brood.process().getOutputStream()::close);
        running.brood.process().waitFor(MILLIS_TO_END, MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop();
    }
  }
}
