package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The script, in a checkout whose Maven is a stand-in that copies the real jar and counts calls.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectories(folder.resolve("a checkout"));
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createDirectories(folder.resolve("bin"));
    Files.copy(
        Path.of("orthomorph"), checkout.resolve("orthomorph"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/orthomorph"));
    maven("cp \"$BUILT_JAR\" target/orthomorph.jar");
  }

  @Test
  void buildsWhenTheJarIsMissingOrStale() throws Exception {
    assertEquals("{\"valid\": true}\n", check().exits(0).notes("building").out());
    assertEquals("", check().exits(0).err());
    assertEquals(1, builds());
    Files.setLastModifiedTime(
        checkout.resolve("target/orthomorph.jar"), FileTime.from(Instant.EPOCH));
    check().exits(0);
    assertEquals(2, builds());
  }

  @Test
  void twoStartsShareOneBuild() throws Exception {
    maven(": >target/orthomorph.jar; sleep 1; cp \"$BUILT_JAR\" target/orthomorph.jar");
    Process first = launcher("check", Run.SOURCE).start();
    Process second = launcher("check", Run.TARGET).start();
    Run.await(first).exits(0);
    Run.await(second).exits(0);
    assertEquals(1, builds());
  }

  @Test
  void aKilledBuildIsDoneAgain() throws Exception {
    maven(": >target/orthomorph.jar; kill -9 \"$(readlink target/launcher.lock)\"");
    check();
    maven("cp \"$BUILT_JAR\" target/orthomorph.jar");
    check().exits(0);
    assertEquals(2, builds());
  }

  @Test
  void aFailedBuildIsNotTheAnswerNo() throws Exception {
    maven(": >target/orthomorph.jar; exit 1");
    check().fails(3, "the build failed");
    assertFalse(Files.exists(checkout.resolve("target/orthomorph.jar")));
  }

  @Test
  void passesOptionsToTheJvm() throws Exception {
    ProcessBuilder launcher = launcher("--version");
    launcher.environment().put("ORTHOMORPH_OPTS", "-Xmx64m -XX:+UseG1GC -XshowSettings:vm");
    Run.await(launcher.start()).exits(0).notes("64.00M");
    launcher.environment().put("ORTHOMORPH_OPTS", "-Xmx64potatoes");
    Run.await(launcher.start()).fails(2, "the JVM refuses");
  }

  private void maven(String body) throws IOException {
    Path script = folder.resolve("bin/mvn");
    Files.writeString(script, "#!/bin/sh\necho chatter | tee -a builds\n" + body + "\n");
    script.toFile().setExecutable(true);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private Run check() throws Exception {
    return Run.await(launcher("check", Run.SOURCE, "--json").start());
  }

  private ProcessBuilder launcher(Object... words) {
    ProcessBuilder process = new ProcessBuilder(Run.strings(words)).directory(folder.toFile());
    process.command().add(0, folder.resolve("bin/link").toString());
    Map<String, String> environment = process.environment();
    environment.put("PATH", folder.resolve("bin") + File.pathSeparator + environment.get("PATH"));
    environment.put("BUILT_JAR", Path.of("target/orthomorph.jar").toAbsolutePath().toString());
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS|.*_OPTS"));
    return process;
  }
}
