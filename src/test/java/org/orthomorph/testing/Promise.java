package org.orthomorph.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A list of public names that is kept under version control. Lines are added, never changed. */
public final class Promise {
  private Promise() {}

  /** Requires that the product offers exactly what the list promises. */
  public static void assertKept(String name, List<String> offered) throws IOException {
    Path file = Path.of("src", "test", "resources", "promised", name);
    List<String> promised = Files.readAllLines(file);
    Path current = Files.createDirectories(Path.of("target", "offered")).resolve(name);
    Files.write(current, offered);
    assertEquals(List.of(), without(promised, offered), "promised in " + file + ", but gone");
    assertEquals(
        List.of(),
        without(offered, promised),
        "new; to promise it, copy " + current + " to " + file);
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }
}
