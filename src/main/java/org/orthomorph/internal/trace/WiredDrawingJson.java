package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/** A drawing with its wires, which a trace calls a scene. It need not be well formed. */
final class WiredDrawingJson {
  private static final int LARGEST_COORDINATE = 1 << 30;

  private WiredDrawingJson() {}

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

  static WiredDrawing read(JsonInput in, Graph graph) throws IOException {
    List<OrthogonalPath> edges = List.of();
    List<OrthogonalPath> lrWires = List.of();
    List<OrthogonalPath> tbWires = List.of();
    in.object("a scene");
    while (in.nextField()) {
      switch (in.key()) {
        case "edges" -> edges = Values.list(in, WiredDrawingJson::readPoints);
        case "lr" -> lrWires = Values.list(in, WiredDrawingJson::readWire);
        case "tb" -> tbWires = Values.list(in, WiredDrawingJson::readWire);
        default -> in.skip();
      }
    }
    if (edges.size() != graph.edges().size()) {
      throw in.error("the scene does not have the header's " + graph.edges().size() + " edges");
    }
    return WiredDrawing.of(graph, edges, lrWires, tbWires);
  }

  /** The spiralities follow from the points, so they are not read. */
  private static OrthogonalPath readWire(JsonInput in) throws IOException {
    OrthogonalPath wire = null;
    in.object("a wire");
    while (in.nextField()) {
      if (in.key().equals("points")) {
        wire = readPoints(in);
      } else {
        in.skip();
      }
    }
    return Values.required(in, "points", wire);
  }

  private static OrthogonalPath readPoints(JsonInput in) throws IOException {
    List<Integer> coordinates =
        Values.list(in, each -> Values.integer(each, 0, LARGEST_COORDINATE));
    if (coordinates.size() < 4 || coordinates.size() % 2 != 0) {
      throw in.error("a polyline needs an x and a y for each of two or more points");
    }
    return OrthogonalPath.of(coordinates.stream().mapToInt(Integer::intValue).toArray());
  }
}
