package org.orthomorph.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** One run of the command line: its exit code, stdout and stderr. */
record Run(int code, String out, String err) {
  static final Path SOURCE = Path.of("docs/examples/source.json").toAbsolutePath();
  static final Path TARGET = Path.of("docs/examples/target.json").toAbsolutePath();

  /** Runs in this JVM. */
  static Run of(Object... words) {
    return withInput("", words);
  }

  static Run withInput(String input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int code = Main.run(new Terminal(in, out, err, false), strings(words));
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Waits for a process. */
  static Run await(Process process) throws InterruptedException {
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
    String out = text(process.getInputStream());
    return new Run(process.waitFor(), out, err.join());
  }

  private static String text(InputStream in) {
    try (in) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String[] strings(Object... words) {
    return Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
  }

  Run exits(int expected) {
    assertEquals(expected, code, toString());
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  Run prints(String part) {
    assertTrue(out.contains(part), toString());
    return this;
  }

  Run notes(String part) {
    assertTrue(err.contains(part), toString());
    return this;
  }

  /** Requires a failure that gives its cause and no result. */
  void fails(int expected, String cause) {
    exits(expected).notes(cause);
    assertEquals("", out);
  }
}
