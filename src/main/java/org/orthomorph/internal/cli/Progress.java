package org.orthomorph.internal.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A line on the terminal that says what is going on, and for how long. Any thread may set it. */
final class Progress implements AutoCloseable {
  private static final long QUIET_MILLIS = 700;
  private static final long REFRESH_MILLIS = 200;
  private static final int WIDTH = 78;

  private final Line line;
  private final @Nullable Timer timer;

  Progress(Terminal terminal, boolean shown) {
    line = new Line(terminal);
    timer = shown ? new Timer("progress", true) : null;
    if (timer != null) {
      timer.schedule(line, QUIET_MILLIS, REFRESH_MILLIS);
    }
  }

  /** Sets the text. This is cheap; a timer does the drawing. */
  void update(String text) {
    line.text = text;
  }

  /** Removes the line. */
  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
      line.erase();
    }
  }

  private static final class Line extends TimerTask {
    private final Terminal terminal;
    private final long start = System.nanoTime();
    private volatile String text = "working";
    private boolean erased;

    Line(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public synchronized void run() {
      if (!erased) {
        String shown =
            "[" + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s] " + text;
        // A line that wraps cannot be overwritten.
        terminal.status(shown.substring(0, Math.min(WIDTH, shown.length())));
      }
    }

    synchronized void erase() {
      erased = true;
      terminal.status("");
    }
  }
}
