package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What makes the proofs worth having, as far as it can be checked without a prover. */
class SpecificationsTest {
  private static final String KERNEL = Turns.class.getPackageName();
  private static final Path MAIN = Path.of("src/main/java");
  private static final Path SOURCES = MAIN.resolve(KERNEL.replace('.', '/'));

  private static final Pattern JML =
      Pattern.compile("/\\*[^\\s@*]*@.*?\\*/|//@[^\n]*", Pattern.DOTALL);
  private static final Pattern CONTRACT =
      Pattern.compile(
          "/\\*@ (?:\\w+ )?(?:normal_)?behavior(.*?)@\\*/\\s*(?:@Supp[^\n]*)?[^(]*?(\\w+)\\(",
          Pattern.DOTALL);
  private static final Pattern MODEL = Pattern.compile("\\bmodel(_behavior)?\\b");
  private static final Pattern DEFINITION =
      Pattern.compile("static model \\S+ (\\w+)\\([^)]*\\) \\{[\\s@]*return ([^}]*)}");

  /** KeY fails on a no_state method with a body, so such a one gives its value in its contract. */
  private static final Pattern BY_CONTRACT =
      Pattern.compile(
          "model_behavior ensures \\\\result <==>([^;\\\\]*);[\\s@]*public static no_state"
              + " (model boolean \\w+\\([^)]*\\));");

  private static final Pattern BRANCH =
      Pattern.compile("\\b(if|for|while|switch|return|throw)\\b|[?&|]");
  private static final Pattern CALL = Pattern.compile("(\\w+\\.)?(\\w+)\\(");
  private static final Pattern UNPROVED_CLAIM =
      Pattern.compile(
          "\\b(assume|axiom|\\w+_free|diverges|skipesc|nowarn|code_java_math|code_bigint_math)\\b"
              + "|^/\\*[+-]");

  @Test
  void theListsNameExactlyTheContractsInTheSource() throws IOException {
    assertEquals(Obligations.ofKernel().listed(), contracts().keySet());
  }

  @Test
  void theManualShowsTheDefinitionThatIsProved() throws IOException {
    Matcher jml = JML.matcher(Files.readString(SOURCES.resolve("Validity.java")));
    assertTrue(jml.find());
    String definition =
        jml.group()
            .replaceAll("(?m)^(/\\*| *)@( |\\*/|$)", "")
            .replaceAll("public (static (model )?)?", "");
    assertTrue(Files.readString(Path.of("specs/README.md")).contains(definition), definition);
  }

  @Test
  void onlyTheSortIsAssumed() throws IOException {
    assertEquals(Set.of("RankProposal.of"), Obligations.ofKernel().assumed());
  }

  @Test
  void noClauseTakesAnythingOnTrust() throws IOException {
    for (Path file : files(SOURCES)) {
      for (MatchResult jml : JML.matcher(Files.readString(file)).results().toList()) {
        assertFalse(UNPROVED_CLAIM.matcher(jml.group()).find(), file + ": " + jml.group());
      }
    }
  }

  @Test
  void thereIsNoContractThatTheProverDoesNotRead() throws IOException {
    for (Path file : files(MAIN)) {
      assertFalse(
          !file.startsWith(SOURCES) && CONTRACT.matcher(Files.readString(file)).find(),
          file.toString());
    }
  }

  @Test
  void aPropertyOrAProvedCallerMeetsEachPrecondition() throws IOException {
    Set<String> unmet = new TreeSet<>();
    contracts()
        .forEach(
            (method, contract) -> {
              if (contract.contains("requires")) {
                unmet.add(method + " meets its precondition");
              }
            });
    Set<String> free = new TreeSet<>(Obligations.ofKernel().proved());
    free.removeIf(method -> unmet.contains(method + " meets its precondition"));
    JavaClasses classes = new ClassFileImporter().importPackages(KERNEL);
    for (JavaClass type : classes) {
      type.getMethods().stream()
          .filter(method -> method.isAnnotatedWith(Property.class))
          .flatMap(method -> method.tryGetAnnotationOfType(Label.class).stream())
          .forEach(label -> unmet.remove(label.value()));
    }
    // A proved caller that requires nothing is proved to meet the preconditions below it.
    calledFrom(classes, unit -> free.contains(nameOf(unit)))
        .forEach(method -> unmet.remove(method + " meets its precondition"));
    assertEquals(Set.of(), unmet, "no property has these labels");
  }

