package org.orthomorph.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Other people's data, kept beside the project. A test that asks is skipped where it is absent. */
public final class Samples {
  private static final Path ROOT = Path.of("..", "shared", "samples");

  private Samples() {}

  /** Returns the folders that each hold a source.json and a target.json. */
  public static List<Path> pairs() {
    try (Stream<Path> entries = Files.list(present(ROOT.resolve("pairs")))) {
      return entries.filter(Files::isDirectory).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the folder of the diagrams that dot and ELK laid out before and after an edit. */
  public static Path diagrams() {
    return present(ROOT.resolveSibling("diagrams"));
  }

  /** Returns a file as a real program saved it. */
  public static Path format(String name) {
    return present(ROOT.resolve("formats")).resolve(name);
  }

  private static Path present(Path folder) {
    assumeTrue(Files.isDirectory(folder), "the samples are not at " + folder);
    return folder;
  }
}
