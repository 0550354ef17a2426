package org.orthomorph.manual;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/** One drawing with marks on it, and a caption. Its shapes get their pixels when it is placed. */
final class Panel {
  /** A point in the drawing's own coordinates. */
  record Spot(double x, double y) {
    static Spot of(GridPoint point) {
      return new Spot(point.x(), point.y());
    }

    static Spot of(Point point) {
      return new Spot(point.x().doubleValue(), point.y().doubleValue());
    }
  }

  /** Where a panel's coordinates go in the picture. */
  private record Placement(double left, double bottom, double unitX, double unitY) {
    long x(Spot spot) {
      return Math.round(left + unitX * spot.x());
    }

    long y(Spot spot) {
      return Math.round(bottom - unitY * spot.y());
    }

    String path(List<Spot> spots) {
      return spots.stream()
          .map(at -> x(at) + " " + y(at))
          .collect(Collectors.joining(" ", "M", ""));
    }
  }

  private final String caption;
  private final List<Spot> extent = new ArrayList<>();
  private final List<Function<Placement, String>> below = new ArrayList<>();
  private final List<Function<Placement, String>> above = new ArrayList<>();

  /** Null for a drawing without wires, which has no links or turns to label. */
  private final WiredDrawing drawing;

  private Panel(String caption, WiredDrawing drawing) {
    this.caption = caption;
    this.drawing = drawing;
  }

  /** Shows a drawing as the user has it. Each node's id is one letter. */
  static Panel of(String caption, Drawing drawing) {
    Panel panel = new Panel(caption, null);
    drawing
        .edges()
        .forEach(
            edge -> panel.line("edge", drawing.polyline(edge).stream().map(Spot::of).toList()));
    drawing.nodes().forEach(node -> panel.node(Spot.of(node.position()), node.id().text()));
    return panel;
  }

  /** Shows a drawing with its wires. A line break in the caption starts a second line. */
  static Panel of(String caption, WiredDrawing drawing) {
    Panel panel = new Panel(caption, drawing.simplified());
    drawing.wires().forEach(panel::wire);
    drawing.edges().forEach(edge -> panel.line("edge", spots(edge.path().simplified())));
    drawing.graph().vertices().forEach(v -> panel.dot("vertex", Spot.of(drawing.position(v))));
    return panel;
  }

  private static List<Spot> spots(OrthogonalPath path) {
    return path.points().stream().map(Spot::of).toList();
  }

  private void wire(Wire wire) {
    line(wire.family().toString(), spots(wire.path()));
    Spot end = Spot.of(wire.path().last());
    String head = wire.family().direction() == Direction.EAST ? "m-6-4 6 4-6 4" : "m-4-6 4 6 4-6";
    above.add(at -> path(wire.family().toString(), at.path(List.of(end)) + head));
  }

  private static String path(String style, String data) {
    return "<path class=\"" + style + "\" d=\"" + data + "\"/>";
  }

  private static String circle(String style, long x, long y, int radius) {
    return "<circle class=\""
        + style
        + "\" cx=\""
        + x
        + "\" cy=\""
        + y
        + "\" r=\""
        + radius
        + "\"/>";
  }

  private static String text(String style, long x, long y, String words) {
    return "<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">" + words + "</text>";
  }

  Panel line(String style, List<Spot> spots) {
    extent.addAll(spots);
    above.add(at -> path(style, at.path(spots)));
    return this;
  }

  Panel dot(String style, Spot spot) {
    extent.add(spot);
    above.add(at -> circle(style, at.x(spot), at.y(spot), 4));
    return this;
  }

  /** Writes beside a point, so many pixels to its right and above it. */
  Panel label(Spot spot, int right, int up, String words) {
    above.add(at -> text("name", at.x(spot) + right, at.y(spot) - up + 4, words));
    return this;
  }

  /** Leaves room for another panel's drawing too, so that the two have one scale. */
  Panel asLargeAs(Panel other) {
    extent.addAll(other.extent);
    return this;
  }

  Panel shade(List<Spot> corners) {
    below.add(at -> path("area", at.path(corners) + "z"));
    return this;
  }

  Panel mark(Collection<? extends Segment> pieces) {
    for (Segment piece : pieces) {
      below.add(at -> path("mark", at.path(List.of(Spot.of(piece.from()), Spot.of(piece.to())))));
    }
    return this;
  }

  Panel mark(GridPoint point) {
    return mark(Spot.of(point));
  }

