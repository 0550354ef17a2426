package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.Orthomorph;

/** The film and the shortcut that release 2 wrote still open whole, and keep their keys. */
class Release2FilmTest {
  private static final Path RELEASED = Path.of("src", "test", "resources", "release-2");
  private static final Path FILM = RELEASED.resolve("film/film.json");

  @TempDir Path folder;

  @Test
  void theFilmIsAValidMorph() {
    Run.of("verify", FILM).exits(0);
  }

  @Test
  void theFilmRendersWithWhatVanishesAndAppears() throws IOException {
    for (String name : List.of("film.svg", "film.html", "film.ipe")) {
      Run run = Run.of("render", FILM, "-o", folder.resolve(name)).exits(0);
      String picture = Files.readString(folder.resolve(name));
      for (String label : List.of("Hall", "Cellar", "Garden")) {
        assertTrue(picture.contains(label), label + " is not in " + name + ": " + run.err());
      }
    }
  }

  @Test
  void aFilmKeepsItsKeys() throws IOException {
    Path today = folder.resolve("film.json");
    Run.of(
            "animate",
            FILM.resolveSibling("before.json"),
            FILM.resolveSibling("after.json"),
            "--keep-edges",
            "-o",
            today)
        .exits(0);
    ReleasedAnswersTest.assertKeeps(FILM, Files.readString(today));
  }

  @Test
  void aShortcutOpensAndKeepsItsKeys() throws IOException {
    Path shortcut = RELEASED.resolve("shortcut.json");
    Path source = RELEASED.resolve("source.json");
    assertTrue(Orthomorph.readMorph(shortcut).summary().orElseThrow().shortcut());
    String today = Run.of("morph", source, source, "--shortcut").exits(0).out();
    ObjectMapper json = new ObjectMapper();
    assertEquals(json.readTree(shortcut.toFile()).get("steps"), json.readTree(today).get("steps"));
    ReleasedAnswersTest.assertKeeps(shortcut, today);
  }
}
