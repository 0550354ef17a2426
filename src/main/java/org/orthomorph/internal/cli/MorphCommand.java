package org.orthomorph.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.MorphOptions;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.StepSpool;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.model.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Morph one drawing into an equivalent one.",
      "The morph is verified before anything is written."
    })
final class MorphCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "SOURCE", description = "The drawing to start from.")
  private Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "TARGET", description = "The drawing to end with.")
  private Path target = Path.of("");

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "TRACE.jsonl",
      description = "The same as --trace, in the place where crosscheck --lemmas puts it.")
  private @Nullable Path third;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write .json, .html, .svg or .ipe. May be repeated (default: JSON on stdout).")
  private List<Path> files = new ArrayList<>();

  @Mixin private MorphFlags morphing = new MorphFlags();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Write every operation, its wires and its lemmas as JSON Lines, and show them in .html.")
  private @Nullable Path traceFile;

  @Option(names = "--instances", description = "List how many cases of each lemma were checked.")
  private boolean instances;

  @Mixin private ReadFlags reading = new ReadFlags();

  MorphCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (instances && !morphing.options().lemmas()) {
      throw new InputException("give --instances or --no-lemmas, not both");
    }
    List<OutputFormat> formats = OutputFormat.of(files, OutputFormat.FOR_MORPHS);
    Optional<Path> tracePath = tracePath();
    morphing.refuseWithChords("--trace", tracePath.isPresent());
    morphing.refuseWithChords("--instances", instances);
    List<Path> written = new ArrayList<>(files);
    tracePath.ifPresent(written::add);
    MorphOptions options = morphing.options();
    try (Outputs outputs = new Outputs(written, List.of(source, target));
        StepSpool spool = new StepSpool();
        Progress progress = terminal.progress()) {
      progress.update("reading");
      DrawingFiles.Two pair = DrawingFiles.readPair(source, target, reading.options());
      pair.notes().forEach(terminal::note);
      Optional<AtomicFile> trace = tracePath.map(outputs::start);
      MorphRun run = new MorphRun(pair.source(), pair.target(), options, progress);
      Summary summary;
      try {
        summary = run.morph(spool, trace);
      } catch (SelfCheckException failure) {
        Failures.report(failure, terminal);
        terminal.note(
            Reproduction.save(pair.source(), pair.target(), options, failure, run.evidence()));
        return Exit.OUR_FAULT;
      }
      spool.finish();
      progress.update("writing");
      writeData(spool, summary, formats, outputs);
      writePictures(spool, summary, formats, trace, outputs);
      outputs.commit();
      run.describe(summary).forEach(terminal::note);
      if (instances) {
        run.instances().forEach(terminal::note);
      }
    }
    return Exit.YES;
  }

  /** A third file of any other name is more likely a forgotten -o, and must not be overwritten. */
  private Optional<Path> tracePath() {
    Path given = third;
    if (given != null && (traceFile != null || !given.toString().endsWith(".jsonl"))) {
      throw new InputException(
          given + ": a third file must be the only trace, and end in .jsonl; an output needs -o");
    }
    return Optional.ofNullable(given == null ? traceFile : given);
  }

  private void writeData(
      StepSpool spool, Summary summary, List<OutputFormat> formats, Outputs outputs) {
    if (files.isEmpty()) {
      terminal.result(out -> spool.copy(summary, out));
    }
    for (int i = 0; i < files.size(); i++) {
      if (!formats.get(i).isPicture()) {
        outputs.write(files.get(i), out -> spool.copy(summary, out));
      }
    }
  }

  /** Only a picture needs all the steps in memory. */
  private void writePictures(
      StepSpool spool,
      Summary summary,
      List<OutputFormat> formats,
      Optional<AtomicFile> traceOutput,
      Outputs outputs)
      throws IOException {
    if (formats.stream().noneMatch(OutputFormat::isPicture)) {
      return;
    }
    Morph morph = spool.load(summary);
    Optional<Trace> trace =
        formats.contains(OutputFormat.HTML)
            ? traceOutput.flatMap(AtomicFile::draft).map(TraceReader::read)
            : Optional.empty();
    for (int i = 0; i < files.size(); i++) {
      if (formats.get(i).isPicture()) {
        outputs.write(files.get(i), formats.get(i).content(morph, trace));
      }
    }
  }
}
