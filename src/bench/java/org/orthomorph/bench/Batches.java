package org.orthomorph.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times small morphs in one {@code batch} against a process for each. A process takes the same time
 * however many came before it, so only every twentieth is started.
 */
final class Batches {
  private static final int REQUESTS = 1000;
  private static final int STRIDE = 20;
  private static final String SIZE = "5";
  private static final Path CORPUS = Benchmark.FOLDER.resolve("batch");

  private Batches() {}

  static Table measure() throws IOException, InterruptedException {
    launch("generate", "planar", "--size", SIZE, "--count", REQUESTS, "--no-summary", "-o", CORPUS);
    List<String> requests = new ArrayList<>();
    long processes = 0;
    for (int seed = 0; seed < REQUESTS; seed++) {
      Path pair = CORPUS.resolve("equivalent").resolve("planar-" + SIZE + "-" + seed);
      Path source = pair.resolve("source.json");
      Path target = pair.resolve("target.json");
      requests.add(
          "{\"command\": \"morph\", \"source\": %s, \"target\": %s}"
              .formatted(Files.readString(source), Files.readString(target))
              .replace("\n", ""));
      processes += seed % STRIDE == 0 ? STRIDE * launch("morph", source, target) : 0;
    }
    long batch = batch(Files.write(CORPUS.resolve("requests.jsonl"), requests));
    Table table = new Table("morphs", "a process each, s", "one batch, s", "times as fast");
    table.row(REQUESTS, Table.seconds(processes), Table.seconds(batch), processes / batch);
    return table;
  }

  private static long batch(Path requests) throws IOException, InterruptedException {
    Path answers = CORPUS.resolve("answers.jsonl");
    long start = System.nanoTime();
    new ProcessBuilder("./orthomorph", "batch")
        .redirectInput(requests.toFile())
        .redirectOutput(answers.toFile())
        .redirectError(Redirect.INHERIT)
        .start()
        .waitFor();
    long time = System.nanoTime() - start;
    if (Files.readAllLines(answers).stream().filter(it -> it.startsWith("{\"exit\": 0")).count()
        != REQUESTS) {
      throw new IOException("not every request was answered with a morph; see " + answers);
    }
    return time;
  }

  private static long launch(Object... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./orthomorph"));
    List.of(words).forEach(word -> command.add(word.toString()));
    return Child.run(command, "1g").nanoseconds();
  }
}
