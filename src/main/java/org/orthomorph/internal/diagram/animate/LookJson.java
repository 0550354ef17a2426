package org.orthomorph.internal.diagram.animate;

import static org.orthomorph.internal.io.JsonOutput.array;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.io.JsonOutput;

/** Writes the key "look" of a film's diagram. {@link LookParser} reads it. */
final class LookJson {
  private final JsonGenerator json;

  private LookJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(Diagram diagram, JsonGenerator json) throws IOException {
    if (diagram.backdrop().isPresent()) {
      new LookJson(json).look(diagram, diagram.backdrop().get());
    }
  }

  private void look(Diagram diagram, Backdrop backdrop) throws IOException {
    json.writeObjectFieldStart("look");
    if (backdrop.paper().isPresent()) {
      json.writeStringField("paper", backdrop.paper().get());
    }
    number("fontSize", backdrop.fontSize());
    array(json, "caption", backdrop.caption(), this::mark);
    array(json, "nodes", diagram.nodes(), node -> orNull(node.look(), this::marks));
    array(json, "groups", diagram.groups(), group -> orNull(group.look(), this::marks));
    array(json, "edges", diagram.edges(), edge -> orNull(edge.look(), this::edge));
    json.writeEndObject();
  }

  private void edge(EdgeLook look) throws IOException {
    json.writeStartObject();
    array(json, "lines", look.lines(), this::stroke);
    array(json, "ends", List.of(look.atSource(), look.atTarget()), this::end);
    array(json, "labels", look.labels(), this::marks);
    json.writeEndObject();
  }

  private void end(EndLook end) throws IOException {
    json.writeStartObject();
    number("length", end.length());
    array(json, "marks", end.marks(), this::mark);
    json.writeEndObject();
  }

  private void marks(List<Mark> marks) throws IOException {
    array(json, marks, this::mark);
  }

  private void mark(Mark mark) throws IOException {
    json.writeStartObject();
    array(json, "points", mark.points(), this::spot);
    if (mark instanceof Shape shape) {
      flag("curved", shape.curved());
      flag("closed", shape.closed());
      json.writeFieldName("stroke");
      stroke(shape.stroke());
      array(json, "fill", shape.fill().stops(), stop -> json.writeString(stop.colour()));
      if (shape.fill().isGradient()) {
        array(json, "stops", shape.fill().stops(), stop -> number(stop.share()));
        array(json, "axis", shape.fill().axis(), this::spot);
      }
    } else if (mark instanceof Text text) {
      json.writeStringField("text", text.text());
      number("align", text.align());
      number("length", text.length());
      number("size", text.size());
      json.writeStringField("font", text.font().family());
      flag("bold", text.font().bold());
      flag("italic", text.font().italic());
      json.writeStringField("colour", text.font().colour());
    }
    json.writeEndObject();
  }

  private void stroke(LineStyle stroke) throws IOException {
    json.writeStartObject();
    json.writeStringField("colour", stroke.colour());
    number("width", stroke.width());
    if (!stroke.dashes().isEmpty()) {
      array(json, "dashes", stroke.dashes(), this::number);
    }
    json.writeEndObject();
  }

  private void spot(Spot spot) throws IOException {
    number(spot.x());
    number(spot.y());
  }

  private void flag(String key, boolean isSet) throws IOException {
    if (isSet) {
      json.writeBooleanField(key, true);
    }
  }

  private void number(String key, double value) throws IOException {
    json.writeFieldName(key);
    number(value);
  }

  private void number(double value) throws IOException {
    json.writeNumber(Spot.decimal(value));
  }

  private <T extends Object> void orNull(Optional<T> value, JsonOutput.ItemWriter<T> writing)
      throws IOException {
    if (value.isPresent()) {
      writing.write(value.get());
    } else {
      json.writeNull();
    }
  }
}
