package org.orthomorph.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A checker with a fault is not proved, nor a theorem without a hypothesis, nor the instance of a
 * theorem whose hypotheses contradict each other. A proof sees only the contracts of other methods,
 * so one copy of the kernel can hold many faults.
 */
class PlantedFaultsProof {
  /** The text of a class is changed, and the proof of a method must then stay open. */
  private record Plant(String type, String sound, String faulty, String method) {
    Plant(String method, String sound, String faulty) {
      this(typeOf(method), sound, faulty, method);
    }
  }

  private static final Pattern TYPE = Pattern.compile("\\b[A-Z]\\w+");

  private static final List<Plant> PLANTS =
      List.of(
          new Plant("Comparisons.less", "(first < 0 ? 0 : -1)", "0"),
          new Plant("Comparisons.staysClear", "isClear(a, b, low, high, END)", "true"),
          new Plant("Meetings.onlyAbut", "X) && abutAlong", "X) || abutAlong"),
          new Plant("ExactChecks.neverCollapses", "&& edge[k] == edge[i]\n", "\n"),
          new Plant("Pruning.isPermutation", "order[position] != n", "order[position] > n"),
          new Plant("Pruning.holdsItsParts", "&& one.to == other.from", ""),
          new Plant("Pruning.advance", "hull.from <= done && done <", "done <"),
          new Plant("StepChecker.accepts", "&& keepTheirAxes(path, edge)", ""),
          new Plant("PictureChecker.isNext", "corner - 1 == before &&", ""),
          new Plant("SimilarDrawings.stepIsValid", "&& similar(path, 1, 1)", ""),
          new Plant("ValidSlide.stepIsValid", "keepsOff(path, edge, left, right, i));", "true);"));

  /** The zigzag's own sides would have to keep off its middle. */
  private static final Plant VACUITY =
      new Plant(
          "ValidSlide",
          "|| i + 1 == left || i + 1 == right",
          "",
          "TheoremInstances.onlyTheSidesTouch");

  /** The methods that need more than a brief attempt when they are sound. */
  private static final Set<String> HARD =
      Set.of("StepChecker.accepts", "SimilarDrawings.stepIsValid", "ValidSlide.stepIsValid");

  /**
   * Returns the limit for a method with a plant. {@link KernelProof} closes the sound method within
   * the same limit, so it is the fault that keeps the proof open.
   */
  static Optional<Z3.Limit> limitOf(String method) {
    return Stream.concat(PLANTS.stream(), Stream.of(VACUITY))
        .filter(plant -> plant.method().equals(method))
        .findAny()
        .map(plant -> HARD.contains(method) ? Z3.MODERATE : Z3.BRIEF);
  }

  @TestFactory
  Stream<DynamicTest> faultsStayOpen() throws Exception {
    return stayOpen(PLANTS);
  }

  @TestFactory
  Stream<DynamicTest> aVacuousTheoremHasNoInstance() throws Exception {
    return stayOpen(List.of(VACUITY));
  }

  private static Stream<DynamicTest> stayOpen(List<Plant> plants) throws Exception {
    Path copy = Files.createTempDirectory(Files.createDirectories(KeyProject.WORK), "planted");
    for (Plant plant : plants) {
      copyWithWhatItNames(typeOf(plant.method()), copy);
      plant(copy, plant);
    }
    KeyProject project = new KeyProject(copy);
    return plants.stream()
        .map(Plant::method)
        .map(
            method ->
                dynamicTest(
                    method,
                    () -> {
                      Outcome outcome =
                          Prover.prove(
                              project,
                              project.contracts().get(method).get(0),
                              List.of(limitOf(method).orElseThrow()));
                      assertFalse(outcome.closed(), method + " " + outcome);
                    }));
  }

  /** KeY is slow to load a class, so those that no plant needs are left out. */
  private static void copyWithWhatItNames(String type, Path copy) throws IOException {
    Path source = KeyProject.KERNEL.resolve(type + ".java");
    if (Files.exists(source) && !Files.exists(copy.resolve(source.getFileName()))) {
      Files.copy(source, copy.resolve(source.getFileName()));
      for (MatchResult name : TYPE.matcher(Files.readString(source)).results().toList()) {
        copyWithWhatItNames(name.group(), copy);
      }
    }
  }

  private static String typeOf(String method) {
    return method.substring(0, method.indexOf('.'));
  }

  private static void plant(Path kernel, Plant plant) throws IOException {
    Path file = kernel.resolve(plant.type() + ".java");
    String[] around = Files.readString(file).split(Pattern.quote(plant.sound()), -1);
    assertEquals(2, around.length, plant + " has no single place");
    Files.writeString(file, around[0] + plant.faulty() + around[1]);
  }
}
