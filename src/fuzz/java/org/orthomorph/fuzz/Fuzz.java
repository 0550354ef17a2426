package org.orthomorph.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;

/**
 * Runs Jazzer on each format in turn, from the project's root, and exits with 1 if it finds
 * anything. The arguments are the seconds for each format and a pattern that selects formats.
 */
public final class Fuzz {
  private static final Path FIXTURES =
      Path.of("src/test/resources/org/orthomorph/internal/diagram");
  private static final Path WORK = Path.of("target", "fuzz");
  private static final Pattern RUNS = Pattern.compile("number_of_executed_units: (\\d+)");

  /** A format's entry point, and its seeds among the fixtures and the files made from them. */
  private record Format(String name, Class<?> target, String... seeds) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("json", DrawingTarget.class, "contest.json", "outlines.json"),
          new Format("morph", MorphTarget.class, "morph.json"),
          new Format("trace", TraceTarget.class, "trace.jsonl"),
          new Format("gml", DrawingTarget.class, "ogdf.gml", "yed.gml", "own.gml"),
          new Format(
              "graphml",
              DrawingTarget.class,
              "ogdf.graphml",
              "yed.graphml",
              "yfiles.graphml",
              "own.graphml"),
          new Format("elk", DrawingTarget.class, "elk.json"),
          new Format("graphviz", DrawingTarget.class, "graphviz.json"),
          new Format("ipe", DrawingTarget.class, "figure.ipe", "own.ipe"));

  private Fuzz() {}

  /** Prints a line for each format. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Format> formats = FORMATS.stream().filter(it -> it.name.matches(arguments[1])).toList();
    if (formats.isEmpty()) {
      throw new IllegalArgumentException("no format matches " + arguments[1]);
    }
    makeSeeds();
    boolean clean = true;
    for (Format format : formats) {
      clean &= fuzz(format, Integer.parseInt(arguments[0]));
    }
    System.exit(clean ? 0 : 1);
  }

  private static void makeSeeds() throws IOException, InterruptedException {
    Files.createDirectories(WORK);
    String triangle = FIXTURES.resolve("contest.json").toString();
    for (String name : List.of("own.gml", "own.graphml", "own.ipe")) {
      orthomorph("convert", triangle, "-o", made(name));
    }
    orthomorph("convert", triangle, "--boxes", "outline", "-o", made("outlines.json"));
    Drawing turned =
        DrawingJson.read(Path.of(triangle)).mapPoints(it -> new Point(it.y().negate(), it.x()));
    DrawingJson.write(turned, WORK.resolve("turned.json"));
    orthomorph(
        "morph",
        triangle,
        made("turned.json"),
        "-o",
        made("morph.json"),
        "--trace",
        made("trace.jsonl"));
  }

  private static String made(String name) {
    return WORK.resolve(name).toString();
  }

  private static void orthomorph(String... arguments) throws IOException, InterruptedException {
    Path log = WORK.resolve("seeds.log");
    if (java("org.orthomorph.internal.cli.Main", log, arguments) != 0) {
      throw new IOException("cannot make a seed: " + Files.readString(log));
    }
  }

  private static boolean fuzz(Format format, int seconds) throws IOException, InterruptedException {
    Path corpus = Files.createDirectories(WORK.resolve(format.name));
    for (String seed : format.seeds) {
      Path from = Files.exists(FIXTURES.resolve(seed)) ? FIXTURES : WORK;
      Files.copy(from.resolve(seed), corpus.resolve(seed), StandardCopyOption.REPLACE_EXISTING);
    }
    Path log = WORK.resolve(format.name + ".log");
    int exit =
        java(
            "com.code_intelligence.jazzer.Jazzer",
            log,
            "--target_class=" + format.target.getName(),
            "--instrumentation_includes=org.orthomorph.**",
            "--custom_hook_includes=org.orthomorph.**",
            "--reproducer_path=" + WORK,
            "-artifact_prefix=" + made(format.name + "-"),
            "-max_total_time=" + seconds,
            "-timeout=20",
            "-print_final_stats=1",
            corpus.toString());
    Matcher runs = RUNS.matcher(Files.readString(log, ISO_8859_1));
    System.out.printf(
        "%-9s %9s inputs  %s%n",
        format.name,
        runs.find() ? runs.group(1) : "?",
        exit == 0 ? "nothing found" : "FAILED, see " + log);
    return exit == 0;
  }

  private static int java(String mainClass, Path log, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-OmitStackTraceInFastThrow"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
  }
}
