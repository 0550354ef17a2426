package org.orthomorph.proofs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks z3 to refute a negated goal. Each attempt is limited in z3's own unit of work and not in
 * seconds, so a busy machine proves what an idle one does.
 */
final class Z3 {
  /** No one set-up suits both quantifiers and products, so each is tried in turn. */
  private static final List<List<String>> SETUPS =
      List.of(
          List.of("smt.mbqi=false"),
          List.of("smt.mbqi=false", "smt.arith.solver=2"),
          List.of("smt.random_seed=1"),
          List.of("smt.mbqi=false", "smt.random_seed=2"));

  private static final List<Long> WORK_LIMITS = List.of(500_000L, 8_000_000L);

  /** Only stops the few loops in z3 that do not count their work. */
  private static final int SECONDS = Integer.getInteger("z3.seconds", 120);

  private static final Pattern WORK = Pattern.compile(":rlimit-count\\s+(\\d+)");

  private Z3() {}

  /** Returns the work of the attempt that showed the file unsatisfiable, if one did. */
  static OptionalLong refute(Path problem) throws IOException {
    for (long limit : WORK_LIMITS) {
      for (List<String> setup : SETUPS) {
        String output = run(problem, setup, limit);
        Matcher work = WORK.matcher(output);
        if (output.lines().anyMatch("unsat"::equals) && work.find()) {
          return OptionalLong.of(Long.parseLong(work.group(1)));
        }
      }
    }
    return OptionalLong.empty();
  }

  private static String run(Path problem, List<String> setup, long limit) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("z3", "-st", "-T:" + SECONDS, "rlimit=" + limit));
    command.addAll(setup);
    command.add(problem.toString());
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException("the proofs need z3 on the PATH (Debian: apt-get install z3)", e);
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    // z3 skips a command that it cannot read and goes on, which would change the problem.
    for (String line : output.lines().toList()) {
      if (line.startsWith("(error") && !line.matches(".*(resource limit|canceled).*")) {
        throw new IOException("z3 cannot read " + problem + ": " + line);
      }
    }
    return output;
  }
}
