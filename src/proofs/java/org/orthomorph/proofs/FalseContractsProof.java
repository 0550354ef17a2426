package org.orthomorph.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The set-up can say no. Each method of Wrong breaks its contract in one way and must stay open.
 * Its twin in Mended must close under the same limits, so it is the fault that keeps it open.
 */
class FalseContractsProof {
  private static final Set<String> FAULTS =
      Set.of(
          "offByOne",
          "intOverflow",
          "longOverflow",
          "negationOverflow",
          "narrowingCast",
          "pastTheEnd",
          "endlessLoop",
          "writesToItsArgument",
          "skipsAnEntry",
          "breaksPrecondition",
          "flipsInequality",
          "missesOneTime",
          "contradictsTheStubs");

  @TestFactory
  Stream<DynamicTest> onlyTheMendedTwinCloses() throws Exception {
    KeyProject project = new KeyProject(Path.of("src/proofs/twins"));
    return new TreeSet<>(FAULTS)
        .stream()
            .flatMap(
                fault ->
                    Stream.of(
                        expect(project, "Wrong." + fault, false),
                        expect(project, "Mended." + fault, true)));
  }

  private static DynamicTest expect(KeyProject project, String method, boolean closed) {
    return dynamicTest(
        method,
        () -> {
          Outcome outcome =
              Prover.prove(project, project.contracts().get(method).get(0), List.of(Z3.BRIEF));
          assertEquals(closed, outcome.closed(), method + " " + outcome);
        });
  }
}
