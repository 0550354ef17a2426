package org.orthomorph.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.io.Doubles;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a morph and its ends, and the judging of that morph as it is read. */
final class MorphInput {
  /** What reading found, besides the steps. */
  record Judged(
      Verdict verdict,
      Optional<Summary> summary,
      Optional<Drawing> source,
      Optional<Drawing> target) {}

  @Parameters(index = "0", paramLabel = "MORPH", description = "A morph's JSON, or - for stdin.")
  private Path morph = Path.of("");

  @Option(names = "--source", paramLabel = "FILE", description = "The drawing it must begin with.")
  private @Nullable Path source;

  @Option(names = "--target", paramLabel = "FILE", description = "The drawing it must end with.")
  private @Nullable Path target;

  @Mixin private ReadFlags reading = new ReadFlags();

  private @Nullable Verifier verifier;
  private Optional<Drawing> givenSource = Optional.empty();
  private Optional<Drawing> givenTarget = Optional.empty();
  private Pairing pairing = Pairing.ANY_VALID;
  private boolean doubles;
  private int steps;

  List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(morph));
    Optional.ofNullable(source).ifPresent(files::add);
    Optional.ofNullable(target).ifPresent(files::add);
    return files;
  }

  /** Sets the rule by which {@link #judge} pairs the frames of a step. */
  void pairBy(Pairing rule) {
    pairing = rule;
  }

  /** Sets whether each number of the morph and its ends stands for the nearest double. */
  void roundToDoubles(boolean wanted) {
    doubles = wanted;
  }

  /** Returns the file given as the morph if it is really a trace. */
  Optional<Path> asTrace() {
    // A pipe can be read only once.
    if (!Files.isRegularFile(morph)) {
      return Optional.empty();
    }
    char[] head = new char[64];
    try (InputStream in = InputText.open(morph, InputLimits.MORPH)) {
      int length = InputText.reader(morph.toString(), in, InputLimits.MORPH).read(head);
      String start = new String(head, 0, Math.max(0, length));
      return start.contains("\"orthomorph-trace\"") ? Optional.of(morph) : Optional.empty();
    } catch (IOException e) {
      throw FileErrors.reading(morph, e);
    }
  }

  /** Reads to the end even after a fault, since a malformed file is not an invalid morph. */
  Judged judge(Terminal terminal, Progress progress, Consumer<Step> output) {
    return judge(terminal, progress, output, JsonInput::skip);
  }

  /** Does the same, and hands over the key that a film has. */
  Judged judge(
      Terminal terminal,
      Progress progress,
      Consumer<Step> output,
      MorphJson.AnimationReader animation) {
    ReadOptions options = reading.options();
    Consumer<Step> each =
        given -> {
          Step step = doubles ? Doubles.nearest(given) : given;
          progress.update("verifying step " + steps++);
          verifier(Optional.of(step.from()), options, terminal).accept(step);
          output.accept(step);
        };
    progress.update("reading");
    Optional<Summary> summary =
        morph.toString().equals("-")
            ? MorphJson.read("standard input", terminal.in(), each, animation)
            : MorphJson.read(morph, each, animation);
    Verdict verdict = verifier(Optional.empty(), options, terminal).finish();
    return new Judged(verdict, summary, givenSource, givenTarget);
  }

  /** The ends are read late, because the first key frame tells what became of their boxes. */
  private Verifier verifier(Optional<Drawing> frame, ReadOptions options, Terminal terminal) {
    if (verifier == null) {
      givenSource = end(source, frame, options, terminal);
      givenTarget = end(target, frame, options, terminal);
      verifier = new Verifier(givenSource, givenTarget, pairing);
    }
    return verifier;
  }

  private Optional<Drawing> end(
      @Nullable Path file, Optional<Drawing> frame, ReadOptions options, Terminal terminal) {
    if (file == null) {
      return Optional.empty();
    }
    DrawingFiles.One end =
        frame.isPresent()
            ? DrawingFiles.readEnd(file, options, frame.get())
            : DrawingFiles.read(file, options);
    end.notes().forEach(terminal::note);
    return Optional.of(doubles ? Doubles.nearest(end.drawing()) : end.drawing());
  }
}
