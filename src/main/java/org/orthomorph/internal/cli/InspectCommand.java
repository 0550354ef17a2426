package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.internal.oracle.InspectionJson;
import org.orthomorph.internal.oracle.Inspector;
import org.orthomorph.model.RefusalException;
import org.orthomorph.oracle.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Print what every right morpher must find in a pair.",
      "That is its faces, components and rotations, as JSON. A pair without a morph gets the answer"
          + " of check --json."
    })
final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "SOURCE", description = "The drawing to start from.")
  private Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "TARGET", description = "The drawing to end with.")
  private Path target = Path.of("");

  @Option(
      names = "--as-listed",
      description =
          "Take the listed bends for the unification, and add its rotations, cells and wires.")
  private boolean asListed;

  @Mixin private ReadFlags reading = new ReadFlags();

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try {
      DrawingFiles.Two pair = DrawingFiles.readPair(source, target, reading.options());
      pair.notes().forEach(terminal::note);
      Inspection inspection = new Inspector(pair.source(), pair.target()).inspection(asListed);
      terminal.result(out -> InspectionJson.write(inspection, out));
      return Exit.YES;
    } catch (RefusalException refusal) {
      terminal.result(out -> VerdictJson.writeCheck(true, Optional.of(refusal.fault()), out));
      throw refusal;
    }
  }
}
