package org.orthomorph.proofs;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/**
 * How one proof treats the model methods of the kernel, as specs/definitions.txt says. A wrong line
 * there can only leave a proof open.
 *
 * @param folded the model methods whose bodies the proof does not look at
 * @param multiplies whether z3 is told what a product is
 */
record Definitions(Set<String> folded, boolean multiplies) {
  private static final Path FILE = Path.of("specs/definitions.txt");
  private static final String STANDARD = "standard";
  private static final String PRODUCTS = "*";

  /** Returns the line for a method such as Turns.turn, or else for its class, if there is one. */
  static Optional<Definitions> of(String method) throws IOException {
    Properties lines = new Properties();
    try (Reader reader = Files.newBufferedReader(FILE)) {
      lines.load(reader);
    }
    String ofClass = lines.getProperty(method.substring(0, method.indexOf('.')));
    return Optional.ofNullable(lines.getProperty(method, ofClass))
        .filter(line -> !line.equals(STANDARD))
        .map(line -> Set.of(line.trim().split("\\s+")))
        .map(names -> new Definitions(names, !names.contains(PRODUCTS)));
  }
}
