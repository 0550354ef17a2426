package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Draw any morph.",
      "An invalid one is drawn with its fault marked, and the exit code is still 0."
    })
final class RenderCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Write .html, .svg or .ipe. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Show this trace's wires, operations and lemmas in the .html page.")
  private @Nullable Path traceFile;

  @Mixin private MorphInput input = new MorphInput();

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<OutputFormat> formats = OutputFormat.of(files, OutputFormat.PICTURES);
    Optional<Path> tracePath = Optional.ofNullable(traceFile);
    if (tracePath.isPresent() && !formats.contains(OutputFormat.HTML)) {
      throw new InputException("--trace needs an output in .html, as no other format shows one");
    }
    List<Path> inputs = input.files();
    tracePath.ifPresent(inputs::add);
    List<Step> steps = new ArrayList<>();
    Optional<Fault> fault;
    try (Outputs outputs = new Outputs(files, inputs);
        Progress progress = terminal.progress()) {
      MorphInput.Judged judged = input.judge(terminal, progress, steps::add);
      fault = judged.verdict().fault();
      Morph morph = new Morph(steps, judged.summary());
      Optional<Trace> trace = tracePath.map(TraceReader::read);
      progress.update("drawing");
      for (int i = 0; i < files.size(); i++) {
        outputs.write(files.get(i), formats.get(i).content(morph, fault, trace));
      }
      outputs.commit();
    }
    terminal.note(
        fault.isPresent()
            ? "drew an invalid morph: " + Wording.of(fault.get())
            : "drew a valid morph of " + Wording.count(steps.size(), "step"));
    return Exit.YES;
  }
}
