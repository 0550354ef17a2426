package org.orthomorph;

import java.nio.file.Path;
import java.util.List;
import org.orthomorph.internal.diagram.DiagramFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.pipeline.OutputFormat;
import org.orthomorph.internal.pipeline.VerifiedAnimator;
import org.orthomorph.model.Morph;

/**
 * One layout of a diagram turning into another, as {@link Orthomorph#animate} makes it. It is
 * immutable. An edge goes by its id, or by {@code source--target} if it has none.
 */
public final class Animation {
  private final Film film;

  private Animation(Film film) {
    this.film = film;
  }

  /** Does what {@link Orthomorph#animate} does, but keeps as many edges as it can. */
  public static Animation keepingEdges(Path before, Path after) {
    return between(before, after, true);
  }

  static Animation between(Path before, Path after, boolean keepEdges) {
    DiagramFiles diagrams = DiagramFiles.read(before, after, ReadOptions.DEFAULT);
    return new Animation(VerifiedAnimator.animate(diagrams.before(), diagrams.after(), keepEdges));
  }

  /** Returns the verified morph of what both diagrams keep, with boxes as outlines. */
  public Morph morph() {
    return film.morph();
  }

  /**
   * Returns the flip that comes before the morph: "none", "horizontal", "vertical", "diagonal" or
   * "antidiagonal".
   */
  public String reflection() {
    return film.reflection().toString();
  }

  /** Returns the edges of both diagrams that move. */
  public List<String> kept() {
    return List.copyOf(film.kept().keySet());
  }

  /** Returns the edges of both diagrams that fade out and in again. */
  public List<String> rerouted() {
    return film.rerouted();
  }

  /** Writes the film atomically, as .json, .html, .svg or .ipe by the file's name. */
  public void write(Path file) {
    AtomicFile.write(file, OutputFormat.of(file, OutputFormat.FOR_MORPHS).content(film));
  }

  /** Returns what was kept, faded and flipped. */
  @Override
  public String toString() {
    return String.join("; ", film.facts());
  }
}
