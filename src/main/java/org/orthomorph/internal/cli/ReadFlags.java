package org.orthomorph.internal.cli;

import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.ReadOptions.Match;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.InputException;
import picocli.CommandLine.Option;

/** The flags of every command that reads drawings. */
final class ReadFlags {
  @Option(
      names = "--match",
      paramLabel = "id|label",
      description = "How nodes correspond (default: id).")
  private Match match = Match.ID;

  @Option(
      names = "--boxes",
      paramLabel = "auto|point|outline",
      description = "What nodes with a size become (default: auto, points where all can be).")
  private Boxes boxes = Boxes.AUTO;

  @Option(
      names = "--snap",
      paramLabel = "TOLERANCE",
      description =
          "The rounding noise to remove from other programs' files (default: 0.001, for Ipe 0.01;"
              + " 0 is off). Our own JSON is never snapped.")
  private @Nullable String tolerance;

  ReadOptions options() {
    try {
      return new ReadOptions(match, boxes, Optional.ofNullable(tolerance).map(Numbers::parse));
    } catch (NumberFormatException e) {
      throw new InputException("--snap: " + e.getMessage(), e);
    }
  }
}
