package org.orthomorph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.pipeline.MethodChoice;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/**
 * Morphs, verifies and checks planar orthogonal drawings, after van Goethem and Verbeek, <i>Optimal
 * Morphs of Planar Orthogonal Drawings</i> (SoCG 2018).
 *
 * <pre>{@code
 * Drawing source = Orthomorph.readDrawing(Path.of("source.json"));
 * Drawing target = Orthomorph.readDrawing(Path.of("target.json"));
 * Orthomorph.writeMorph(Orthomorph.morph(source, target), Path.of("morph.html"));
 * }</pre>
 *
 * <p>All arithmetic is exact, the same input gives the same result, and any number of threads may
 * call these methods at once. No argument may be null. Reading and writing throw {@link
 * InputException}, which names the file, the place and the cause.
 */
public final class Orthomorph {
  private Orthomorph() {}

  /** Returns a verified morph, made with {@link MorphOptions#DEFAULT}. */
  public static Morph morph(Drawing source, Drawing target) {
    return morph(source, target, MorphOptions.DEFAULT);
  }

  /**
   * Returns a verified morph with its summary. It keeps the source's ids and edge directions.
   *
   * @throws RefusalException if a drawing is invalid or the two are not equivalent
   * @throws InputException if the pair is too large for the heap
   * @throws SelfCheckException if a lemma, a contract or the verification fails. Under a schedule
   *     of your own, a failed lemma is a {@link org.orthomorph.paper.lemmas.LemmaViolation}
   *     instead, and an invalid step a {@link RefusalException}.
   */
  public static Morph morph(Drawing source, Drawing target, MorphOptions options) {
    List<Step> steps = new ArrayList<>();
    Summary summary = morph(source, target, options, steps::add);
    return new Morph(steps, Optional.of(summary));
  }

  /**
   * Morphs as {@link #morph(Drawing, Drawing, MorphOptions)} does, but hands over each step instead
   * of keeping it. The steps are a verified morph only once this method returns. Whatever the
   * consumer throws ends the work and reaches the caller unchanged.
   */
  public static Summary morph(
      Drawing source, Drawing target, MorphOptions options, Consumer<Step> steps) {
    Callbacks callbacks = options.callbacks();
    if (options.method() == MorphMethod.CHORDS
        && (!callbacks.equals(Callbacks.NONE) || options.schedule() != Schedule.FUSED)) {
      throw new IllegalArgumentException("schedules and observers are for wires, not for chords");
    }
    return new MethodChoice(options.shortcut(), options.method())
        .morph(
            source,
            target,
            stage -> {},
            steps,
            () -> callbacks.morphWithWires(source, target, options, steps))
        .summary();
  }

  /**
   * Returns the film that turns one layout of a diagram into another. Unlike {@link #morph}, it
   * allows edits, crossings, shared ports and mirror images, and it keeps boxes rectangular.
   *
   * @throws RefusalException if an edge is curved or diagonal, or boxes overlap
   */
  public static Animation animate(Path before, Path after) {
    return Animation.between(before, after, false);
  }

  /** Judges a morph from any program, at every real instant. */
  public static Verdict verify(Morph morph) {
    return verify(morph, Pairing.ANY_VALID);
  }

  /** Judges a morph under the given rule for loops and for parallel edges without ids. */
  public static Verdict verify(Morph morph, Pairing pairing) {
    return new Verifier(Optional.empty(), Optional.empty(), pairing).verify(morph);
  }

  /** Judges a morph, which must also begin with the source and end with the target. */
  public static Verdict verify(Morph morph, Drawing source, Drawing target) {
    return verify(morph, source, target, Pairing.ANY_VALID);
  }

  /** Judges a morph with its two ends, under the given rule. */
  public static Verdict verify(Morph morph, Drawing source, Drawing target, Pairing pairing) {
    return new Verifier(Optional.of(source), Optional.of(target), pairing).verify(morph);
  }

  /** Judges the morph in a file, with its two ends, and holds only one step at a time. */
  public static Verdict verify(Path morph, Drawing source, Drawing target) {
    return verify(morph, source, target, Pairing.ANY_VALID);
  }

  /** Judges the morph in a file, with its two ends, under the given rule. */
  public static Verdict verify(Path morph, Drawing source, Drawing target, Pairing pairing) {
    Verifier verifier = new Verifier(Optional.of(source), Optional.of(target), pairing);
    MorphJson.read(morph, verifier::accept);
    return verifier.finish();
  }

  /** Returns why a drawing is not planar and orthogonal, or nothing if it is. */
  public static Optional<Fault> check(Drawing drawing) {
    return Planarity.check(drawing);
  }

  /** Returns why there is no morph between two drawings, or nothing if there is one. */
  public static Optional<Fault> check(Drawing source, Drawing target) {
    try {
      Equivalence.align(source, target);
      return Optional.empty();
    } catch (RefusalException refusal) {
      return Optional.of(refusal.fault());
    }
  }

  /**
   * Reads a drawing in any format that the command line reads, with the default options.
   *
   * @throws RefusalException if a file from another program has a diagonal or a crossing
   */
  public static Drawing readDrawing(Path file) {
    return DrawingFiles.read(file, ReadOptions.DEFAULT).drawing();
  }

  /**
   * Reads a source and a target, and returns them in that order. Unlike two calls of {@link
   * #readDrawing}, this turns boxes into points or outlines alike in both.
   */
  public static List<Drawing> readPair(Path source, Path target) {
    DrawingFiles.Two pair = DrawingFiles.readPair(source, target, ReadOptions.DEFAULT);
    return List.of(pair.source(), pair.target());
  }

  /** Reads a morph's JSON, without verifying it. */
  public static Morph readMorph(Path file) {
    return MorphJson.read(file);
  }

  /** Writes a drawing atomically, as .json, .gml, .graphml, .svg or .ipe by the file's name. */
  public static void writeDrawing(Drawing drawing, Path file) {
    AtomicFile.write(file, OutputFormat.of(file, OutputFormat.FOR_DRAWINGS).content(drawing));
  }

  /**
   * Writes a morph atomically, as .json, .html, .svg or .ipe by the file's name. A picture of an
   * invalid morph has its fault marked.
   */
  public static void writeMorph(Morph morph, Path file) {
    OutputFormat format = OutputFormat.of(file, OutputFormat.FOR_MORPHS);
    AtomicFile.write(
        file,
        format.isPicture()
            ? format.content(morph, verify(morph), Optional.empty())
            : format.content(morph, Optional.empty()));
  }
}
