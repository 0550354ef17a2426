package org.orthomorph.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.model.InputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    InputException failure =
        assertThrows(
            InputException.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }));
    assertEquals(file + ": cannot write: No space left on device", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("a"), names());
  }

  @Test
  void aFailedRenameUndoesTheEarlierOnes() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    try (AtomicFile replaced = AtomicFile.create(old);
        AtomicFile fresh = AtomicFile.create(folder.resolve("b"));
        AtomicFile blocked = AtomicFile.create(folder.resolve("c"))) {
      replaced.append(out -> out.write('x'));
      Files.createDirectories(folder.resolve("c/in the way"));
      assertThrows(
          InputException.class, () -> AtomicFile.commit(List.of(replaced, fresh, blocked)));
    }
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("a", "c"), names());
  }

  /** Writes a first file if it is given two, and then another from a shutdown hook. */
  static final class SavingOnExit {
    public static void main(String[] files) {
      for (int i = 1; i < files.length; i++) {
        AtomicFile.writeText(Path.of(files[i]), out -> out.write("early"));
      }
      Thread hook =
          new Thread(() -> AtomicFile.writeText(Path.of(files[0]), out -> out.write("late")));
      Runtime.getRuntime().addShutdownHook(hook);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aShutdownHookCanWrite(int files) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java, "-cp", System.getProperty("java.class.path"), SavingOnExit.class.getName()));
    command.addAll(List.of("a", "b").subList(0, files));
    assertEquals(0, new ProcessBuilder(command).directory(folder.toFile()).start().waitFor());
    assertEquals("late", Files.readString(folder.resolve("a")));
    assertEquals(List.of("a", "b").subList(0, files), names());
  }

  @Test
  void commitsSeveralFiles() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    try (AtomicFile first = AtomicFile.create(old);
        AtomicFile second = AtomicFile.create(folder.resolve("b"))) {
      first.append(out -> out.write('x'));
      assertEquals("old", Files.readString(old));
      AtomicFile.commit(List.of(first, second));
    }
    assertEquals("x", Files.readString(old));
    assertEquals(List.of("a", "b"), names());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
    AtomicFile.writeText(link, out -> out.write("é"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("é", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void refusesAnImpossiblePlaceAtOnce() throws IOException {
    for (Path file : List.of(folder, folder.resolve("no/a"), folder.resolve("n".repeat(300)))) {
      assertThrows(InputException.class, () -> AtomicFile.create(file));
    }
    assertEquals(List.of(), names());
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
