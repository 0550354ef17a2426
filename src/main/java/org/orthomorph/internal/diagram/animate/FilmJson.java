package org.orthomorph.internal.diagram.animate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramGroup;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Film.Edit;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.io.MorphWriter;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/** Writes a film as a morph with the further key "animation". {@link FilmParser} reads it. */
public final class FilmJson {
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private FilmJson() {}

  /** Writes a whole document, and leaves the stream open. */
  public static void write(Film film, OutputStream out) throws IOException {
    MorphWriter writer =
        new MorphWriter(out, film.morph().summary(), json -> animation(film, json));
    for (Step step : film.morph().steps()) {
      writer.write(step);
    }
    writer.finish();
  }

  private static void animation(Film film, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("animation");
    json.writeStringField("reflection", film.reflection().toString());
    edit("vanishing", film.vanishing(), json);
    edit("appearing", film.appearing(), json);
    lists("kept", film.kept(), json);
    names("rerouted", film.rerouted(), json);
    lists("boxes", film.boxes(), json);
    diagram("before", film.before(), json);
    diagram("after", film.after(), json);
    json.writeEndObject();
  }

  private static void edit(String key, Edit edit, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(key);
    names("nodes", edit.nodes(), json);
    names("edges", edit.edges(), json);
    json.writeEndObject();
  }

  private static void lists(String key, Map<?, List<Id>> lists, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<?, List<Id>> entry : lists.entrySet()) {
      names(key(String.valueOf(entry.getKey())), entry.getValue(), json);
    }
    json.writeEndObject();
  }

  /** JSON parsers refuse half a surrogate pair in a key, so there it is spelled out. */
  static String key(String name) {
    return LONE_SURROGATE
        .matcher(name)
        .replaceAll(it -> "\\\\u" + HexFormat.of().toHexDigits(it.group().charAt(0)));
  }

  private static void names(String key, List<?> names, JsonGenerator json) throws IOException {
    JsonOutput.array(json, key, names.stream().map(String::valueOf).toList(), json::writeString);
  }

  private static void groups(List<DiagramGroup> groups, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("groups");
    for (DiagramGroup group : groups) {
      json.writeStartObject();
      json.writeStringField("id", group.id().text());
      if (group.label().isPresent()) {
        json.writeStringField("label", group.label().get());
      }
      json.writeArrayFieldStart("frame");
      for (Point corner : Diagram.corners(group.frame())) {
        JsonOutput.number(json, corner.x());
        JsonOutput.number(json, corner.y());
      }
      json.writeEndArray();
      names("members", group.members(), json);
      names("ports", group.ports(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the boxes' centres and the whole routes as a drawing, and the rest beside it. */
  private static void diagram(String key, Diagram diagram, JsonGenerator json) throws IOException {
    List<Node> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    json.writeObjectFieldStart(key);
    json.writeArrayFieldStart("sizes");
    for (DiagramNode node : diagram.nodes()) {
      nodes.add(new Node(node.id(), node.box().centre(), node.label()));
      json.writeStartArray();
      JsonOutput.number(json, node.box().width());
      JsonOutput.number(json, node.box().height());
      json.writeEndArray();
    }
    json.writeEndArray();
    diagram
        .edges()
        .forEach(it -> edges.add(new Edge(it.id(), it.source(), it.target(), it.route())));
    List<DiagramEdge> all = diagram.edges();
    names(
        "arrowAtSource",
        all.stream().filter(DiagramEdge::arrowAtSource).map(DiagramEdge::name).toList(),
        json);
    names(
        "arrowAtTarget",
        all.stream().filter(DiagramEdge::arrowAtTarget).map(DiagramEdge::name).toList(),
        json);
    groups(diagram.groups(), json);
    LookJson.write(diagram, json);
    json.writeFieldName("drawing");
    DrawingJson.write(new Drawing(nodes, edges), json, InputLimits.MORPH);
    json.writeEndObject();
  }
}
