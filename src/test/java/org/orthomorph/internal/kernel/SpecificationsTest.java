package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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
  private static final Pattern UNPROVED_CLAIM =
      Pattern.compile(
          "\\b(assume|axiom|\\w+_free|diverges|skipesc|nowarn|code_java_math|code_bigint_math)\\b"
              + "|^/\\*[+-]");

  @Test
  void theListsNameExactlyTheContractsInTheSource() throws IOException {
    assertEquals(Obligations.ofKernel().listed(), contracts().keySet());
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
  void aPropertyMeetsEachPrecondition() throws IOException {
    Set<String> unmet = new TreeSet<>();
    contracts()
        .forEach(
            (method, contract) -> {
              if (contract.contains("requires")) {
                unmet.add(method + " meets its precondition");
              }
            });
    for (JavaClass type : new ClassFileImporter().importPackages(KERNEL)) {
      type.getMethods().stream()
          .filter(method -> method.isAnnotatedWith(Property.class))
          .flatMap(method -> method.tryGetAnnotationOfType(Label.class).stream())
          .forEach(label -> unmet.remove(label.value()));
    }
    assertEquals(Set.of(), unmet, "no property has these labels");
  }

  @Test
  void theProgramReachesEveryProvedMethod() throws IOException {
    JavaClasses classes = new ClassFileImporter().importPackages("org.orthomorph");
    Deque<JavaCodeUnit> pending = new ArrayDeque<>();
    for (JavaClass type : classes) {
      if (isMain(type) && !type.getPackageName().equals(KERNEL)) {
        pending.addAll(type.getCodeUnits());
      }
    }
    Set<JavaCodeUnit> seen = new HashSet<>();
    Set<String> unused = new TreeSet<>(Obligations.ofKernel().proved());
    while (!pending.isEmpty()) {
      for (var access : pending.pop().getAccessesFromSelf()) {
        if (access.getTargetOwner().getPackageName().equals(KERNEL)
            && access.getTarget().resolveMember().orElse(null) instanceof JavaCodeUnit callee
            && seen.add(callee)) {
          String type = callee.getOwner().getSimpleName();
          unused.remove(type + "." + (callee.isConstructor() ? type : callee.getName()));
          pending.add(callee);
        }
      }
    }
    assertEquals(Set.of(), unused, "proved, but never called by the program");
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
