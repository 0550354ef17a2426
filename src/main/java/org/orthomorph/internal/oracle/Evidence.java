package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Verdict;

/** Writes the folder of a failure. */
final class Evidence {
  private static final String MORPH = "morph.json";
  private static final String PAGE = "morph.html";
  private static final String REFERENCE = "reference.html";
  private static final String STDOUT = "stdout.txt";
  private static final String STDERR = "stderr.txt";

  private Evidence() {}

  static void save(Path folder, Case original, Case shrunk, CommandRun attempt, Pairing pairing) {
    original.writeTo(folder.resolve("original"));
    shrunk.writeTo(folder);
    // What an earlier failure left here would be taken for a part of this one.
    for (String name : List.of(MORPH, PAGE, REFERENCE, STDOUT)) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        throw FileErrors.writing(folder.resolve(name), e);
      }
    }
    saveTail(attempt.stderr(), folder.resolve(STDERR));
    DrawingPair pair = shrunk.pair();
    Optional<Morph> theirs = readable(attempt);
    if (theirs.isPresent()) {
      AtomicFile.write(folder.resolve(MORPH), out -> Files.copy(attempt.stdout(), out));
      savePage(theirs.get(), pair, pairing, folder.resolve(PAGE));
    } else {
      saveTail(attempt.stdout(), folder.resolve(STDOUT));
    }
    ours(pair).ifPresent(morph -> savePage(morph, pair, pairing, folder.resolve(REFERENCE)));
  }

  private static Optional<Morph> readable(CommandRun attempt) {
    try {
      return attempt.ending() == CommandRun.Ending.EXITED
          ? Optional.of(MorphJson.read(attempt.stdout()))
          : Optional.empty();
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Morph> ours(DrawingPair pair) {
    try {
      return Optional.of(Orthomorph.morph(pair.source(), pair.target(), Judge.REFERENCE));
    } catch (RefusalException | InputException inequivalentOrTooLarge) {
      return Optional.empty();
    }
  }

  private static void saveTail(Path stream, Path file) {
    AtomicFile.writeText(file, out -> out.write(CommandRun.tail(stream)));
  }

  private static void savePage(Morph morph, DrawingPair pair, Pairing pairing, Path file) {
    Verdict verdict = Orthomorph.verify(morph, pair.source(), pair.target(), pairing);
    AtomicFile.write(file, OutputFormat.HTML.content(morph, verdict, Optional.empty()));
  }
}
