package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.Fault;
import org.orthomorph.model.RefusalException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Check a drawing, or the equivalence of two.",
      "Two planar orthogonal drawings have a morph exactly when they are equivalent."
    })
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "DRAWING", description = "Messages call it the source.")
  private Path drawing = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OTHER",
      description = "Messages call it the target.")
  private @Nullable Path other;

  @Option(names = "--json", description = "Print the answer as JSON.")
  private boolean json;

  @Mixin private ReadFlags reading = new ReadFlags();

  private String size = "";

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    boolean pair = other != null;
    Optional<Fault> fault = fault();
    if (json) {
      terminal.result(out -> VerdictJson.writeCheck(pair, fault, out));
    } else if (fault.isPresent()) {
      String cause = Wording.of(fault.get());
      terminal.println(
          pair ? "not equivalent: " + cause + Failures.advice(fault.get()) : "invalid: " + cause);
    } else {
      terminal.println(
          (pair
                  ? "equivalent: planar orthogonal drawings of "
                  : "valid: a planar orthogonal drawing of ")
              + size);
    }
    return fault.isEmpty() ? Exit.YES : Exit.NO;
  }

  private Optional<Fault> fault() {
    Path second = other;
    try (Progress progress = terminal.progress()) {
      progress.update("checking");
      if (second == null) {
        DrawingFiles.One one = DrawingFiles.read(drawing, reading.options());
        one.notes().forEach(terminal::note);
        size = Wording.of(one.drawing());
        return Orthomorph.check(one.drawing());
      }
      DrawingFiles.Two pair = DrawingFiles.readPair(drawing, second, reading.options());
      pair.notes().forEach(terminal::note);
      size = Wording.of(pair.source());
      return Orthomorph.check(pair.source(), pair.target());
    } catch (RefusalException foundInReading) {
      return Optional.of(foundInReading.fault());
    }
  }
}
