package org.orthomorph;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.core.chords.ChordMorpher;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.internal.pipeline.VerifiedMorpher;

/** Which package may use which. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT = Product.CLASSES;

  /** Every package may use the kernel and the model, and beyond them only those named here. */
  private static final String LAYERS =
      """
      kernel:
      model:
      verify:
      io:
      paper: core paper.operations
      paper.operations: paper core
      paper.lemmas: paper paper.operations core
      core: paper paper.operations
      core.chords: paper paper.operations core
      trace: paper paper.operations paper.lemmas core io
      diagram: paper core verify io
      render: paper paper.operations paper.lemmas core trace verify io diagram
      pipeline: paper paper.lemmas core core.chords trace verify io diagram render
      api: paper paper.lemmas core verify io diagram pipeline
      generate: paper core
      oracle: api paper paper.lemmas core trace generate verify io diagram render pipeline
      cli: api paper paper.lemmas generate oracle trace verify io diagram pipeline
      """;

  @Test
  void packagesKeepToTheirLayers() {
    Map<String, List<String>> allowed = new TreeMap<>();
    for (String line : LAYERS.lines().toList()) {
      List<String> words = List.of(line.split(":? +|:"));
      allowed.put(words.get(0), words);
    }
    Set<String> breaches = new TreeSet<>();
    for (JavaClass user : PRODUCT) {
      assertTrue(allowed.containsKey(layer(user)), user + " is in no layer");
      List<String> usable = new ArrayList<>(allowed.get(layer(user)));
      usable.addAll(List.of("kernel", "model"));
      user.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(used -> used.getName().startsWith("org.orthomorph."))
          .filter(used -> !usable.contains(layer(used)))
          .forEach(used -> breaches.add(user.getName() + " uses " + used.getName()));
    }
    assertEquals(Set.of(), breaches);
  }

  private static String layer(JavaClass type) {
    String name = type.getPackageName().replaceFirst("org\\.orthomorph\\.?(internal\\.)?", "");
    if (name.startsWith("paper") || name.equals("core.chords")) {
      return name;
    }
    return name.isEmpty() ? "api" : name.split("\\.")[0];
  }

  @Test
  void theVerifierTrustsOnlyTheModelTheKernelAndTheJdk() {
    classes()
        .that()
        .resideInAnyPackage("..internal.verify..", "..internal.kernel..", "org.orthomorph.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..internal.verify..",
            "..internal.kernel..",
            "org.orthomorph.model..",
            "java..",
            "org.checkerframework..")
        .check(PRODUCT);
  }

  @Test
  void noMorphBypassesTheVerifier() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..internal.core.schedule..", "..internal.core.chords..")
        .and()
        .doNotBelongToAnyOf(VerifiedMorpher.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Morpher.class, ChordMorpher.class)
        .check(PRODUCT);
  }

  @Test
  void theLemmaChecksRunNoOperation() {
    noClasses()
        .that()
        .resideInAPackage("..paper.lemmas..")
        .should()
        .callMethodWhere(
            describe(
                "an operation does its work",
                call ->
                    call.getTargetOwner().getPackageName().matches(".*\\.paper(\\.operations)?")
                        && Set.of("applyTo", "zigzagsIn", "cutsNoEdgeIn", "oneAfterAnother")
                            .contains(call.getName())))
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }
}
