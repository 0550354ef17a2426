package org.orthomorph.internal.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The lists in specs/obligations: a file for each class, and a line "method: claim" for each
 * contract. Methods go by names such as Turns.turn.
 *
 * @param theorems the proved methods that only carry a statement, so that the program does not call
 *     them
 * @param instances the proved methods that build a step and call a theorem on it
 */
public record Obligations(
    SortedSet<String> proved,
    SortedSet<String> assumed,
    SortedSet<String> theorems,
    SortedSet<String> instances) {
  /** Reads the kernel's lists. */
  public static Obligations ofKernel() throws IOException {
    Obligations all =
        new Obligations(new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    try (Stream<Path> files = Files.list(Path.of("specs/obligations"))) {
      for (Path file : files.toList()) {
        String type = file.getFileName().toString().replaceFirst("\\.txt$", "");
        for (String line : Files.readAllLines(file)) {
          String[] parts = line.split(": ", 2);
          if (parts.length != 2) {
            throw new IOException(file + ": expected 'method: claim' but found '" + line + "'");
          }
          (parts[1].startsWith("ASSUMED") ? all.assumed : all.proved).add(type + "." + parts[0]);
          if (parts[1].startsWith("THEOREM")) {
            all.theorems.add(type + "." + parts[0]);
          } else if (parts[1].startsWith("INSTANCE")) {
            all.instances.add(type + "." + parts[0]);
          }
        }
      }
    }
    return all;
  }

  /** Returns every listed method. */
  public SortedSet<String> listed() {
    SortedSet<String> listed = new TreeSet<>(proved);
    listed.addAll(assumed);
    return listed;
  }
}