  /** With a precondition or a branch, an instance might never get to call its theorem. */
  @Test
  void everyTheoremHasAnInstance() throws IOException {
    Obligations lists = Obligations.ofKernel();
    for (String instance : lists.instances()) {
      assertTrue(instance.startsWith("TheoremInstances."), instance);
      assertFalse(contracts().get(instance).contains("requires"), instance);
    }
    String code =
        Files.readString(SOURCES.resolve("TheoremInstances.java"))
            .replaceAll("(?s)/\\*.*?\\*/", "");
    assertFalse(BRANCH.matcher(code).find(), code);
    Set<String> without = new TreeSet<>(lists.theorems());
    without.removeAll(
        calledFrom(
            new ClassFileImporter().importPackages(KERNEL),
            unit -> lists.instances().contains(nameOf(unit))));
    assertEquals(Set.of(), without, "theorems without an instance");
  }

  @Test
  void theProgramOrAnInstanceReachesEveryProvedMethod() throws IOException {
    Set<String> instances = Obligations.ofKernel().instances();
    Set<String> unused = new TreeSet<>(Obligations.ofKernel().proved());
    unused.removeAll(instances);
    unused.removeAll(
        calledFrom(
            new ClassFileImporter().importPackages("org.orthomorph"),
            unit ->
                isMain(unit.getOwner()) && !unit.getOwner().getPackageName().equals(KERNEL)
                    || instances.contains(nameOf(unit))));
    assertEquals(Set.of(), unused, "proved, but never called by the program");
  }

  /** A model method whose value is not given, or one that refers to itself, would be an axiom. */
  @Test
  void eachModelMethodIsAPlainDefinition() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Path file : files(SOURCES)) {
      String type = file.getFileName().toString().replace(".java", "");
      for (MatchResult jml : JML.matcher(Files.readString(file)).results().toList()) {
        String text = jml.group().replaceAll("//.*", "");
        text = BY_CONTRACT.matcher(text).replaceAll("static $2 { return $1; }");
        List<MatchResult> definitions = DEFINITION.matcher(text).results().toList();
        assertEquals(definitions.size(), MODEL.matcher(text).results().count(), file.toString());
        for (MatchResult definition : definitions) {
          uses.put(
              type + "." + definition.group(1),
              CALL.matcher(definition.group(2))
                  .results()
                  .map(call -> (call.group(1) == null ? type + "." : call.group(1)) + call.group(2))
                  .collect(Collectors.toSet()));
        }
      }
    }
    assertTrue(uses.containsKey("Validity.validStep"));
    boolean shrinks = true;
    while (shrinks) {
      Set<String> left = Set.copyOf(uses.keySet());
      shrinks = uses.values().removeIf(used -> Collections.disjoint(used, left));
    }
    assertEquals(Set.of(), uses.keySet(), "defined in a circle");
  }

  /** Returns the kernel's methods that the chosen ones call, directly or not. */
  private static Set<String> calledFrom(JavaClasses classes, Predicate<JavaCodeUnit> chosen) {
    Deque<JavaCodeUnit> pending = new ArrayDeque<>();
    classes.forEach(type -> type.getCodeUnits().stream().filter(chosen).forEach(pending::add));
    Set<JavaCodeUnit> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      for (var access : pending.pop().getAccessesFromSelf()) {
        if (access.getTargetOwner().getPackageName().equals(KERNEL)
            && access.getTarget().resolveMember().orElse(null) instanceof JavaCodeUnit callee
            && seen.add(callee)) {
          pending.add(callee);
        }
      }
    }
    return seen.stream().map(SpecificationsTest::nameOf).collect(Collectors.toSet());
  }

  private static String nameOf(JavaCodeUnit unit) {
    String type = unit.getOwner().getSimpleName();
    return type + "." + (unit.isConstructor() ? type : unit.getName());
  }

  private static boolean isMain(JavaClass type) {
    return Files.exists(MAIN.resolve(type.getName().split("\\$")[0].replace('.', '/') + ".java"));
  }

  private static Map<String, String> contracts() throws IOException {
    Map<String, String> contracts = new TreeMap<>();
    for (Path file : files(SOURCES)) {
      String type = file.getFileName().toString().replace(".java", "");
      CONTRACT
          .matcher(Files.readString(file))
          .results()
          .forEach(match -> contracts.put(type + "." + match.group(2), match.group(1)));
    }
    return contracts;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
