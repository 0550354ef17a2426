package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.Fault;
import org.orthomorph.model.RefusalException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Rewrite a drawing in another format.",
      "An invalid drawing is refused, except that one in our JSON may be drawn as .svg or .ipe."
    })
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "DRAWING",
      description = "Our JSON, Graph Drawing Contest, ELK or Graphviz JSON, GML, GraphML or Ipe.")
  private Path drawing = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Write .json, .gml, .graphml, .svg or .ipe. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ReadFlags reading = new ReadFlags();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<OutputFormat> formats = OutputFormat.of(files, OutputFormat.FOR_DRAWINGS);
    try (Outputs outputs = new Outputs(files, List.of(drawing));
        Progress progress = terminal.progress()) {
      progress.update("converting");
      DrawingFiles.One input = DrawingFiles.read(drawing, reading.options());
      input.notes().forEach(terminal::note);
      Optional<Fault> fault = Orthomorph.check(input.drawing());
      if (fault.isPresent() && !formats.stream().allMatch(OutputFormat::isPicture)) {
        throw new RefusalException(fault.get());
      }
      for (int i = 0; i < files.size(); i++) {
        outputs.write(files.get(i), formats.get(i).content(input.drawing()));
      }
      outputs.commit();
      terminal.note(
          fault.isPresent()
              ? "drew an invalid drawing: " + Wording.of(fault.get())
              : "converted " + Wording.of(input.drawing()));
    }
    return Exit.YES;
  }
}
