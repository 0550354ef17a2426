package org.orthomorph.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.uka.ilkd.key.speclang.Contract;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.orthomorph.internal.kernel.Obligations;

/** Every listed contract is in the source and closes, and the source has no others. */
class KernelProof {
  /** With -Dprove=PATTERN, only the methods whose names match are proved. */
  private static final Pattern WANTED = Pattern.compile(System.getProperty("prove", ""));

  /** KeY's own library has contracts too, some of them wrong. Only these may be relied on. */
  private static final Pattern TRUSTED =
      Pattern.compile("BigInteger\\..*|Object\\.Object|Throwable\\.Throwable");

  private static KeyProject kernel;
  private static Obligations obligations;

  private final Map<String, Set<String>> reliesOn = new HashMap<>();

  @BeforeAll
  static void load() throws Exception {
    kernel = new KeyProject(KeyProject.KERNEL);
    obligations = Obligations.ofKernel();
  }

  @Test
  void theListsNameExactlyTheContractsThatKeyFinds() {
    assertEquals(obligations.listed(), kernel.contracts().keySet());
  }

  @TestFactory
  Stream<DynamicTest> closes() {
    List<String> methods = obligations.proved().stream().filter(WANTED.asPredicate()).toList();
    assertFalse(methods.isEmpty(), "there is no contract to prove");
    return methods.stream().map(method -> dynamicTest(method, () -> prove(method)));
  }

  private void prove(String method) throws Exception {
    List<Contract> contracts = kernel.contracts().get(method);
    assertNotNull(contracts, method + " is listed but has no contract");
    List<Z3.Limit> limits =
        PlantedFaultsProof.limitOf(method).map(List::of).orElse(List.of(Z3.BRIEF, Z3.THOROUGH));
    for (Contract contract : contracts) {
      Outcome outcome = Prover.prove(kernel, contract, limits);
      System.out.println(method + " " + outcome);
      assertTrue(outcome.closed(), method + " " + outcome);
      for (String used : outcome.uses()) {
        assertTrue(
            obligations.listed().contains(used) || TRUSTED.matcher(used).matches(),
            method + " relies on the unlisted contract of " + used);
        assertFalse(leadsTo(used, method), method + " relies on itself through " + used);
      }
      reliesOn.computeIfAbsent(method, name -> new TreeSet<>()).addAll(outcome.uses());
    }
  }

  /** Proofs are run one by one, so KeY itself cannot see that two of them rest on each other. */
  private boolean leadsTo(String from, String to) {
    return from.equals(to)
        || reliesOn.getOrDefault(from, Set.of()).stream().anyMatch(next -> leadsTo(next, to));
  }
}
