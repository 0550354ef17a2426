package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/** Writes a drawing with its wires, which a trace calls a scene. */
final class SceneWriter {

  private SceneWriter() {}

  static void write(WiredDrawing drawing, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("edges");
    for (DrawnEdge edge : drawing.edges()) {
      writePoints(edge.path(), json);
    }
    json.writeEndArray();
    for (WireFamily family : WireFamily.values()) {
      json.writeArrayFieldStart(Values.word(family));
      for (Wire wire : drawing.wires(family)) {
        json.writeStartObject();
        json.writeFieldName("points");
        writePoints(wire.path(), json);
        json.writeFieldName("levels");
        int[] spiralities = wire.links().stream().mapToInt(Link::spirality).toArray();
        json.writeArray(spiralities, 0, spiralities.length);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writePoints(OrthogonalPath path, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (GridPoint point : path.points()) {
      json.writeNumber(point.x());
      json.writeNumber(point.y());
    }
    json.writeEndArray();
  }
}
