package org.orthomorph.internal.diagram.graphviz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.Looks;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Fill.ColourStop;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Turns one list of xdot operations, as {@code -Tjson} writes them, into marks. */
final class DrawOperations {
  private static final Pattern LINE_WIDTH =
      Pattern.compile("setlinewidth\\((\\d{1,9}(?:\\.\\d+)?)\\)");
  private static final Pattern BOLD = Pattern.compile("(?i)[- ](?:bold|demi)");
  private static final Pattern ITALIC = Pattern.compile("(?i)[- ]?(?:italic|oblique)");

  /** The bits of "fontchar", from the lowest. */
  private enum Emphasis {
    BOLD,
    ITALIC,
    UNDERLINE,
    SUPERSCRIPT,
    SUBSCRIPT,
    STRIKE,
    OVERLINE
  }

  /** How far above the baseline each emphasis draws a rule, in units of the font size. */
  private static final List<Map.Entry<Emphasis, Double>> RULES =
      List.of(
          Map.entry(Emphasis.UNDERLINE, -0.12),
          Map.entry(Emphasis.STRIKE, 0.28),
          Map.entry(Emphasis.OVERLINE, 0.85));

  private final Looks looks;
  private final List<Mark> marks = new ArrayList<>();
  private String colour = Colours.BLACK;
  private double width = 1;
  private List<Double> dashes = List.of();
  private Optional<Item> fill = Optional.empty();
  private String face = "Times";
  private double size = 14;
  private int emphases;

  private DrawOperations(Looks looks) {
    this.looks = looks;
  }

  /** Returns what an object draws under some of its keys, such as "_draw_". */
  static List<Mark> of(Looks looks, Item object, String... keys) {
    List<Mark> marks = new ArrayList<>();
    for (String key : keys) {
      DrawOperations operations = new DrawOperations(looks);
      GraphvizReader.list(object, key).forEach(operations::apply);
      marks.addAll(operations.marks);
    }
    return marks;
  }

  private void apply(Item operation) {
    String name = operation.get("op").text();
    switch (name) {
      case "c" -> colour = colour(operation);
      case "C" -> fill = Optional.of(operation);
      case "S" -> style(operation.get("style").text());
      case "t" -> emphases = (int) number(operation, "fontchar");
      case "F" -> {
        face = operation.get("face").text();
        size = number(operation, "size");
      }
      case "T" -> text(operation);
      case "L" -> marks.add(Shape.line(points(operation), stroke()));
      case "p", "P", "b", "B", "e", "E" -> shape(name, operation);
      case "I" -> looks.leaveOut("image");
      default -> looks.leaveOut("unknown draw operation");
    }
  }

  private static String colour(Item operation) {
    return operation.members("stops").stream().findFirst().orElse(operation).get("color").text();
  }

  private void style(String style) {
    Matcher lineWidth = LINE_WIDTH.matcher(style);
    if (lineWidth.matches()) {
      width = Double.parseDouble(String.valueOf(lineWidth.group(1)));
    }
    switch (style) {
      case "solid" -> dashes = List.of();
      case "dashed" -> dashes = List.of(5.0, 2.0);
      case "dotted" -> dashes = List.of(1.0, 5.0);
      case "bold" -> width = 2;
      default -> {}
    }
  }

  private LineStyle stroke() {
    return new LineStyle(colour, width, dashes);
  }

  /** A capital letter fills its shape. */
  private void shape(String name, Item operation) {
    boolean filled = Character.isUpperCase(name.charAt(0));
    if (name.equalsIgnoreCase("e")) {
      List<Rational> numbers = numbers(operation.get("rect"), 4);
      Area area =
          new Area(
              spot(operation.get("rect")),
              2 * numbers.get(2).doubleValue(),
              2 * numbers.get(3).doubleValue());
      marks.add(Shape.ellipse(area, stroke(), filled ? fill(area) : Fill.NONE));
      return;
    }
    List<Spot> points = points(operation);
    boolean curved = name.equalsIgnoreCase("b");
    boolean closed =
        filled
            || !curved
            || points.size() > 1 && points.get(0).equals(points.get(points.size() - 1));
    marks.add(
        new Shape(points, curved, closed, stroke(), filled ? fill(Area.hull(points)) : Fill.NONE));
  }

  private Fill fill(Area shape) {
    if (fill.isEmpty() || !fill.get().has("stops")) {
      return Fill.of(fill.map(DrawOperations::colour).orElse(Colours.BLACK));
    }
    Item gradient = fill.get();
    List<ColourStop> stops =
        gradient.members("stops").stream()
            .map(it -> new ColourStop(number(it, "frac"), colour(it)))
            .toList();
    List<Spot> axis =
        Stream.of("p0", "p1")
            .filter(end -> gradient.get("grad").text().equals("linear"))
            .map(end -> spot(gradient.get(end)).minus(shape.at(-1, -1)))
            .map(it -> new Spot(it.x() / shape.width(), it.y() / shape.height()))
            .toList();
    return new Fill(stops, axis);
  }

  private void text(Item operation) {
    String family =
        ITALIC.matcher(BOLD.matcher(face).replaceAll("")).replaceAll("").replace("-Roman", "");
    Font font =
        new Font(
            family.isBlank() ? "Times" : family,
            has(Emphasis.BOLD) || BOLD.matcher(face).find(),
            has(Emphasis.ITALIC) || ITALIC.matcher(face).find(),
            colour);
    double rise = has(Emphasis.SUPERSCRIPT) ? 0.4 : has(Emphasis.SUBSCRIPT) ? -0.25 : 0;
    Spot anchor = spot(operation.get("pt")).plus(new Spot(0, rise * size));
    double align = "lcr".indexOf(operation.get("align").text()) / 2.0;
    double length = number(operation, "width");
    marks.add(new Text(operation.get("text").text(), anchor, align, length / size, size, font));
    for (Map.Entry<Emphasis, Double> rule : RULES) {
      if (has(rule.getKey())) {
        Spot start = anchor.plus(new Spot(-align * length, rule.getValue() * size));
        marks.add(
            Shape.line(
                List.of(start, start.plus(new Spot(length, 0))), new LineStyle(colour, size / 16)));
      }
    }
  }

  private boolean has(Emphasis emphasis) {
    return (emphases >> emphasis.ordinal() & 1) != 0;
  }

  private List<Spot> points(Item operation) {
    return operation.members("points").stream().map(this::spot).toList();
  }

  private Spot spot(Item array) {
    List<Rational> numbers = numbers(array, 2);
    return looks.spot(new Point(numbers.get(0), numbers.get(1)));
  }

  private static List<Rational> numbers(Item array, int least) {
    if (array.children().size() < least) {
      throw array.error("too few numbers");
    }
    return array.children().stream().map(Item::number).toList();
  }

  private static double number(Item operation, String key) {
    return operation.get(key).number().doubleValue();
  }
}
