package org.orthomorph;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Limits that keep the main source easy to read. */
class PlainSourceTest {
  private static final int MOST_SUPPRESSIONS = 20;

  @Test
  void fewWarningsAreSuppressed() throws IOException {
    List<String> suppressions = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Product.SOURCE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.readAllLines(file).stream()
            .filter(
                line -> line.matches(".*(@Suppress|@AssumeAssertion|CHECKSTYLE|spotless:off).*"))
            .forEach(line -> suppressions.add(file + ": " + line.strip()));
      }
    }
    assertTrue(suppressions.size() <= MOST_SUPPRESSIONS, String.join("\n", suppressions));
  }
}
