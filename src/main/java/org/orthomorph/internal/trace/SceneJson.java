package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/** A scene as a trace holds it. */
public final class SceneJson {
  private static final int LARGEST_COORDINATE = 1 << 30;

  private SceneJson() {}

  static void write(Scene scene, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("edges");
    for (Polyline edge : scene.edges()) {
      writePoints(edge, json);
    }
    json.writeEndArray();
    for (Family family : Family.values()) {
      json.writeArrayFieldStart(TraceEvent.word(family));
      for (Polyline wire : scene.wires(family)) {
        json.writeStartObject();
        json.writeFieldName("points");
        writePoints(wire, json);
        json.writeFieldName("levels");
        json.writeArray(wire.levels(), 0, wire.segments());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writePoints(Polyline path, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < path.size(); i++) {
      json.writeNumber(path.x(i));
      json.writeNumber(path.y(i));
    }
    json.writeEndArray();
  }

  static Scene read(JsonInput in) throws IOException {
    List<Polyline> edges = List.of();
    List<Polyline> lrWires = List.of();
    List<Polyline> tbWires = List.of();
    in.object("a scene");
    while (in.nextField()) {
      switch (in.key()) {
        case "edges" -> edges = Values.list(in, SceneJson::readPoints);
        case "lr" -> lrWires = Values.list(in, SceneJson::readWire);
        case "tb" -> tbWires = Values.list(in, SceneJson::readWire);
        default -> in.skip();
      }
    }
    return new Scene(edges, lrWires, tbWires);
  }

  /** The levels follow from the points, so they are not read. */
  private static Polyline readWire(JsonInput in) throws IOException {
    Polyline wire = null;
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

  private static Polyline readPoints(JsonInput in) throws IOException {
    IntList coordinates = new IntList();
    in.array();
    while (in.nextElement()) {
      coordinates.add(Values.integer(in, 0, LARGEST_COORDINATE));
    }
    if (coordinates.size() < 4 || coordinates.size() % 2 != 0) {
      throw in.error("a polyline needs an x and a y for each of two or more points");
    }
    return Polyline.of(coordinates.toArray());
  }
}
