package org.orthomorph.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** Our own format for a drawing. Readers throw {@link org.orthomorph.model.InputException}. */
public final class DrawingJson {
  private DrawingJson() {}

  /** Reads a file that is known to be in our format. */
  public static Drawing read(Path file) {
    return parse(file.toString(), InputText.read(file));
  }

  /** Parses decoded text; the name is for messages. */
  public static Drawing parse(String name, String text) {
    return JsonInput.parse(name, new StringReader(text), InputLimits.DRAWING, DrawingParser::read);
  }

  /** Reads a drawing that is a value within a larger document. */
  public static Drawing read(JsonInput in) throws IOException {
    return DrawingParser.read(in);
  }

  /** Writes a file atomically. */
  public static void write(Drawing drawing, Path file) {
    AtomicFile.write(file, out -> write(drawing, out));
  }

  /** Writes a whole document, with a line for each node and edge, and leaves the stream open. */
  public static void write(Drawing drawing, OutputStream out) throws IOException {
    try (JsonGenerator json =
        JsonOutput.generator(new LimitedOutput(out, InputLimits.DRAWING), 2)) {
      write(drawing, json, InputLimits.DRAWING);
    }
  }

  /** Returns a whole document. */
  public static String text(Drawing drawing) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(drawing, out);
    } catch (IOException e) {
      throw FileErrors.writing("the drawing", e);
    }
    return out.toString(UTF_8);
  }

  /** Writes a drawing as a value within a larger document, which must keep to these limits. */
  public static void write(Drawing drawing, JsonGenerator json, InputLimits limits)
      throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("nodes");
    for (Node node : drawing.nodes()) {
      json.writeStartObject();
      id(json, "id", node.id());
      coordinates(json, node.position(), limits);
      if (node.label().isPresent()) {
        json.writeStringField("label", node.label().get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (Edge edge : drawing.edges()) {
      edge(json, edge, limits);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void edge(JsonGenerator json, Edge edge, InputLimits limits) throws IOException {
    json.writeStartObject();
    if (edge.id().isPresent()) {
      id(json, "id", edge.id().get());
    }
    id(json, "source", edge.source());
    id(json, "target", edge.target());
    json.writeArrayFieldStart("bends");
    for (Point bend : edge.bends()) {
      json.writeStartObject();
      coordinates(json, bend, limits);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void id(JsonGenerator json, String key, Id id) throws IOException {
    json.writeFieldName(key);
    write(id, json);
  }

  /** Writes an id as a value. */
  public static void write(Id id, JsonGenerator json) throws IOException {
    // An integer with more digits than a reader takes is the same id when written as a string.
    if (id.isInteger() && id.text().length() <= InputLimits.DRAWING.digits()) {
      json.writeNumber(id.text());
    } else {
      json.writeString(id.text());
    }
  }

  private static void coordinates(JsonGenerator json, Point point, InputLimits limits)
      throws IOException {
    if (!Numbers.fits(point.x(), limits) || !Numbers.fits(point.y(), limits)) {
      throw new IOException("a coordinate is past the limit of " + limits.digits() + " digits");
    }
    JsonOutput.coordinates(json, point);
  }
}
