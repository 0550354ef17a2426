package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.orthomorph.internal.diagram.DiagramFiles;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.pipeline.VerifiedAnimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Turn one layout of a diagram into another.",
      "Edits fade, edges may cross and share ports, and boxes stay rectangles."
          + " They are always outlines, whatever --boxes says."
    })
final class AnimateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "BEFORE", description = "The diagram to start from.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "AFTER", description = "The diagram to end with.")
  private Path after = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write .json, .html, .svg or .ipe. May be repeated (default: JSON on stdout).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--keep-edges",
      description = "Keep as many edges as possible, however long the film.")
  private boolean keepEdges;

  @Mixin private ReadFlags reading = new ReadFlags();

  AnimateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<OutputFormat> formats = OutputFormat.of(files, OutputFormat.FOR_MORPHS);
    try (Outputs outputs = new Outputs(files, List.of(before, after));
        Progress progress = terminal.progress()) {
      progress.update("reading");
      DiagramFiles diagrams = DiagramFiles.read(before, after, reading.options());
      diagrams.notes().forEach(terminal::note);
      progress.update("animating");
      Film film = VerifiedAnimator.animate(diagrams.before(), diagrams.after(), keepEdges);
      progress.update("writing");
      for (int i = 0; i < files.size(); i++) {
        outputs.write(files.get(i), formats.get(i).content(film));
      }
      outputs.commit();
      if (files.isEmpty()) {
        terminal.result(OutputFormat.JSON.content(film));
      }
      terminal.note("verified film: " + String.join("; ", film.facts()));
    }
    return Exit.YES;
  }
}
