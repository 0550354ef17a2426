package org.orthomorph.manual;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.Orthomorph;

/** The manual's pictures are what the product draws today. With -Dredraw, it draws them anew. */
class ManualTest {
  private static final Path FIGURES = Path.of("docs", "figures");
  private static final Path TOUR = Path.of("docs", "tour.md");
  private static final List<Path> PAGES =
      List.of(
          TOUR,
          Path.of("docs", "lemmas.md"),
          Path.of("proofs-notes", "care.md"),
          Path.of("proofs-notes", "chords.md"));

  @TempDir Path folder;

  private static void assertCurrent(Path file, String drawn) throws IOException {
    if (Boolean.getBoolean("redraw")) {
      Files.writeString(file, drawn);
    }
    assertTrue(
        Files.exists(file) && Files.readString(file).equals(drawn),
        file + " is outdated. Run mvn test -Dtest=ManualTest -Dredraw, and look at the result.");
  }

  @Test
  void theFiguresAreCurrentAndEachIsShown() throws IOException {
    List<Picture> pictures = new ArrayList<>(new TourPictures().all());
    pictures.addAll(new LemmaPictures().all());
    pictures.addAll(CarePictures.all());
    pictures.addAll(ChordPictures.all());
    assertAll(
        pictures.stream()
            .map(it -> () -> assertCurrent(FIGURES.resolve(it.name() + ".svg"), it.svg())));

    Set<String> drawn = new TreeSet<>(Set.of(Refutation.NAME + ".svg"));
    pictures.forEach(picture -> drawn.add(picture.name() + ".svg"));
    Set<String> shown = new TreeSet<>();
    for (Path page : PAGES) {
      Pattern.compile("figures/([\\w-]+\\.svg)\\)")
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> shown.add(link.group(1)));
    }
    assertEquals(drawn, shown);
    try (Stream<Path> files = Files.list(FIGURES)) {
      assertEquals(
          Set.of(),
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".svg") && !drawn.contains(name))
              .collect(Collectors.toSet()),
          "nothing draws these");
    }
  }

  @Test
  void theAnimationIsCurrent() throws IOException {
    Path drawn = folder.resolve("morph.svg");
    Orthomorph.writeMorph(
        Orthomorph.morph(
            Orthomorph.readDrawing(Path.of("docs/examples/source.json")),
            Orthomorph.readDrawing(Path.of("docs/examples/target.json"))),
        drawn);
    assertCurrent(Path.of("docs", "morph.svg"), Files.readString(drawn));
  }

  @Test
  void theToursChangeIsRefutedAsItSays() throws Exception {
    String tour = Files.readString(TOUR);
    List<String> diff =
        tour.lines()
            .dropWhile(line -> !line.equals("```diff"))
            .skip(1)
            .takeWhile(line -> !line.equals("```"))
            .toList();
    Object refutation =
        new PatchedProduct(diff, folder)
            .loadClass(Refutation.class.getName())
            .getConstructor()
            .newInstance();
    List<?> result = (List<?>) ((Supplier<?>) refutation).get();
    assertCurrent(FIGURES.resolve(Refutation.NAME + ".svg"), (String) result.get(0));
    String peaks =
        "peak complexity " + result.get(2) + " where it had " + Refutation.uncheckedPeak();
    for (String fact : List.of((String) result.get(1), peaks)) {
      assertTrue(tour.replaceAll("\\s+", " ").contains(fact), TOUR + " should say: " + fact);
    }
  }
}
