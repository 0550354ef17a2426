package org.orthomorph.internal.diagram.animate;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramGroup;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Reads the value of "animation", as {@link FilmJson} writes it. */
public final class FilmParser {
  private static final String NAME = "\"animation\"";

  private FilmParser() {}

  /**
   * Returns the value under the cursor as text. Another program may use the same key, so what is in
   * it must not stop the reading of a morph.
   */
  public static String setAside(JsonInput in) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    JsonParser parser = in.parser();
    try (JsonGenerator json = JsonOutput.generator(text, 0)) {
      int depth = 0;
      do {
        if (in.isNumber()) {
          json.writeNumber(in.text());
        } else {
          json.copyCurrentEvent(parser);
        }
        depth += parser.currentToken().isStructStart() ? 1 : 0;
        depth -= parser.currentToken().isStructEnd() ? 1 : 0;
      } while (depth > 0 && parser.nextToken() != null);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  /**
   * Returns the film of a valid morph.
   *
   * @throws InputException if the text is not a film's, or not that of this morph
   */
  public static Film parse(String text, Morph morph) {
    Film film =
        JsonInput.parse(NAME, new StringReader(text), InputLimits.MORPH, in -> film(in, morph));
    if (morph.steps().isEmpty() || !morph.steps().stream().allMatch(step -> shows(step, film))) {
      throw new InputException(NAME + ": it does not describe these steps");
    }
    return film;
  }

  private static boolean shows(Step step, Film film) {
    Map<Id, List<Point>> from = Rectangles.polylines(step.from());
    Map<Id, List<Point>> to = Rectangles.polylines(step.to());
    for (List<Id> walk : film.kept().values()) {
      for (Id piece : walk) {
        if (!from.containsKey(piece)
            || from.get(piece).size() != to.getOrDefault(piece, List.of()).size()) {
          return false;
        }
      }
    }
    return film.kept().values().stream().noneMatch(List::isEmpty)
        && Rectangles.dented(step, film.boxes()).isEmpty()
        && film.commonNodes().stream()
            .allMatch(id -> film.boxes().containsKey(id) || step.from().indexOf(id) >= 0);
  }

  private static Film film(JsonInput in, Morph morph) throws IOException {
    Diagram before = null;
    Diagram after = null;
    Reflection reflection = Reflection.NONE;
    Map<String, List<Id>> kept = Map.of();
    List<String> rerouted = List.of();
    Map<String, List<Id>> boxes = Map.of();
    in.object("an animation");
    while (in.nextField()) {
      switch (in.key()) {
        case "before" -> before = diagram(in);
        case "after" -> after = diagram(in);
        case "reflection" -> reflection = reflection(in);
        case "kept" -> kept = lists(in);
        case "rerouted" -> rerouted = list(in, FilmParser::name);
        case "boxes" -> boxes = lists(in);
        default -> in.skip();
      }
    }
    if (before == null || after == null) {
      throw in.error("the diagrams \"before\" and \"after\" are missing");
    }
    return new Film(
        before,
        after,
        reflection,
        morph,
        byName(kept, before.edges().stream().map(DiagramEdge::name), name -> name),
        rerouted,
        byName(boxes, before.nodes().stream().map(DiagramNode::id), Id::of));
  }

  /** Replaces each key by the name for which it stands. */
  private static <T> Map<T, List<Id>> byName(
      Map<String, List<Id>> lists, Stream<T> names, Function<String, T> other) {
    Map<String, T> byKey = new HashMap<>();
    names.forEach(name -> byKey.put(FilmJson.key(String.valueOf(name)), name));
    Map<T, List<Id>> named = new LinkedHashMap<>();
    lists.forEach((key, list) -> named.put(byKey.getOrDefault(key, other.apply(key)), list));
    return named;
  }

  private static Reflection reflection(JsonInput in) throws IOException {
    for (Reflection reflection : Reflection.values()) {
      if (reflection.toString().equals(in.text())) {
        return reflection;
      }
    }
    throw in.unexpected("one of " + List.of(Reflection.values()));
  }

  private static Diagram diagram(JsonInput in) throws IOException {
    Drawing drawing = new Drawing(List.of(), List.of());
    List<List<Rational>> sizes = List.of();
    Set<String> atSource = Set.of();
    Set<String> atTarget = Set.of();
    List<DiagramGroup> groups = List.of();
    LookParser look = new LookParser();
    in.object("a diagram");
    while (in.nextField()) {
      switch (in.key()) {
        case "drawing" -> drawing = DrawingJson.read(in);
        case "groups" -> groups = list(in, FilmParser::group);
        case "look" -> look.read(in);
        case "sizes" -> sizes = list(in, size -> list(size, JsonInput::number));
        case "arrowAtSource" -> atSource = Set.copyOf(list(in, FilmParser::name));
        case "arrowAtTarget" -> atTarget = Set.copyOf(list(in, FilmParser::name));
        default -> in.skip();
      }
    }
    if (sizes.size() != drawing.nodes().size()
        || sizes.stream().anyMatch(it -> it.size() != 2 || it.get(0).min(it.get(1)).signum() < 0)
        || drawing.edges().stream().anyMatch(edge -> edge.bends().size() < 2)) {
      throw in.error("each node needs a width and a height, and each edge two ports");
    }
    List<DiagramNode> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      List<Rational> size = sizes.get(nodes.size());
      nodes.add(
          new DiagramNode(
              node.id(),
              node.label(),
              NodeBox.around(node.position(), size.get(0), size.get(1)),
              look.ofNode(nodes.size())));
    }
    List<DiagramEdge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      edges.add(
          new DiagramEdge(
              edge.id(),
              edge.source(),
              edge.target(),
              edge.bends(),
              atSource.contains(edge.name()),
              atTarget.contains(edge.name()),
              look.ofEdge(edges.size())));
    }
    List<DiagramGroup> framed = new ArrayList<>();
    for (DiagramGroup it : groups) {
      framed.add(
          new DiagramGroup(
              it.id(),
              it.label(),
              it.frame(),
              it.members(),
              it.ports(),
              look.ofGroup(framed.size())));
    }
    return new Diagram(nodes, edges, framed, look.backdrop());
  }

  private static DiagramGroup group(JsonInput in) throws IOException {
    Optional<String> id = Optional.empty();
    Optional<String> label = Optional.empty();
    List<Rational> frame = List.of();
    Map<String, List<Id>> lists = new HashMap<>();
    in.object("a group");
    while (in.nextField()) {
      switch (in.key()) {
        case "id" -> id = Optional.of(name(in));
        case "label" -> label = Optional.of(name(in));
        case "frame" -> frame = list(in, JsonInput::number);
        case "members", "ports" -> lists.put(in.key(), list(in, it -> Id.of(name(it))));
        default -> in.skip();
      }
    }
    if (id.isEmpty() || frame.size() != 4) {
      throw in.error("a group needs an id, and a frame of four numbers");
    }
    return new DiagramGroup(
        Id.of(id.get()),
        label,
        NodeBox.hull(
            List.of(new Point(frame.get(0), frame.get(1)), new Point(frame.get(2), frame.get(3)))),
        lists.getOrDefault("members", List.of()),
        lists.getOrDefault("ports", List.of()),
        Optional.empty());
  }

  private static Map<String, List<Id>> lists(JsonInput in) throws IOException {
    Map<String, List<Id>> lists = new LinkedHashMap<>();
    in.object("a table of ids");
    while (in.nextField()) {
      lists.put(in.key(), list(in, id -> Id.of(name(id))));
    }
    return lists;
  }

  static String name(JsonInput in) throws IOException {
    if (!in.isString() && !in.isNumber()) {
      throw in.unexpected("an id");
    }
    return in.text();
  }

  static <T> List<T> list(JsonInput in, JsonInput.Value<T> element) throws IOException {
    List<T> list = new ArrayList<>();
    in.array();
    while (in.nextElement()) {
      list.add(element.read(in));
    }
    return list;
  }
}
