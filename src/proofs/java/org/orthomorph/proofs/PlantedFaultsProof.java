package org.orthomorph.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A checker with a fault is not proved, nor a theorem without a hypothesis. A proof sees only the
 * contracts of other methods, so one copy of the kernel can hold all the faults. The sound methods
 * close within the same limit.
 */
class PlantedFaultsProof {
  private record Plant(String method, String sound, String faulty) {}

  private static final List<Plant> PLANTS =
      List.of(
          new Plant("Comparisons.less", "(first < 0 ? 0 : -1)", "0"),
          new Plant("Comparisons.staysClear", "isClear(a, b, low, high, END)", "true"),
          new Plant("Meetings.onlyAbut", "X) && abutAlong", "X) || abutAlong"),
          new Plant("ExactChecks.neverCollapses", "&& edge[k] == edge[i]\n", "\n"),
          new Plant("Pruning.isPermutation", "order[position] != n", "order[position] > n"),
          new Plant("Pruning.advance", "hull.from <= done && done <", "done <"),
          new Plant("StepChecker.accepts", "&& keepTheirAxes(path, edge)", ""),
          new Plant("PictureChecker.isNext", "corner - 1 == before &&", ""),
          new Plant("SimilarDrawings.stepIsValid", "&& similar(path, 1, 1)", ""),
          new Plant("ValidSlide.stepIsValid", "keepsOff(path, edge, left, right, i));", "true);"));

  @TestFactory
  Stream<DynamicTest> staysOpen() throws Exception {
    Path copy = Files.createTempDirectory(Files.createDirectories(KeyProject.WORK), "planted");
    KeyProject.copyTree(KeyProject.KERNEL, copy);
    for (Plant plant : PLANTS) {
      plant(copy, plant);
    }
    KeyProject project = new KeyProject(copy);
    return PLANTS.stream()
        .map(Plant::method)
        .map(
            method ->
                dynamicTest(
                    method,
                    () -> {
                      Outcome outcome =
                          Prover.prove(
                              project, project.contracts().get(method).get(0), List.of(Z3.BRIEF));
                      assertFalse(outcome.closed(), method + " " + outcome);
                    }));
  }

  private static void plant(Path kernel, Plant plant) throws IOException {
    Path file = kernel.resolve(plant.method().replaceFirst("\\..*", ".java"));
    String[] around = Files.readString(file).split(Pattern.quote(plant.sound()), -1);
    assertEquals(2, around.length, plant + " has no single place");
    Files.writeString(file, around[0] + plant.faulty() + around[1]);
  }
}
