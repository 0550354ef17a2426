package org.orthomorph.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.orthomorph.MorphOptions;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.SelfCheckException;

/** Saves what it takes to see one of our own checks fail again. */
final class Reproduction {
  private Reproduction() {}

  /** Saves to a new temporary folder, and returns a line that says where. */
  static String save(
      Drawing source,
      Drawing target,
      MorphOptions options,
      SelfCheckException failure,
      Optional<Trace> evidence) {
    try {
      Path folder = Files.createTempDirectory("orthomorph-failure-");
      return "To reproduce this, run in "
          + folder
          + ": "
          + save(source, target, options, failure, evidence, folder);
    } catch (IOException | InputException e) {
      return "The same command reproduces this. The pair could not be saved: " + e.getMessage();
    }
  }

  /** Returns the command to run in the folder. */
  static String save(
      Drawing source,
      Drawing target,
      MorphOptions options,
      SelfCheckException failure,
      Optional<Trace> evidence,
      Path folder) {
    String command =
        "orthomorph morph source.json target.json "
            + (options.method() == MorphMethod.CHORDS
                ? "--method chords"
                : "--schedule " + options.schedule())
            + (options.lemmas() ? "" : " --no-lemmas");
    DrawingJson.write(source, folder.resolve("source.json"));
    DrawingJson.write(target, folder.resolve("target.json"));
    AtomicFile.writeText(
        folder.resolve("failure.txt"),
        out -> {
          out.write(Main.version() + "\n" + command + "\n\n");
          failure.printStackTrace(new PrintWriter(out));
        });
    evidence.ifPresent(trace -> AtomicFile.write(folder.resolve("trace.jsonl"), trace::writeTo));
    return command;
  }
}
