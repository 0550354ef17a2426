package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.FilmParser;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.internal.trace.TraceMatch;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Draw any morph, or a film that animate wrote.",
      "An invalid one is drawn with its fault marked, and the exit code is still 0.",
      "A trace in place of MORPH gives a page of its wires alone."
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

  @Mixin private PairingFlag pairing = new PairingFlag();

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
    try (Outputs outputs = new Outputs(files, inputs);
        Progress progress = terminal.progress()) {
      Optional<Path> alone = tracePath.isEmpty() ? input.asTrace() : Optional.empty();
      String drawn =
          alone.isPresent()
              ? drawTrace(alone.get(), outputs, progress)
              : drawMorph(formats, tracePath, outputs, progress);
      outputs.commit();
      terminal.note("drew " + drawn);
    }
    return Exit.YES;
  }

  private String drawMorph(
      List<OutputFormat> formats, Optional<Path> tracePath, Outputs outputs, Progress progress) {
    List<Step> steps = new ArrayList<>();
    List<String> animation = new ArrayList<>();
    input.pairBy(pairing.pairing());
    MorphInput.Judged judged =
        input.judge(terminal, progress, steps::add, in -> animation.add(FilmParser.setAside(in)));
    Optional<Fault> fault = judged.verdict().fault();
    Morph morph = new Morph(steps, judged.summary());
    progress.update("drawing");
    Optional<Trace> trace = tracePath.map(file -> traceOf(morph, file));
    Optional<Film> film =
        animation.stream()
            .findFirst()
            .filter(text -> fault.isEmpty() && trace.isEmpty())
            .flatMap(text -> filmOf(text, morph, judged.verdict()));
    for (int i = 0; i < files.size(); i++) {
      OutputFormat format = formats.get(i);
      outputs.write(
          files.get(i),
          film.isPresent()
              ? format.content(film.get())
              : format.content(morph, judged.verdict(), judged.source(), judged.target(), trace));
    }
    if (film.isPresent()) {
      return "a valid film: " + String.join("; ", film.get().facts());
    }
    return fault.isPresent()
        ? "an invalid morph: " + Wording.of(fault.get())
        : "a valid morph of " + Wording.count(steps.size(), "step");
  }

  private Optional<Film> filmOf(String animation, Morph morph, Verdict verdict) {
    Optional<Summary> trusted = morph.summary().map(it -> it.withLowerBound(verdict.lowerBound()));
    try {
      return Optional.of(FilmParser.parse(animation, new Morph(morph.steps(), trusted)));
    } catch (InputException e) {
      terminal.note("drawing only the steps; ignored " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Reads a trace, and refuses one that plainly comes from another run. */
  private Trace traceOf(Morph morph, Path file) {
    Trace trace = judged(file);
    Optional<String> difference = TraceMatch.difference(trace, morph);
    if (difference.isPresent()) {
      throw new InputException(
          file + ": this is the trace of another morph: " + difference.get() + " differ");
    }
    return trace;
  }

  private Trace judged(Path file) {
    Trace trace = TraceJudge.readJudged(file);
    trace
        .failure()
        .ifPresent(it -> terminal.note(it.title() + " fails: " + it.witness().orElseThrow()));
    return trace;
  }

  private String drawTrace(Path file, Outputs outputs, Progress progress) {
    if (OutputFormat.of(files, OutputFormat.PICTURES).stream()
        .anyMatch(f -> f != OutputFormat.HTML)) {
      throw new InputException(file + ": this is a trace, which only .html can show");
    }
    progress.update("drawing");
    Trace trace = judged(file);
    Morph none = new Morph(List.of());
    for (Path page : files) {
      outputs.write(page, OutputFormat.HTML.content(none, Optional.of(trace)));
    }
    return "a trace of " + Wording.count(trace.events().size(), "event");
  }
}
