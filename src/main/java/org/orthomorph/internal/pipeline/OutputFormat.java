package org.orthomorph.internal.pipeline;

import static org.orthomorph.internal.io.AtomicFile.asBytes;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.FilmJson;
import org.orthomorph.internal.diagram.export.GmlWriter;
import org.orthomorph.internal.diagram.export.GraphMlWriter;
import org.orthomorph.internal.io.AtomicFile.Content;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.render.Fact;
import org.orthomorph.internal.render.GivenEnds;
import org.orthomorph.internal.render.Pictures;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/** What we write, picked by a file's extension. */
public enum OutputFormat {
  JSON,
  GML,
  GRAPHML,
  HTML,
  SVG,
  IPE;

  /** The formats of a drawing. */
  public static final List<OutputFormat> FOR_DRAWINGS = List.of(JSON, GML, GRAPHML, SVG, IPE);

  /** The formats of a morph. */
  public static final List<OutputFormat> FOR_MORPHS = List.of(JSON, HTML, SVG, IPE);

  /** The formats that are for looking at. */
  public static final List<OutputFormat> PICTURES = List.of(HTML, SVG, IPE);

  /** Returns the choice that the file's extension names, in upper or lower case. */
  public static OutputFormat of(Path file, List<OutputFormat> choices) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (OutputFormat format : choices) {
      if (name.endsWith(format.extension())) {
        return format;
      }
    }
    throw new InputException(
        file
            + ": cannot write: the extension must be one of "
            + String.join(", ", choices.stream().map(OutputFormat::extension).toList()));
  }

  /** Returns the format of each file. */
  public static List<OutputFormat> of(List<Path> files, List<OutputFormat> choices) {
    return files.stream().map(file -> of(file, choices)).toList();
  }

  private String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether this is one of the {@link #PICTURES}. */
  public boolean isPicture() {
    return PICTURES.contains(this);
  }

  /** Returns a drawing in this format. */
  public Content<OutputStream> content(Drawing drawing) {
    return switch (this) {
      case JSON -> out -> DrawingJson.write(drawing, out);
      case GML -> asBytes(out -> GmlWriter.write(drawing, out));
      case GRAPHML -> asBytes(out -> GraphMlWriter.write(drawing, out));
      case SVG -> asBytes(out -> Pictures.svg(drawing, out));
      case IPE -> asBytes(out -> Pictures.ipe(drawing, out));
      case HTML -> throw new IllegalStateException(this + " is not for drawings");
    };
  }

  /** Returns a morph that the verifier has judged in this format. Pictures mark its fault. */
  public Content<OutputStream> content(Morph morph, Verdict verdict, Optional<Trace> trace) {
    return content(morph, verdict, Optional.empty(), Optional.empty(), trace);
  }

  /** Does the same for a morph that was judged against these ends. */
  public Content<OutputStream> content(
      Morph morph,
      Verdict verdict,
      Optional<Drawing> source,
      Optional<Drawing> target,
      Optional<Trace> trace) {
    GivenEnds ends = new GivenEnds(source, target);
    return content(morph, verdict.fault(), ends, verdict.lowerBound(), trace);
  }

  /** Returns a morph that we have just made in this format. The page shows the trace. */
  public Content<OutputStream> content(Morph morph, Optional<Trace> trace) {
    return content(
        morph,
        Optional.empty(),
        GivenEnds.NONE,
        morph.summary().flatMap(Summary::lowerBound),
        trace);
  }

  private Content<OutputStream> content(
      Morph morph,
      Optional<Fault> fault,
      GivenEnds ends,
      Optional<LowerBound> bound,
      Optional<Trace> trace) {
    return switch (this) {
      case JSON -> out -> MorphJson.write(morph, out);
      case HTML ->
          asBytes(
              out -> Pictures.html(morph, fault, ends, bound.map(OutputFormat::fact), trace, out));
      case SVG -> asBytes(out -> Pictures.svg(morph, fault, ends, out));
      case IPE -> asBytes(out -> Pictures.ipe(morph, fault, ends, out));
      case GML, GRAPHML -> throw new IllegalStateException(this + " is not for morphs");
    };
  }

  /** Returns a film in this format. */
  public Content<OutputStream> content(Film film) {
    Optional<Fact> bound =
        film.morph().summary().flatMap(Summary::lowerBound).map(OutputFormat::fact);
    return switch (this) {
      case JSON -> out -> FilmJson.write(film, out);
      case HTML -> asBytes(out -> Pictures.html(film, bound, out));
      case SVG -> asBytes(out -> Pictures.svg(film, out));
      case IPE -> asBytes(out -> Pictures.ipe(film, out));
      case GML, GRAPHML -> throw new IllegalStateException(this + " is not for films");
    };
  }

  private static Fact fact(LowerBound bound) {
    return new Fact(Wording.of(bound), bound.witness().stream().map(Wording::of).toList());
  }
}
