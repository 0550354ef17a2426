package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.DataBlocks.numbers;
import static org.orthomorph.internal.render.DataBlocks.texts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orthomorph.internal.render.Sprite.Role;

/** Writes a film for the page. All its numbers are in thousandths, and the picture is centred. */
final class FilmData {
  private static final double THOUSAND = 1000;

  private FilmData() {}

  static void write(Reel reel, DataBlocks blocks) throws IOException {
    blocks.write(
        "film",
        json -> {
          numbers(json, "size", scaled(DoubleStream.of(reel.width(), reel.height())));
          texts(json, "scenes", reel.scenes());
          numbers(json, "milliseconds", scaled(reel.seconds().stream().mapToDouble(it -> it)));
          json.writeArrayFieldStart("sprites");
          for (Sprite sprite : reel.sprites()) {
            sprite(sprite, reel, json);
          }
          json.writeEndArray();
        });
  }

  private static void sprite(Sprite sprite, Reel reel, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("role", sprite.role().toString());
    json.writeNumberField("first", sprite.first());
    List<String> text = sprite.text();
    texts(json, "text", text);
    if (sprite.role() == Role.LABEL) {
      numbers(json, "widths", scaled(text.stream().mapToDouble(Lettering::width)));
      numbers(
          json,
          "baselines",
          scaled(
              IntStream.range(0, text.size())
                  .mapToDouble(i -> Lettering.baseline(i, text.size()))));
    }
    numbers(json, "fadeAt", scaled(sprite.opacity().stream().mapToDouble(Sprite.Fade::at)));
    numbers(json, "opacities", scaled(sprite.opacity().stream().mapToDouble(Sprite.Fade::opacity)));
    double middleX = (reel.xs().getMin() + reel.xs().getMax()) / 2;
    double middleY = (reel.ys().getMin() + reel.ys().getMax()) / 2;
    json.writeArrayFieldStart("poses");
    for (List<double[]> pose : sprite.poses()) {
      json.writeStartArray();
      for (double[] line : pose) {
        double[] centred = line.clone();
        for (int i = 0; i + 1 < line.length; i += 2) {
          centred[i] -= middleX;
          centred[i + 1] -= middleY;
        }
        json.writeArray(scaled(DoubleStream.of(centred)), 0, line.length);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static long[] scaled(DoubleStream values) {
    return values.mapToLong(value -> Math.round(THOUSAND * value)).toArray();
  }
}