  Panel mark(Spot spot) {
    below.add(at -> circle("spot", at.x(spot), at.y(spot), 11));
    return this;
  }

  /** Draws a vertex with a letter in it. */
  Panel node(Spot spot, String letter) {
    above.add(at -> circle("vertex", at.x(spot), at.y(spot), 7));
    above.add(at -> text("letter", at.x(spot), at.y(spot) + 4, letter));
    return this;
  }

  /** Names the first vertices by these letters. */
  Panel names(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      node(
          Spot.of(drawing.position(drawing.graph().vertices().get(i))),
          letters.substring(i, i + 1));
    }
    return this;
  }

  /** Marks the wanted links, and writes their spirality on them. */
  Panel markLinks(Predicate<Link> wanted) {
    return mark(drawing.links().stream().filter(wanted).toList()).spiralities(wanted);
  }

  /** Marks the links that cross one of these pieces, and writes their spirality on them. */
  Panel markLinksAcross(Collection<? extends Segment> pieces) {
    return markLinks(link -> pieces.stream().anyMatch(link::crosses));
  }

  /** Writes the spirality on each wanted link, in its longest stretch that nothing crosses. */
  Panel spiralities(Predicate<Link> wanted) {
    for (Link link : drawing.links().stream().filter(wanted).toList()) {
      Axis axis = link.axis();
      List<Integer> stops =
          Stream.concat(
                  Stream.of(link.low(axis), link.high(axis)),
                  drawing.pieces().stream().filter(link::crosses).map(piece -> piece.low(axis)))
              .sorted()
              .toList();
      int best = 1;
      for (int i = 2; i < stops.size(); i++) {
        best = stops.get(i) - stops.get(i - 1) > stops.get(best) - stops.get(best - 1) ? i : best;
      }
      double along = (stops.get(best - 1) + stops.get(best)) / 2.0;
      Spot spot =
          axis == Axis.HORIZONTAL
              ? new Spot(along, link.from().y())
              : new Spot(link.from().x(), along);
      String number = Integer.toString(link.spirality()).replace('-', '−');
      int radius = link.spirality() < 0 && axis == Axis.HORIZONTAL ? 11 : 7;
      above.add(
          at ->
              "<ellipse class=\"paper\" cx=\""
                  + at.x(spot)
                  + "\" cy=\""
                  + at.y(spot)
                  + "\" rx=\""
                  + radius
                  + "\" ry=\"7\"/>");
      above.add(at -> text("on-" + link.wire().family(), at.x(spot), at.y(spot) + 4, number));
    }
    return this;
  }

  /** Writes L or R on each bend of an edge, as it is met from the edge's first vertex. */
  Panel turns(int edge) {
    DrawnEdge drawn = drawing.edges().get(edge);
    for (int bend = 1; bend <= drawn.path().bendCount(); bend++) {
      Spot spot = Spot.of(drawn.path().point(bend));
      String letter = drawn.path().turnAt(bend) == Turn.LEFT ? "L" : "R";
      above.add(at -> circle("bend", at.x(spot), at.y(spot), 7));
      above.add(at -> text("turn", at.x(spot), at.y(spot) + 4, letter));
    }
    return this;
  }

  /** Returns the SVG elements, centred in a box. No unit gets more than so many pixels. */
  List<String> placed(int left, int top, int width, int height, int largestUnit) {
    DoubleSummaryStatistics xs = extent.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics ys = extent.stream().mapToDouble(Spot::y).summaryStatistics();
    double unitX = Math.min(largestUnit, width / (xs.getMax() - xs.getMin()));
    double unitY = Math.min(largestUnit, height / (ys.getMax() - ys.getMin()));
    if (drawing == null) {
      // Without wires the coordinates are true ones, not ranks.
      unitX = Math.min(unitX, unitY);
      unitY = unitX;
    }
    Placement placement =
        new Placement(
            left + (width - unitX * (xs.getMin() + xs.getMax())) / 2,
            top + (height + unitY * (ys.getMin() + ys.getMax())) / 2,
            unitX,
            unitY);
    List<String> elements = new ArrayList<>();
    Stream.concat(below.stream(), above.stream()).forEach(s -> elements.add(s.apply(placement)));
    int baseline = top + height + 14;
    for (String line : caption.lines().toList()) {
      baseline += 16;
      elements.add(text("caption", left + width / 2, baseline, line));
    }
    return elements;
  }

  String caption() {
    return caption;
  }
}
