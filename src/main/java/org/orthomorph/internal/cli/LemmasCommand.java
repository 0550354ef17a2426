package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Check the paper's statements on a trace from any program.",
      "Only its drawings count. Lines count from 1."
    })
final class LemmasCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "TRACE", description = "A trace, or - for stdin.")
  private Path trace = Path.of("");

  @Option(
      names = "--bends-per-cell",
      paramLabel = "N",
      description =
          "Add Theorem 15: after each round, Lemma 11 holds and no edge has more than N bends in a cell.")
  private @Nullable Integer bendsPerCell;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  private boolean json;

  LemmasCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    OptionalInt most = bendsPerCell == null ? OptionalInt.empty() : OptionalInt.of(bendsPerCell);
    if (most.orElse(0) < 0) {
      throw new InputException("--bends-per-cell must be at least 0, not " + most.getAsInt());
    }
    TraceVerdict verdict =
        trace.toString().equals("-")
            ? TraceJudge.judge("standard input", terminal.in(), most)
            : TraceJudge.judge(trace, most);
    if (json) {
      terminal.result(verdict::writeTo);
    } else if (verdict.failure().isPresent()) {
      terminal.println(verdict.failure().get().toString());
    } else {
      terminal.println(
          "holds%s: checked for %s"
              .formatted(
                  verdict.complete() ? "" : " as far as it goes, but has no end",
                  verdict.schedule().map(it -> "the schedule " + it).orElse("any implementation")));
      StatementTable.of(verdict.totals(), verdict.schedule()).forEach(terminal::println);
    }
    return verdict.holds() ? Exit.YES : Exit.NO;
  }
}
