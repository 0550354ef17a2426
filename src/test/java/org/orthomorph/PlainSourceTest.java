package org.orthomorph;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Limits that keep the main source easy to read. */
class PlainSourceTest {
  private static final int MOST_SUPPRESSIONS = 20;

  @Test
  void noTwoClassesShareASimpleName() {
    Map<String, List<String>> byName =
        Product.CLASSES.stream()
            .filter(type -> !type.isAnonymousClass())
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertEquals(List.of(), byName.values().stream().filter(all -> all.size() > 1).toList());
  }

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
