package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.testing.Sketch;

/** The jar, copied out of the checkout. */
class JarIT {
  @TempDir Path folder;

  @BeforeEach
  void copyOut() throws IOException {
    Files.copy(Path.of("target/orthomorph.jar"), folder.resolve("o.jar"));
    Files.copy(Run.SOURCE, folder.resolve("s.json"));
    Files.copy(Run.TARGET, folder.resolve("t.json"));
  }

  @Test
  void morphsAndVerifies() throws Exception {
    run("-jar o.jar morph s.json t.json -o m.json -o m.html -o m.svg -o m.ipe").exits(0);
    run("-jar o.jar verify m.json --source s.json --target t.json").exits(0).prints("valid");
    run("-jar o.jar verify m.json --source t.json").exits(1).prints("invalid");
    assertEquals(
        Run.of("morph", Run.SOURCE, Run.TARGET).out(), Files.readString(folder.resolve("m.json")));
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertTrue(run("-jar o.jar --version").exits(0).out().matches("orthomorph \\d\\S+\n"));
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    assertEquals(
        Run.of("morph", Run.SOURCE, Run.TARGET, "--schedule", "BASIC"),
        run(
            "-Duser.language=tr -Dfile.encoding=UTF-16 -jar o.jar morph s.json t.json --schedule BASIC"));
  }

  @Test
  void runningOutOfMemoryExits3() throws Exception {
    long[] line = LongStream.range(0, 400_000).map(i -> i % 2 == 0 ? i : 0).toArray();
    DrawingJson.write(Sketch.path(line), folder.resolve("long.json"));
    run("-Xmx16m -jar o.jar morph long.json long.json -o m.json").fails(3, "memory ran out");
    assertFalse(Files.exists(folder.resolve("m.json")));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullStdoutExits2() throws Exception {
    Run.await(java("-jar o.jar morph s.json t.json").redirectOutput(new File("/dev/full")).start())
        .fails(2, "standard output: cannot write");
  }

  private Run run(String words) throws Exception {
    return Run.await(java(words).start());
  }

  private ProcessBuilder java(String words) {
    ProcessBuilder process = new ProcessBuilder(words.split(" ")).directory(folder.toFile());
    process.command().add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return process;
  }
}
