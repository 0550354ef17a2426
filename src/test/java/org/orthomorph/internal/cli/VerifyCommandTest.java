package org.orthomorph.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;
import org.orthomorph.testing.Unprovable;

/** The verifier's verdict reaches the user as it was given. */
class VerifyCommandTest {
  @Test
  void verifySaysWhatItsYesRestsOn() {
    String turnedRound = "test-corpus/valid/loop-turns-its-list-round/morph.json";
    Run.of("verify", turnedRound).exits(0).prints("rematched (invalid with --as-listed)");
    Run.of("verify", turnedRound, "--json").exits(0).prints("\"rematched\": true");
    Run.of("verify", turnedRound, "--as-listed").exits(1).prints("[diagonal]");
    String halfTurn = "test-corpus/valid/edge-turns-twice/morph.json";
    Run.of("verify", halfTurn, "--as-listed")
        .exits(0)
        .prints("2 steps, peak complexity 3, lower bound 2, proved\n");
    Run.of("verify", halfTurn, "--json")
        .prints("\"proved\": true, \"rematched\": false, \"lowerBound\": 2, ")
        .prints("\"lowerBoundWitness\": [{\"nodes\": [\"a\", \"b\"], ");
  }

  @Test
  void aProvedStepDoesNotMakeUpForAnUnprovedOne() throws IOException {
    Step unproved = Unprovable.step();
    Verdict verdict =
        Orthomorph.verify(new Morph(List.of(unproved, new Step(unproved.to(), unproved.to()))));
    assertTrue(VerifyCommand.describeValid(verdict).endsWith(", not proved"));
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    VerdictJson.write(verdict, json);
    assertTrue(json.toString(UTF_8).contains("\"proved\": false"));
  }

  @Test
  void anInvalidMorphIsNeitherValidNorProved() {
    String crossing = "test-corpus/invalid/node-crosses-edge/morph.json";
    assertTrue(Run.of("verify", crossing).exits(1).out().startsWith("invalid: step 0 at t = 1/3"));
    Run json = Run.of("verify", crossing, "--json").exits(1);
    assertFalse(json.prints("{\"valid\": false, \"fault\": {\"kind\": ").out().contains("proved"));
  }
}
