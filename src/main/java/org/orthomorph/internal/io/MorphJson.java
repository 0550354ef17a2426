package org.orthomorph.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/**
 * Our format for a morph. Readers throw {@link org.orthomorph.model.InputException}; {@link
 * MorphWriter} writes step by step.
 */
public final class MorphJson {
  /** The value of "format". */
  public static final String FORMAT = "orthomorph-morph";

  /** The version that we write, and the newest that we read. */
  public static final int VERSION = 1;

  /** The value of "schedule" after a shortcut, and with chords. */
  static final String NO_SCHEDULE = "none";

  /** The schedule of a morph that a user's schedule made. */
  static final String OWN_SCHEDULE = "own";

  /** Takes the value of "animation", and stops on its last token. */
  public interface AnimationReader {
    void read(JsonInput in) throws IOException;
  }

  private MorphJson() {}

  /** Reads a whole morph into memory. */
  public static Morph read(Path file) {
    List<Step> steps = new ArrayList<>();
    Optional<Summary> summary = read(file, steps::add);
    return new Morph(steps, summary);
  }

  /** Reads a whole morph into memory, and leaves the stream open. */
  public static Morph read(String name, InputStream in) {
    List<Step> steps = new ArrayList<>();
    Optional<Summary> summary = read(name, in, steps::add);
    return new Morph(steps, summary);
  }

  /** Hands over each step as it is read, and returns the summary if there is a complete one. */
  public static Optional<Summary> read(Path file, Consumer<Step> steps) {
    return read(file, steps, JsonInput::skip);
  }

  /** Does the same, and hands over the key that a film has. */
  public static Optional<Summary> read(Path file, Consumer<Step> steps, AnimationReader animation) {
    try (InputStream in = InputText.open(file, InputLimits.MORPH)) {
      return read(file.toString(), in, steps, animation);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /** Does the same for a stream, which stays open; the name is for messages. */
  public static Optional<Summary> read(String name, InputStream in, Consumer<Step> steps) {
    return read(name, in, steps, JsonInput::skip);
  }

  /** Does the same, and hands over the key that a film has. */
  public static Optional<Summary> read(
      String name, InputStream in, Consumer<Step> steps, AnimationReader animation) {
    return JsonInput.parse(
        name,
        InputText.reader(name, in, InputLimits.MORPH),
        InputLimits.MORPH,
        json -> new MorphParser(json, steps, animation).morph());
  }

  /** Reads a morph that is a value within a larger document. */
  public static Optional<Summary> read(JsonInput in, Consumer<Step> steps) throws IOException {
    return new MorphParser(in, steps, JsonInput::skip).morph();
  }

  /** Writes a file atomically. */
  public static void write(Morph morph, Path file) {
    AtomicFile.write(file, out -> write(morph, out));
  }

  /** Writes a whole morph, and leaves the stream open. */
  public static void write(Morph morph, OutputStream out) throws IOException {
    MorphWriter writer = new MorphWriter(out, morph.summary());
    for (Step step : morph.steps()) {
      writer.write(step);
    }
    writer.finish();
  }
}
