package org.orthomorph.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks z3 to refute a negated goal. An attempt is limited in z3's own unit of work and in processor
 * time, never by the clock, so a busy machine proves what an idle one does.
 */
final class Z3 {
  /** The processor time stops the loops in z3 that do not count their work. */
  record Limit(long work, Duration processorTime) {}

  static final Limit GLANCE = new Limit(60_000, Duration.ofSeconds(1));
  static final Limit BRIEF = new Limit(500_000, Duration.ofSeconds(2));
  static final Limit MODERATE = new Limit(5_000_000, Duration.ofSeconds(15));
  static final Limit THOROUGH = new Limit(30_000_000, Duration.ofSeconds(60));

  /** No one set-up suits both quantifiers and products, so each is tried in turn. */
  private static final List<List<String>> SETUPS =
      List.of(
          List.of("smt.mbqi=false"),
          List.of("smt.mbqi=false", "smt.arith.solver=2"),
          List.of("smt.random_seed=1"),
          List.of("smt.mbqi=false", "smt.random_seed=2"));

  private static final Pattern WORK = Pattern.compile(":rlimit-count\\s+(\\d+)");

  private Z3() {}

  /** Returns the work of the attempt that showed the file unsatisfiable, if one did. */
  static OptionalLong refute(Path problem, List<Limit> limits)
      throws IOException, InterruptedException {
    for (Limit limit : limits) {
      for (List<String> setup : SETUPS) {
        OptionalLong work = attempt(problem, setup, limit);
        if (work.isPresent()) {
          return work;
        }
      }
    }
    return OptionalLong.empty();
  }

  /** Makes one short attempt. */
  static OptionalLong glance(Path problem) throws IOException, InterruptedException {
    return attempt(problem, SETUPS.get(0), GLANCE);
  }

  /**
   * Puts an unknown function in the place of multiplication by a variable. What is unsatisfiable
   * for every function is so for multiplication, and z3 is spared nonlinear arithmetic.
   */
  static String withoutProducts(String problem) {
    String sorts = "(declare-sort U 0)";
    return problem
        .replaceAll("\\(\\* (?!\\d)", "(product ")
        .replace(sorts, sorts + "\n(declare-fun product (Int Int) Int)");
  }

  private static OptionalLong attempt(Path problem, List<String> setup, Limit limit)
      throws IOException, InterruptedException {
    String output = run(problem, setup, limit);
    Matcher work = WORK.matcher(output);
    // z3 skips a command that it cannot read and goes on with a different problem.
    return output.lines().anyMatch("unsat"::equals) && !output.contains("(error") && work.find()
        ? OptionalLong.of(Long.parseLong(work.group(1)))
        : OptionalLong.empty();
  }

  private static String run(Path problem, List<String> setup, Limit limit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("z3", "-st", "rlimit=" + limit.work()));
    command.addAll(setup);
    command.add(problem.toString());
    Path answer = problem.resolveSibling(problem.getFileName() + ".out");
    Process process = start(command, answer);
    try {
      boolean ended = false;
      while (!ended && processorTime(process).compareTo(limit.processorTime()) < 0) {
        ended = process.waitFor(200, TimeUnit.MILLISECONDS);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    return Files.readString(answer);
  }

  private static Process start(List<String> command, Path answer) throws IOException {
    try {
      return new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(answer.toFile())
          .start();
    } catch (IOException e) {
      throw new IOException("the proofs need z3 on the PATH (Debian: apt-get install z3)", e);
    }
  }

  private static Duration processorTime(Process process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
