package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.Doubles;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/** Writes the folder of a failure. */
final class Evidence {
  static final String TRACE = "trace.jsonl";
  static final String REQUEST = "request.jsonl";

  private static final String MORPH = "morph.json";
  private static final String PAGE = "morph.html";
  private static final String REFERENCE = "reference.html";
  private static final String WIRES = "trace.html";
  private static final String STDOUT = "stdout.txt";
  private static final String STDERR = "stderr.txt";

  private Evidence() {}

  static void save(Path folder, Case original, Case shrunk, CommandRun attempt, Settings settings) {
    original.writeTo(folder.resolve("original"));
    shrunk.writeTo(folder);
    // What an earlier failure left here would be taken for a part of this one.
    for (String name : List.of(MORPH, PAGE, REFERENCE, STDOUT, TRACE, WIRES, REQUEST)) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        throw FileErrors.writing(folder.resolve(name), e);
      }
    }
    saveTail(attempt.stderr(), folder.resolve(STDERR));
    if (settings.batch()) {
      Optional<Path> trace = Optional.of(folder.resolve(TRACE)).filter(file -> settings.lemmas());
      AtomicFile.write(
          folder.resolve(REQUEST), out -> out.write(BatchLines.request(shrunk, trace)));
    }
    if (attempt.hasTrace() && attempt.ending() != CommandRun.Ending.FLOODED) {
      AtomicFile.write(folder.resolve(TRACE), out -> Files.copy(attempt.trace(), out));
      saveWires(folder.resolve(TRACE), folder.resolve(WIRES));
    }
    DrawingPair pair = shrunk.pair();
    Optional<Morph> theirs = readable(attempt, settings);
    if (theirs.isPresent()) {
      AtomicFile.write(folder.resolve(MORPH), out -> Files.copy(attempt.stdout(), out));
      savePage(theirs.get(), pair, settings, folder.resolve(PAGE));
    } else {
      saveTail(attempt.stdout(), folder.resolve(STDOUT));
    }
    List<Step> ours = new ArrayList<>();
    Optional<Summary> summary = Reference.morph(pair, settings, ours::add);
    if (summary.isPresent()) {
      savePage(new Morph(ours, summary), pair, settings, folder.resolve(REFERENCE));
    }
  }

  private static Optional<Morph> readable(CommandRun attempt, Settings settings) {
    if (attempt.ending() != CommandRun.Ending.ANSWERED || !Files.isRegularFile(attempt.stdout())) {
      return Optional.empty();
    }
    try {
      Morph read = MorphJson.read(attempt.stdout());
      return Optional.of(
          settings.doubles()
              ? new Morph(read.steps().stream().map(Doubles::nearest).toList(), read.summary())
              : read);
    } catch (InputException | OutOfMemoryError unreadable) {
      return Optional.empty();
    }
  }

  private static void saveWires(Path trace, Path file) {
    try {
      Optional<Trace> judged = Optional.of(TraceJudge.readJudged(trace));
      AtomicFile.write(file, OutputFormat.HTML.content(new Morph(List.of()), judged));
    } catch (InputException | OutOfMemoryError malformedOrTooLarge) {
      // The trace itself is saved, and the report names its fault.
    }
  }

  private static void saveTail(Path stream, Path file) {
    AtomicFile.writeText(file, out -> out.write(CommandRun.tail(stream)));
  }

  private static void savePage(Morph morph, DrawingPair pair, Settings settings, Path file) {
    try {
      Verdict verdict = Orthomorph.verify(morph, pair.source(), pair.target(), settings.pairing());
      AtomicFile.write(
          file,
          OutputFormat.HTML.content(
              morph,
              verdict,
              Optional.of(pair.source()),
              Optional.of(pair.target()),
              Optional.empty()));
    } catch (InputException | OutOfMemoryError tooLargeToDraw) {
      // The failure is reported all the same, and its other files are there.
    }
  }
}
