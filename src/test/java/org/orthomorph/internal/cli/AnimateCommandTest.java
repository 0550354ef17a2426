package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.animate.Films.elk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.Animation;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.diagram.animate.Films;
import org.orthomorph.testing.Schemas;

class AnimateCommandTest {
  @TempDir Path folder;
  private Path before;
  private Path after;

  @BeforeEach
  void writeDiagrams() throws IOException {
    before = file("before.json", elk("a 0 0 40 20", "b 0 60 40 20", "e:a>b 20 20 20 60"));
    after =
        file(
            "after.json",
            elk(
                "a 0 0 40 20",
                "b 60 60 40 20",
                "c 0 60 40 20",
                "e:a>b 40 10 80 10 80 60",
                "f:a>c 20 20 20 60"));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theJsonIsAValidMorphFromWhichRenderDrawsTheSameFilm() throws IOException {
    Run run =
        Run.of("animate", before, after)
            .exits(0)
            .notes("kept 2 nodes and 1 edge; faded in 1 node and 1 edge; not flipped")
            .prints("\"reflection\": \"none\"");
    Run.withInput(run.out(), "verify", "-").exits(0);
    Animation animation = Orthomorph.animate(before, after);
    assertEquals(List.of("e"), animation.kept());
    for (String format : List.of(".html", ".svg", ".ipe")) {
      Path direct = folder.resolve("direct" + format);
      Path again = folder.resolve("again" + format);
      Run.of("animate", before, after, "-o", direct).exits(0);
      Run.withInput(run.out(), "render", "-", "-o", again).exits(0).notes("a valid film");
      assertEquals(Files.readString(direct), Files.readString(again));
      animation.write(again);
      assertEquals(Files.readString(direct), Files.readString(again));
    }
  }

  @Test
  void theJsonKeepsLooksAndGroups() throws IOException {
    Path first = file("first.json", Films.graphviz("Courier", "#ff000080"));
    Path second = file("second.json", Films.graphviz("Times-Italic", "#00ff00"));
    Path direct = folder.resolve("direct.svg");
    Path json = folder.resolve("film.json");
    Path again = folder.resolve("again.svg");
    Run.of("animate", first, second, "--keep-edges", "-o", direct, "-o", json).exits(0);
    Schemas.CLOSED.require(
        "animation", Schemas.CLOSED.read("morph", json).get("animation").toString());
    Run.of("render", json, "-o", again).exits(0);
    assertEquals(Files.readString(direct), Files.readString(again));
    assertTrue(Files.readString(again).contains("#ff000080"));
  }

  @Test
  void halfAnEmojiInAnIdIsReadBack() throws IOException {
    Path cut =
        file(
            "cut.json",
            elk("a\\ud83d 0 0 40 20", "b 0 60 40 20", "e\\ude00:a\\ud83d>b 20 20 20 60"));
    Run.withInput(
            Run.of("animate", cut, cut).exits(0).out(),
            "render",
            "-",
            "-o",
            folder.resolve("cut.svg"))
        .exits(0)
        .notes("a valid film: kept 2 nodes and 1 edge");
  }

  @Test
  void anAnimationKeyThatDoesNotFitIsIgnored() {
    String film = Run.of("animate", before, after).out();
    String foreign =
        Run.of("morph", Run.SOURCE, Run.TARGET).out().replaceFirst("\\{", "{\"animation\": 1.5e3,");
    for (String text :
        List.of(
            film.replaceFirst("a/side/0", "nowhere"),
            film.replaceFirst("\"sizes\"", "\"other\""),
            foreign)) {
      Run.withInput(text, "render", "-", "-o", folder.resolve("plain.svg"))
          .exits(0)
          .notes("drawing only the steps");
    }
  }

  @Test
  void morphAndCheckPointToAnimate() {
    Run.of("morph", before, after).fails(1, "orthomorph animate");
    Run.of("check", before, after).exits(1).prints("orthomorph animate");
  }

  @Test
  void whatCannotBeAnimatedIsNamedAndNothingIsWritten() throws IOException {
    Path slanted = file("slanted.json", elk("a 0 0 40 20", "b 0 60 40 20", "e:a>b 10 20 30 60"));
    Path crowded = file("crowded.json", elk("a 0 0 40 20", "b 30 10 40 20"));
    Path page = folder.resolve("film.html");
    Run.of("animate", before, slanted, "-o", page).fails(1, "ORTHOGONAL");
    Run.of("animate", crowded, after, "-o", page).fails(1, "node \"a\" and node \"b\" overlap");
    assertFalse(Run.of("morph", before, slanted).err().contains("animate"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(4, files.count());
    }
  }

  @Test
  void thePageOfAnyValidMorphShowsItsLowerBound() throws IOException {
    String morph =
        Run.of("morph", Run.SOURCE, Run.TARGET).out().replace("\"summary\"", "\"ignored\"");
    Path page = folder.resolve("morph.html");
    Run.withInput(morph, "render", "-", "-o", page).exits(0);
    assertTrue(Files.readString(page).contains("lower bound "));
    assertTrue(Files.readString(page).contains("the vector from"));
  }
}
