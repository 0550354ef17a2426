package org.orthomorph.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramNamesTest {
  /** No system can name a file with a NUL, as Windows cannot name C:\bin\C:\tools\m.exe. */
  @Test
  void whatCannotBeNamedIsPassedOver(@TempDir Path folder) throws IOException {
    Path program = Files.createFile(folder.resolve("morpher"));
    assertTrue(program.toFile().setExecutable(true));
    assertEquals(Optional.of(program), Brood.find("morpher", "a\0b" + File.pathSeparator + folder));
    assertEquals(Optional.empty(), Brood.find("a\0b", folder.toString()));
  }

  @Test
  void commandsAreQuotedForTheSystemsShell() {
    assertEquals("C:\\tools\\m.exe", Report.quoted("C:\\tools\\m.exe", true));
    assertEquals("\"C:\\my tools\\m.exe\"", Report.quoted("C:\\my tools\\m.exe", true));
    assertEquals("'a\\b'", Report.quoted("a\\b", false));
  }
}
