package org.orthomorph.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.FileErrors;

/** The three standard streams, in UTF-8. Unlike {@code System.out}, it reports a failed write. */
final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean interactive;
  private int statusWidth;

  /** {@code interactive} says whether a person watches the error stream. */
  Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
  }

  static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        errorStreamIsTerminal() && !"dumb".equals(System.getenv("TERM")));
  }

  /** Java 17 can only ask about stdin and stdout together, so the launcher and Linux go first. */
  private static boolean errorStreamIsTerminal() {
    String told = System.getProperty("orthomorph.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  InputStream in() {
    return in;
  }

  /** Writes a result to stdout. */
  synchronized void result(AtomicFile.Content<OutputStream> content) {
    status("");
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw FileErrors.writing("standard output", e);
    }
  }

  /** Writes a line of a result to stdout. */
  void println(String line) {
    result(stream -> stream.write((printable(line) + "\n").getBytes(UTF_8)));
  }

  /** Writes a line of the summary or of an error to stderr. */
  synchronized void note(String line) {
    status("");
    err.print(printable(line) + "\n");
  }

  /** Starts the progress line, which shows only on a terminal and only if the work takes long. */
  Progress progress() {
    return new Progress(this, interactive);
  }

  /** Replaces the progress line; the empty text removes it. */
  synchronized void status(String line) {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth) + "\r");
    }
    String text = printable(line);
    err.print(text);
    statusWidth = text.length();
  }

  /** Ids come from files, and must not steer the terminal or pass for a line of ours. */
  private static String printable(String line) {
    StringBuilder text = new StringBuilder();
    for (char c : line.toCharArray()) {
      if (Character.isISOControl(c)) {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }
}
