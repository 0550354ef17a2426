package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.testing.Schemas;

/** The jar cross-checks whole JVMs from a folder outside the checkout, on the corpus it carries. */
class CrosscheckIT {
  private static final Path JAR = Path.of("target", "orthomorph.jar").toAbsolutePath();
  private static final List<String> JAVA =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC");

  @TempDir Path folder;

  private Process start(String flags, List<String> program, String... more) throws IOException {
    List<String> words = new ArrayList<>(JAVA);
    words.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    words.addAll(List.of("-jar", JAR.toString(), "crosscheck", "--report", "report.json"));
    words.addAll(List.of(flags.split(" ")));
    words.add("--");
    words.addAll(program);
    words.addAll(List.of(more));
    return new ProcessBuilder(words).directory(folder.toFile()).start();
  }

  private JsonNode cases() throws IOException {
    return Schemas.CLOSED.read("crosscheck", folder.resolve("report.json")).get("cases");
  }

  @Test
  void ourOwnMorphPassesWithItsOwnFigures() throws Exception {
    String flags = "--jobs 2 --shard 1/16 --max-step-ratio 1 --max-peak-ratio 1";
    Run.await(start(flags, JAVA, "-jar", JAR.toString(), "morph")).exits(0);
    assertTrue(cases().size() >= 10);
    for (JsonNode each : cases()) {
      assertEquals(each.path("steps"), each.at("/reference/steps"));
    }
    assertEquals(0, folder.resolve("tmp").toFile().list().length);
  }

  @ParameterizedTest
  @CsvSource({
    "drops-last-step,   edge-half-turn,   invalid-morph,    wrong-target",
    "rounds,            thirds,           invalid-morph,    wrong-source",
    "forgives-mirrors,  claw-mirrored,    wrongly-accepted, cyclic-order",
    "dawdles,           edge-stretches,   too-many-steps,   ''"
  })
  void subtleBugsAreFound(String bug, String name, String outcome, String kind) throws Exception {
    String path = JAR + File.pathSeparator + Path.of("target", "test-classes").toAbsolutePath();
    String flags = "--max-step-ratio 1.5 --only " + name;
    Run.await(start(flags, JAVA, "-cp", path, PlantedMorpher.class.getName(), bug)).exits(1);
    assertEquals(outcome, cases().get(0).get("outcome").asText());
    assertEquals(kind, cases().get(0).at("/shrunk/fault/kind").asText());
    List<String> again =
        cases().get(0).at("/shrunk/reproduce").valueStream().map(JsonNode::asText).toList();
    Run.await(new ProcessBuilder(again).directory(folder.toFile()).start())
        .exits(1)
        .prints(outcome);
    assertTrue(Files.exists(folder.resolve("crosscheck-failures/" + name + "/morph.html")));
  }

  @Test
  @Timeout(45)
  void stoppingTheRunStopsTheCommandAndLeavesNothing() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "finding orphans needs setsid");
    Path script = Path.of("src/test/resources/org/orthomorph/internal/cli/planted.sh");
    Path pids = Files.createFile(folder.resolve("pids"));
    Process run =
        start("--jobs 2", List.of("sh", "" + script.toAbsolutePath(), "hangs", "" + pids));
    while (Files.readAllLines(pids).size() < 6) {
      Thread.sleep(20);
    }
    run.toHandle().destroy();
    assertEquals(new Run(143, "", ""), Run.await(run));
    CrosscheckCommandTest.assertAllEnded(pids);
    assertEquals(0, folder.resolve("tmp").toFile().list().length);
    assertFalse(Files.exists(folder.resolve("report.json")));
    assertFalse(Files.exists(folder.resolve("crosscheck-failures")));
  }
}
