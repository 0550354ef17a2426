package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.DataBlocks.texts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Sprite.Fade;

/** Writes a film for the page. Its types are in film.js. */
final class FilmData {
  private final Reel reel;
  private final JsonGenerator json;

  private FilmData(Reel reel, JsonGenerator json) {
    this.reel = reel;
    this.json = json;
  }

  static void write(Reel reel, DataBlocks blocks) throws IOException {
    blocks.write("film", json -> new FilmData(reel, json).film());
  }

  private void film() throws IOException {
    int last = reel.scenes().size();
    json.writeStringField("paper", reel.paper().orElse(Colours.NONE));
    texts(json, "scenes", reel.scenes());
    numbers("seconds", reel.seconds().stream());
    areas("views", reel.views());
    areas("ends", Stream.of(0, last).map(key -> Reel.hull(reel.sprites(), key, last)).toList());
    json.writeArrayFieldStart("sprites");
    for (Sprite sprite : reel.sprites()) {
      sprite(sprite);
    }
    json.writeEndArray();
  }

  private void areas(String key, List<Area> areas) throws IOException {
    json.writeArrayFieldStart(key);
    for (Area area : areas) {
      numbers(Stream.of(area.centre().x(), area.centre().y(), area.width(), area.height()));
    }
    json.writeEndArray();
  }

  private void sprite(Sprite sprite) throws IOException {
    json.writeStartObject();
    json.writeStringField("role", sprite.role().toString());
    json.writeNumberField("first", sprite.first());
    numbers("fadeAt", sprite.opacity().stream().map(Fade::at));
    numbers("opacities", sprite.opacity().stream().map(Fade::opacity));
    if (sprite.style() instanceof Text text) {
      text(text);
    } else if (sprite.style() instanceof Shape shape) {
      shape(shape);
    }
    json.writeArrayFieldStart("poses");
    for (List<Mark> pose : sprite.poses()) {
      json.writeStartArray();
      for (Mark mark : pose) {
        numbers(
            Stream.concat(
                coordinates(mark.points()),
                mark instanceof Text text ? Stream.of(text.size()) : Stream.empty()));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void text(Text text) throws IOException {
    Font font = text.font();
    json.writeObjectFieldStart("text");
    json.writeStringField("line", Texts.visible(text.text()));
    json.writeStringField(
        "align", List.of("left", "center", "right").get((int) (2 * text.align())));
    json.writeStringField(
        "emphasis", (font.italic() ? "italic " : "") + (font.bold() ? "bold " : ""));
    json.writeStringField("families", font.families());
    json.writeStringField("colour", reel.colour(font.colour()));
    if (font.family().isEmpty()) {
      json.writeFieldName("length");
      json.writeNumber(Spot.decimal(text.length()));
    }
    json.writeEndObject();
  }

  private void shape(Shape shape) throws IOException {
    json.writeObjectFieldStart("shape");
    json.writeBooleanField("curved", shape.curved());
    json.writeBooleanField("closed", shape.closed());
    json.writeStringField("stroke", reel.colour(shape.stroke().colour()));
    json.writeFieldName("width");
    json.writeNumber(Spot.decimal(shape.stroke().width()));
    numbers("dashes", shape.stroke().dashes().stream());
    texts(json, "fill", shape.fill().stops().stream().map(it -> reel.colour(it.colour())).toList());
    numbers("stops", shape.fill().stops().stream().map(Fill.ColourStop::share));
    numbers("axis", coordinates(shape.fill().axis()));
    json.writeEndObject();
  }

  private static Stream<Double> coordinates(List<Spot> points) {
    return points.stream().flatMap(point -> Stream.of(point.x(), point.y()));
  }

  private void numbers(String key, Stream<Double> values) throws IOException {
    json.writeFieldName(key);
    numbers(values);
  }

  private void numbers(Stream<Double> values) throws IOException {
    json.writeStartArray();
    for (double value : values.toList()) {
      json.writeNumber(Texts.decimal(value, 2));
    }
    json.writeEndArray();
  }
}
