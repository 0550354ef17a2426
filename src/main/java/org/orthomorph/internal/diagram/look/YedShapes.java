package org.orthomorph.internal.diagram.look;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.Mark.Shape;

/**
 * yEd's shapes, arrowheads and line types, which have the same names in its GraphML and its GML.
 */
public final class YedShapes {
  public static final double FONT_SIZE = 12;

  private static final double CORNER_RADIUS = 4;

  /** The corners of each polygon, in shares of half the width and half the height. */
  private static final Map<String, List<Spot>> POLYGONS =
      Map.of(
          "rectangle", Spot.all(-1, -1, 1, -1, 1, 1, -1, 1),
          "diamond", Spot.all(0, -1, 1, 0, 0, 1, -1, 0),
          "triangle", Spot.all(-1, -1, 1, -1, 0, 1),
          "triangle2", Spot.all(0, -1, 1, 1, -1, 1),
          "parallelogram", Spot.all(-1, -1, 0.8, -1, 1, 1, -0.8, 1),
          "parallelogram2", Spot.all(-0.8, -1, 1, -1, 0.8, 1, -1, 1),
          "trapezoid", Spot.all(-1, -1, 1, -1, 0.5, 1, -0.5, 1),
          "trapezoid2", Spot.all(-0.5, -1, 0.5, -1, 1, 1, -1, 1),
          "hexagon", Spot.all(-0.8, -1, 0.8, -1, 1, 0, 0.8, 1, -0.8, 1, -1, 0),
          "octagon",
              Spot.all(-0.4, -1, 0.4, -1, 1, -0.4, 1, 0.4, 0.4, 1, -0.4, 1, -1, 0.4, -1, -0.4));

  /** The symbols of flowcharts that are one of the shapes. */
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "process",
          "rectangle",
          "decision",
          "diamond",
          "data",
          "parallelogram",
          "preparation",
          "hexagon",
          "manualOperation",
          "trapezoid2",
          "start1",
          "ellipse",
          "start2",
          "circle",
          "onPageReference",
          "circle");

  private YedShapes() {}

  /** Returns a node's shape, if it is one of the common ones. */
  public static Optional<Mark> node(String name, Area area, LineStyle stroke, Fill fill) {
    String symbol = name.replace("com.yworks.flowchart.", "");
    String shape = SYMBOLS.getOrDefault(symbol, symbol);
    double radius = Math.min(area.width(), area.height()) / 2;
    double corner = Math.min(radius, CORNER_RADIUS);
    return switch (shape) {
      case "ellipse", "oval" -> Optional.of(Shape.ellipse(area, stroke, fill));
      case "circle" ->
          Optional.of(Shape.ellipse(new Area(area.centre(), 0, 0).grown(radius), stroke, fill));
      case "roundrectangle" -> Optional.of(Shape.rounded(area, corner, corner, stroke, fill));
      case "terminator" -> Optional.of(Shape.rounded(area, radius, radius, stroke, fill));
      default ->
          Optional.ofNullable(POLYGONS.get(shape))
              .map(
                  shares ->
                      Shape.polygon(
                          shares.stream().map(it -> area.at(it.x(), it.y())).toList(),
                          stroke,
                          fill));
    };
  }

  /** Returns an arrowhead, if it is one of the common ones. */
  public static Optional<EndLook> arrowhead(String name, String colour) {
    LineStyle stroke = new LineStyle(colour, 1);
    boolean white = name.startsWith("white_");
    Fill fill =
        name.startsWith("transparent_") ? Fill.NONE : Fill.of(white ? Colours.WHITE : colour);
    Function<List<Spot>, List<Mark>> head =
        points -> List.of(Shape.polygon(points, white ? stroke : LineStyle.NONE, fill));
    return switch (name.replaceFirst("white_|transparent_", "")) {
      case "none" -> Optional.of(EndLook.BARE);
      case "standard" ->
          Optional.of(new EndLook(head.apply(Spot.all(0, 0, 12, 5, 9, 0, 12, -5)), 8));
      case "delta" -> Optional.of(new EndLook(head.apply(Spot.all(0, 0, 15, 6, 15, -6)), 15));
      case "short" -> Optional.of(new EndLook(head.apply(Spot.all(0, 0, 7, 5, 7, -5)), 7));
      case "diamond" ->
          Optional.of(new EndLook(head.apply(Spot.all(0, 0, 7, 5, 14, 0, 7, -5)), 14));
      case "plain" ->
          Optional.of(new EndLook(List.of(Shape.line(Spot.all(10, 5, 0, 0, 10, -5), stroke)), 0));
      case "circle" ->
          Optional.of(
              new EndLook(List.of(Shape.ellipse(new Area(new Spot(4, 0), 8, 8), stroke, fill)), 8));
      default -> Optional.empty();
    };
  }

  /** Takes a line type such as "dashed_dotted". */
  public static LineStyle stroke(String colour, double width, String type) {
    List<Double> dashes = new ArrayList<>();
    String kinds = type.toLowerCase(Locale.ROOT);
    dashes.addAll(kinds.contains("dashed") ? List.of(6 * width, 2 * width) : List.of());
    dashes.addAll(kinds.contains("dotted") ? List.of(width, 3 * width) : List.of());
    return new LineStyle(colour, width, dashes);
  }

  /** With a second colour, a shape shades from its upper left to its lower right. */
  public static Fill fill(String colour, Optional<String> second) {
    return second
        .map(
            it ->
                new Fill(
                    List.of(new Fill.ColourStop(0, colour), new Fill.ColourStop(1, it)),
                    Spot.all(0, 1, 1, 0)))
        .orElse(Fill.of(colour));
  }

  /** Takes a style such as "bolditalic". */
  public static Font font(Optional<String> family, String style, String colour) {
    return new Font(
        family.orElse("Dialog"), style.contains("bold"), style.contains("italic"), colour);
  }
}
