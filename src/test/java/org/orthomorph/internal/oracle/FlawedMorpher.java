package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.SlideAndReroute;

/**
 * Theorem 15's algorithm as another program, with a switchable bug and the least trace that will
 * do. Its arguments are BUG SOURCE TARGET [TRACE].
 */
public final class FlawedMorpher implements MorphSchedule {
  /** A bug in each of three phases. */
  enum Bug {
    NONE,
    /** Two wires that run side by side take each other's lane for one link. */
    WRONG_LANES,
    /** The last iteration is left out. */
    TOO_FEW_ITERATIONS,
    /** No excess bends are removed, so the morph is valid but its complexity is quadratic. */
    NO_LEMMA_14
  }

  private final Bug bug;
  private final PrintStream trace;

  private FlawedMorpher(Bug bug, PrintStream trace) {
    this.bug = bug;
    this.trace = trace;
  }

  public static void main(String[] words) throws IOException {
    Bug bug = Bug.valueOf(words[0].toUpperCase(Locale.ROOT).replace('-', '_'));
    List<Drawing> pair = Orthomorph.readPair(Path.of(words[1]), Path.of(words[2]));
    OutputStream trace =
        words.length > 3
            ? Files.newOutputStream(Path.of(words[3]))
            : OutputStream.nullOutputStream();
    System.exit(run(bug, pair.get(0), pair.get(1), trace, System.out, System.err));
  }

  static int run(
      Bug bug,
      Drawing source,
      Drawing target,
      OutputStream trace,
      OutputStream out,
      PrintStream err)
      throws IOException {
    try (PrintStream lines = new PrintStream(trace)) {
      MorphOptions options =
          MorphOptions.DEFAULT.withLemmas(false).withSchedule(new FlawedMorpher(bug, lines));
      MorphJson.write(Orthomorph.morph(source, target, options), out);
      out.flush();
      return 0;
    } catch (RefusalException refusal) {
      return 1;
    } catch (RuntimeException crash) {
      err.println(crash);
      return 3;
    }
  }

  @Override
  public WiredDrawing initialWires(Unification pair) {
    WiredDrawing source =
        bug == Bug.WRONG_LANES ? withLanesSwapped(pair.initialWires()) : pair.initialWires();
    trace.printf(
        "{\"format\": \"orthomorph-trace\", \"version\": 1, \"vertices\": %s, \"edges\": %s}\n",
        pair.graph().vertices().size(),
        pair.graph().edges().stream()
            .map(edge -> List.of(edge.first().index(), edge.second().index()))
            .toList());
    show("\"target\"", pair.targetWires());
    show("\"source\"", source);
    return source;
  }

  @Override
  public void straighten(Straightening morph) {
    int last = bug == Bug.TOO_FEW_ITERATIONS ? 2 : 1;
    for (int k = morph.drawing().spirality(); k >= last; k--) {
      for (WireFamily family : WireFamily.values()) {
        step(morph, "reroute", new SlideAndReroute(family, k));
        for (int spirality : List.of(k + 1, -k - 1, k, -k)) {
          step(morph, "slide", MergedSlides.onLinks(family, spirality));
        }
      }
      if (bug != Bug.NO_LEMMA_14) {
        step(morph, "unbend", new Offset(2), MergedSlides.onEdges(Axis.VERTICAL));
        step(morph, "unbend", MergedSlides.onEdges(Axis.HORIZONTAL));
      }
      trace.printf("{\"event\": \"round\", \"level\": %s}\n", k);
    }
    trace.print("{\"event\": \"end\"}\n");
  }

  private void step(Straightening morph, String type, Operation... operations) {
    WiredDrawing before = morph.drawing();
    morph.step(operations);
    if (!morph.drawing().equals(before)) {
      show("\"operation\", \"operation\": {\"type\": \"" + type + "\"}", morph.drawing());
    }
  }

  private void show(String event, WiredDrawing drawing) {
    trace.printf(
        "{\"event\": %s, \"scene\": {\"edges\": %s, \"lr\": %s, \"tb\": %s}}\n",
        event,
        drawing.edges().stream().map(FlawedMorpher::points).toList(),
        drawing.lrWires().stream().map(wire -> "{\"points\": " + points(wire) + "}").toList(),
        drawing.tbWires().stream().map(wire -> "{\"points\": " + points(wire) + "}").toList());
  }

  private static List<String> points(Curve curve) {
    return curve.path().points().stream().map(point -> point.x() + ", " + point.y()).toList();
  }

  private static WiredDrawing withLanesSwapped(WiredDrawing drawing) {
    List<Link> links = drawing.links(WireFamily.TB, spirality -> spirality % 2 != 0);
    for (Link lower : links) {
      for (Link upper : links) {
        if (!upper.wire().equals(lower.wire())
            && upper.from().y() == lower.from().y() + 1
            && upper.low(Axis.HORIZONTAL) < lower.high(Axis.HORIZONTAL)
            && lower.low(Axis.HORIZONTAL) < upper.high(Axis.HORIZONTAL)) {
          return moved(moved(drawing, lower, 1), upper, -1);
        }
      }
    }
    return drawing;
  }

  private static WiredDrawing moved(WiredDrawing drawing, Link link, int up) {
    List<GridPoint> points = new ArrayList<>(link.wire().path().points());
    points.replaceAll(
        at ->
            at.equals(link.from()) || at.equals(link.to())
                ? new GridPoint(at.x(), at.y() + up)
                : at);
    return drawing.redrawn(
        curve -> curve.equals(link.wire()) ? new OrthogonalPath(points) : curve.path());
  }
}
