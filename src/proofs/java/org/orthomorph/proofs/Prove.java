package org.orthomorph.proofs;

import de.uka.ilkd.key.speclang.Contract;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Proves the contracts whose names match a pattern, in the kernel or in a given folder. */
public final class Prove {
  private Prove() {}

  public static void main(String[] args) throws Exception {
    Pattern wanted = Pattern.compile(args[0]);
    KeyProject project = new KeyProject(args.length > 1 ? Path.of(args[1]) : KeyProject.KERNEL);
    List<Z3.Limit> limits =
        Boolean.getBoolean("z3.brief") ? List.of(Z3.BRIEF) : List.of(Z3.BRIEF, Z3.THOROUGH);
    for (var method : project.contracts().entrySet()) {
      if (wanted.matcher(method.getKey()).find()) {
        for (Contract contract : method.getValue()) {
          long start = System.nanoTime();
          Outcome outcome = Prover.prove(project, contract, limits);
          long millis = (System.nanoTime() - start) / 1_000_000;
          System.out.printf("%-32s %6d ms  %s%n", method.getKey(), millis, outcome);
        }
      }
    }
    System.exit(0);
  }
}
