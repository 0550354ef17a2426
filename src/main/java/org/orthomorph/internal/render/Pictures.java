package org.orthomorph.internal.render;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;

/**
 * Draws any drawing or morph, valid or not. The caller verifies, and passes the fault to be marked.
 * Each writer must encode UTF-8, and is left open.
 */
public final class Pictures {
  private Pictures() {}

  /** Writes a self-contained page that plays the morph, and the trace's wires if there is one. */
  public static void html(Morph morph, Optional<Fault> fault, Optional<Trace> trace, Writer out)
      throws IOException {
    html(morph, fault, GivenEnds.NONE, Optional.empty(), trace, out);
  }

  /** Does the same, with the given ends, and the lower bound on the steps in the heading. */
  public static void html(
      Morph morph,
      Optional<Fault> fault,
      GivenEnds ends,
      Optional<Fact> bound,
      Optional<Trace> trace,
      Writer out)
      throws IOException {
    Page.write(
        blocks -> {
          MorphData.write(morph, fault, ends, bound, blocks);
          if (trace.isPresent()) {
            TraceData.write(trace.get(), blocks);
          }
        },
        out);
  }

  /** Writes a self-contained page that plays a film. */
  public static void html(Film film, Optional<Fact> bound, Writer out) throws IOException {
    Page.write(
        blocks -> {
          MorphData.writeHeading(
              // The bound's details would name ports and crossings by ids that are ours.
              Stream.concat(film.facts().stream(), bound.map(Fact::text).stream())
                  .map(Fact::of)
                  .toList(),
              blocks);
          FilmData.write(Staging.of(film), blocks);
        },
        out);
  }

  /** Writes a film as an animation that needs no script. */
  public static void svg(Film film, Writer out) throws IOException {
    FilmSvg.write(Staging.of(film), film.facts(), out);
  }

  /** Writes an Ipe document with a page for each key frame of a film. */
  public static void ipe(Film film, Writer out) throws IOException {
    FilmIpe.write(Staging.of(film), out);
  }

  /** Writes an animation that needs no script. With a fault, it is a still of that instant. */
  public static void svg(Morph morph, Optional<Fault> fault, GivenEnds ends, Writer out)
      throws IOException {
    Storyboard board = new Storyboard(morph.steps(), fault, ends);
    if (fault.isPresent()) {
      SvgSheet.write(board, new FaultScene(board, fault.get()).still(), out);
    } else if (morph.steps().isEmpty()) {
      SvgSheet.write(board, Still.of(board.figure(0)), out);
    } else {
      SvgAnimation.write(board, out);
    }
  }

  /** Writes one drawing as SVG. */
  public static void svg(Drawing drawing, Writer out) throws IOException {
    Storyboard board = Storyboard.of(drawing);
    SvgSheet.write(board, Still.of(board.figure(0)), out);
  }

  /** Writes an Ipe document with a page for each key frame, and one for the fault. */
  public static void ipe(Morph morph, Optional<Fault> fault, GivenEnds ends, Writer out)
      throws IOException {
    Storyboard board = new Storyboard(morph.steps(), fault, ends);
    Optional<FaultScene> scene = fault.map(it -> new FaultScene(board, it));
    IpeDocument document = IpeDocument.start(board, fault.isPresent(), out);
    for (int key = 0; key < board.keys().size(); key++) {
      if (!morph.steps().isEmpty() || scene.isEmpty()) {
        document.keyFrame(key);
      }
      if (scene.isPresent() && scene.get().step() == key) {
        document.page("fault", scene.get().still());
      }
    }
    document.finish();
  }

  /** Writes one drawing as an Ipe page that reads back with its ids and labels. */
  public static void ipe(Drawing drawing, Writer out) throws IOException {
    Storyboard board = Storyboard.of(drawing);
    IpeDocument document = IpeDocument.start(board, false, out);
    document.keyFrame(0);
    document.finish();
  }
}
