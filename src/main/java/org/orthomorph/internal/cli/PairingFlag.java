package org.orthomorph.internal.cli;

import org.orthomorph.model.Pairing;
import picocli.CommandLine.Option;

/** The flag that chooses how the verifier pairs the two frames of a step. */
final class PairingFlag {
  static final String NAME = "--as-listed";

  @Option(
      names = NAME,
      description =
          "Pair a loop's bends, and parallel edges without ids, only in the order listed.")
  private boolean asListed;

  Pairing pairing() {
    return asListed ? Pairing.AS_LISTED : Pairing.ANY_VALID;
  }
}
