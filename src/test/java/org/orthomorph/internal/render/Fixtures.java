package org.orthomorph.internal.render;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.internal.io.AtomicFile.Content;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.internal.trace.TracedChecks;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.testing.Sketch;

/** Morphs to draw, for these tests and those that need a browser. */
public final class Fixtures {
  public static final Rational GOOGOL = Rational.of(BigInteger.TEN.pow(100));

  /** Names that mean something in HTML, XML, JavaScript, LaTeX or a format string. */
  public static final List<String> AWKWARD_IDS =
      List.of(
          "</script><b id=bold>",
          "<!--<script>",
          "]]>&amp;\"'",
          "\\end{document}$^_~%#&{",
          "bell\u0007\u0000\n\u2028\u202e",
          "\ud800\uffff",
          "é ß α 中 \ud83d\ude00",
          "%s PAPER $1 __proto__",
          "");

  /** A morph together with its trace. */
  public record Traced(Morph morph, Trace trace) {}

  private Fixtures() {}

  /** Returns the morph of the README's pair. */
  public static Traced example() {
    return traced(Path.of("docs", "examples"));
  }

  public static Traced traced(Path pair) {
    return traced(
        DrawingJson.read(pair.resolve("source.json")),
        DrawingJson.read(pair.resolve("target.json")));
  }

  public static Traced traced(Drawing source, Drawing target) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<String> names = source.nodes().stream().map(node -> node.id().text()).toList();
    List<Step> steps = new ArrayList<>();
    Drawing aligned = Equivalence.align(source, target);
    Summary summary;
    try (TraceWriter trace = new TraceWriter(bytes, Schedule.FUSED, names)) {
      summary =
          Morpher.morph(
              source,
              aligned,
              Set.of(),
              Schedule.FUSED,
              new TracedChecks(Optional.of(trace), names),
              steps::add);
    }
    return new Traced(
        new Morph(steps, Optional.of(summary)),
        TraceReader.read("trace", new ByteArrayInputStream(bytes.toByteArray())));
  }

  /** Returns a floor, a wall, and at the given height a bar with these bends. */
  public static Drawing bar(long height, long... bends) {
    return new Sketch()
        .node("a", 0, 0)
        .node("b", 12, 0)
        .node("c", 4, height)
        .node("d", 8, height)
        .node("e", 0, 8)
        .edge("floor", "a", "b")
        .edge("bar", "c", "d", bends)
        .edge("wall", "a", "e")
        .drawing();
  }

  /** Returns a morph whose bar meets the floor a third of the way through step 1. */
  public static Morph collision() {
    return through(bar(6), bar(1), bar(-2));
  }

  public static Morph unequalBends() {
    return through(bar(6), bar(2, 4, 4, 8, 4));
  }

  public static Morph jump() {
    return new Morph(List.of(new Step(bar(6), bar(2)), new Step(bar(4), bar(5))));
  }

  public static Morph through(Drawing... frames) {
    return new Morph(
        IntStream.range(1, frames.length)
            .mapToObj(i -> new Step(frames[i - 1], frames[i]))
            .toList());
  }

  /** Returns a path along the x-axis whose nodes and edges have the awkward ids. */
  public static Drawing awkward() {
    Sketch sketch = new Sketch();
    for (int i = 0; i < AWKWARD_IDS.size(); i++) {
      sketch.node(AWKWARD_IDS.get(i), i, 0);
      if (i > 0) {
        sketch.edge(AWKWARD_IDS.get(i), AWKWARD_IDS.get(i - 1), AWKWARD_IDS.get(i));
      }
    }
    return sketch.drawing();
  }

  /** Returns a morph of the awkward path that ends in a single point. */
  public static Morph awkwardCollapse() {
    return through(awkward(), moved(awkward(), Rational.ZERO, Rational.ZERO));
  }

  /** Scales a drawing about the origin, and then shifts it along both axes. */
  public static Drawing moved(Drawing drawing, Rational scale, Rational shift) {
    return drawing.mapPoints(
        it -> new Point(it.x().multiply(scale).add(shift), it.y().multiply(scale).add(shift)));
  }

  public static Optional<Fault> fault(Morph morph) {
    return Verifier.verify(morph, Optional.empty(), Optional.empty()).fault();
  }

  public static String html(Morph morph) {
    return text(out -> Pictures.html(morph, fault(morph), Optional.empty(), out));
  }

  /** Returns the page of a case in test-corpus/invalid, judged against its ends if it has any. */
  public static String htmlOfInvalid(String name) {
    Path folder = Path.of("test-corpus", "invalid", name);
    Morph morph = MorphJson.read(folder.resolve("morph.json"));
    Function<String, Optional<Drawing>> end =
        file -> Optional.of(folder.resolve(file)).filter(Files::exists).map(DrawingJson::read);
    GivenEnds ends = new GivenEnds(end.apply("source.json"), end.apply("target.json"));
    Optional<Fault> fault = Verifier.verify(morph, ends.source(), ends.target()).fault();
    return text(out -> Pictures.html(morph, fault, ends, Optional.empty(), Optional.empty(), out));
  }

  public static String html(Traced run) {
    return text(out -> Pictures.html(run.morph(), Optional.empty(), Optional.of(run.trace()), out));
  }

  public static String svg(Morph morph) {
    return text(out -> Pictures.svg(morph, fault(morph), GivenEnds.NONE, out));
  }

  public static String ipe(Morph morph) {
    return text(out -> Pictures.ipe(morph, fault(morph), GivenEnds.NONE, out));
  }

  public static String text(Content<Writer> content) {
    StringWriter out = new StringWriter();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
