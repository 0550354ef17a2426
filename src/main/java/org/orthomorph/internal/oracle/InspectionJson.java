package org.orthomorph.internal.oracle;

import static org.orthomorph.internal.io.JsonOutput.array;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.model.Id;
import org.orthomorph.oracle.Inspection;
import org.orthomorph.paper.Cell;
import org.orthomorph.paper.HalfEdge;

/** Writes an {@link Inspection}. */
public final class InspectionJson {
  private final JsonGenerator json;

  InspectionJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a whole document, and leaves the stream open. */
  public static void write(Inspection inspection, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 2)) {
      json.writeStartObject();
      json.writeStringField("format", "orthomorph-inspection");
      json.writeNumberField("version", 1);
      new InspectionJson(json).members(inspection);
      json.writeEndObject();
    }
  }

  /** Writes the keys into the open object. */
  void members(Inspection inspection) throws IOException {
    array(json, "faces", inspection.faces(), walk -> array(json, walk, this::halfEdge));
    array(json, "components", inspection.components(), this::component);
    array(json, "rotations", inspection.rotations(), ends -> two(ends.atSource(), ends.atTarget()));
    if (inspection.unified().isPresent()) {
      Inspection.Unified unified = inspection.unified().get();
      array(
          json,
          "segmentRotations",
          unified.segmentRotations(),
          edge -> array(json, edge, rotation -> json.writeNumber(rotation)));
      array(json, "nodeCells", unified.nodeCells(), this::cell);
      array(json, "bendCells", unified.bendCells(), edge -> array(json, edge, this::cell));
      array(json, "lrWires", unified.lrWires(), wire -> array(json, wire, this::crossing));
      array(json, "tbWires", unified.tbWires(), wire -> array(json, wire, this::crossing));
    }
  }

  private void halfEdge(HalfEdge half) throws IOException {
    json.writeStartObject();
    json.writeNumberField("edge", half.edge().index());
    json.writeBooleanField("forward", half.isForward());
    json.writeEndObject();
  }

  private void component(Inspection.ConnectedComponent component) throws IOException {
    json.writeStartObject();
    array(json, "nodes", component.nodes(), (Id id) -> DrawingJson.write(id, json));
    if (component.outerFace().isPresent()) {
      json.writeNumberField("outerFace", component.outerFace().getAsInt());
    }
    if (component.containingFace().isPresent()) {
      json.writeNumberField("containingFace", component.containingFace().getAsInt());
    }
    json.writeEndObject();
  }

  private void crossing(Inspection.WireCrossing crossing) throws IOException {
    json.writeStartObject();
    json.writeNumberField("edge", crossing.edge());
    json.writeNumberField("segment", crossing.segment());
    json.writeNumberField("spirality", crossing.spirality());
    json.writeEndObject();
  }

  private void cell(Cell cell) throws IOException {
    two(cell.column(), cell.row());
  }

  private void two(int first, int second) throws IOException {
    json.writeArray(new int[] {first, second}, 0, 2);
  }
}
