package org.orthomorph.internal.diagram.animate;

import static org.orthomorph.internal.diagram.animate.FilmParser.list;
import static org.orthomorph.internal.diagram.animate.FilmParser.name;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.io.JsonInput;

/** Reads the key "look" of a film's diagram, as {@link LookJson} writes it. */
final class LookParser {
  /** The keys of an object whose values are texts, flags, numbers or lists of numbers. */
  private static final class Scalars {
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, List<Double>> numbers = new HashMap<>();

    void read(JsonInput in) throws IOException {
      switch (in.key()) {
        case "text", "font", "colour", "paper" -> texts.put(in.key(), name(in));
        case "width", "align", "length", "size", "fontSize" ->
            numbers.put(in.key(), List.of(number(in)));
        case "points", "stops", "axis", "dashes" ->
            numbers.put(in.key(), list(in, Scalars::number));
        default -> {
          if (in.parser().hasToken(JsonToken.VALUE_TRUE)) {
            texts.put(in.key(), "true");
          }
          in.skip();
        }
      }
    }

    private static double number(JsonInput in) throws IOException {
      return in.number().doubleValue();
    }

    double number(String key) {
      return numbers(key).stream().findFirst().orElse(0.0);
    }

    List<Double> numbers(String key) {
      return numbers.getOrDefault(key, List.of());
    }

    List<Spot> spots(String key) {
      return Spot.all(numbers(key).stream().mapToDouble(it -> it).toArray());
    }

    String text(String key) {
      return texts.getOrDefault(key, "");
    }

    boolean has(String key) {
      return texts.containsKey(key);
    }
  }

  private Optional<Backdrop> backdrop = Optional.empty();
  private List<Optional<List<Mark>>> nodes = List.of();
  private List<Optional<List<Mark>>> groups = List.of();
  private List<Optional<EdgeLook>> edges = List.of();

  void read(JsonInput in) throws IOException {
    Scalars scalars = new Scalars();
    List<Mark> caption = List.of();
    in.object("a look");
    while (in.nextField()) {
      switch (in.key()) {
        case "caption" -> caption = marks(in);
        case "nodes" -> nodes = optionals(in, LookParser::marks);
        case "groups" -> groups = optionals(in, LookParser::marks);
        case "edges" -> edges = optionals(in, LookParser::edge);
        default -> scalars.read(in);
      }
    }
    Optional<String> paper = Optional.of(scalars.text("paper")).filter(it -> !it.isEmpty());
    backdrop = Optional.of(new Backdrop(paper, scalars.number("fontSize"), caption));
  }

  Optional<Backdrop> backdrop() {
    return backdrop;
  }

  Optional<List<Mark>> ofNode(int index) {
    return index < nodes.size() ? nodes.get(index) : Optional.empty();
  }

  Optional<List<Mark>> ofGroup(int index) {
    return index < groups.size() ? groups.get(index) : Optional.empty();
  }

  Optional<EdgeLook> ofEdge(int index) {
    return index < edges.size() ? edges.get(index) : Optional.empty();
  }

  private static <T extends Object> List<Optional<T>> optionals(
      JsonInput in, JsonInput.Value<T> value) throws IOException {
    return list(in, it -> it.isNull() ? Optional.empty() : Optional.of(value.read(it)));
  }

  private static EdgeLook edge(JsonInput in) throws IOException {
    List<LineStyle> lines = List.of();
    List<EndLook> ends = List.of();
    List<List<Mark>> labels = List.of();
    in.object("the look of an edge");
    while (in.nextField()) {
      switch (in.key()) {
        case "lines" -> lines = list(in, LookParser::stroke);
        case "ends" -> ends = list(in, LookParser::end);
        case "labels" -> labels = list(in, LookParser::marks);
        default -> in.skip();
      }
    }
    if (ends.size() != 2) {
      throw in.error("the look of an edge needs two ends");
    }
    return new EdgeLook(lines, ends.get(0), ends.get(1), labels);
  }

  private static EndLook end(JsonInput in) throws IOException {
    Scalars scalars = new Scalars();
    List<Mark> marks = List.of();
    in.object("the end of an edge");
    while (in.nextField()) {
      if (in.key().equals("marks")) {
        marks = marks(in);
      } else {
        scalars.read(in);
      }
    }
    return new EndLook(marks, scalars.number("length"));
  }

  private static LineStyle stroke(JsonInput in) throws IOException {
    Scalars scalars = new Scalars();
    in.object("a stroke");
    while (in.nextField()) {
      scalars.read(in);
    }
    return new LineStyle(
        scalars.text("colour"), scalars.number("width"), scalars.numbers("dashes"));
  }

  private static List<Mark> marks(JsonInput in) throws IOException {
    return list(in, LookParser::mark);
  }

  private static Mark mark(JsonInput in) throws IOException {
    Scalars it = new Scalars();
    LineStyle stroke = LineStyle.NONE;
    List<String> colours = List.of();
    in.object("a mark");
    while (in.nextField()) {
      switch (in.key()) {
        case "stroke" -> stroke = stroke(in);
        case "fill" -> colours = list(in, FilmParser::name);
        default -> it.read(in);
      }
    }
    List<Spot> points = it.spots("points");
    if (points.isEmpty()) {
      throw in.error("a mark needs a point");
    }
    if (it.has("text")) {
      Font font = new Font(it.text("font"), it.has("bold"), it.has("italic"), it.text("colour"));
      return new Text(
          it.text("text"),
          points.get(0),
          it.number("align"),
          it.number("length"),
          it.number("size"),
          font);
    }
    List<Double> shares = it.numbers("stops");
    List<Fill.ColourStop> stops = new ArrayList<>();
    for (String colour : colours) {
      stops.add(
          new Fill.ColourStop(stops.size() < shares.size() ? shares.get(stops.size()) : 0, colour));
    }
    return new Shape(
        points, it.has("curved"), it.has("closed"), stroke, new Fill(stops, it.spots("axis")));
  }
}
