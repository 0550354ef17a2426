package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs the parts that are named, prints their tables, and keeps them in {@link #FOLDER}. */
public final class Benchmark {
  static final Path FOLDER = Path.of("target", "benchmark");

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts =
        arguments.length == 0
            ? List.of("methods", "targets", "phases", "growth", "travel", "diagrams", "batch")
            : List.of(arguments);
    for (String part : parts) {
      Table table =
          switch (part) {
            case "methods" ->
                Methods.measure(Optional.ofNullable(System.getenv("OTHER_JAR")).map(Path::of));
            case "targets" -> Targets.measure();
            case "phases" -> Phases.measure();
            case "growth" -> Growth.measure();
            case "travel" -> Calmness.measure();
            case "diagrams" -> Diagrams.measure();
            case "batch" -> Batches.measure();
            case "comparison" -> Comparison.times(otherJar());
            case "heaps" -> Heaps.measure();
            default -> throw new IllegalArgumentException("no such part: " + part);
          };
      Files.writeString(FOLDER.resolve(part + ".md"), table.toString());
    }
  }

  private static Path otherJar() {
    String jar = System.getenv("OTHER_JAR");
    if (jar == null) {
      throw new IllegalArgumentException("set OTHER_JAR to the jar of the build to compare with");
    }
    return Path.of(jar);
  }
}
