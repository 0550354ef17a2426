package org.orthomorph.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;

/** One line of the input of {@code batch}. Its keys come in any order; unknown ones are ignored. */
final class BatchRequest {
  private final String name;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Boolean> switches = new HashMap<>();
  private final Map<String, Drawing> drawings = new HashMap<>();
  private @Nullable Morph morph;

  private BatchRequest(String name) {
    this.name = name;
  }

  static BatchRequest read(String name, InputStream line) {
    return JsonInput.parse(
        name,
        InputText.reader(name, line, InputLimits.MORPH),
        InputLimits.MORPH,
        new BatchRequest(name)::members);
  }

  private BatchRequest members(JsonInput in) throws IOException {
    in.object("a request");
    while (in.nextField()) {
      String key = in.key();
      switch (in.isNull() ? "" : key) {
        case "command", "trace", "schedule" -> {
          if (!in.isString()) {
            throw in.unexpected("a string");
          }
          texts.put(key, in.text());
        }
        case "asListed", "doubles" -> {
          if (!in.parser().currentToken().isBoolean()) {
            throw in.unexpected("true or false");
          }
          switches.put(key, in.parser().getBooleanValue());
        }
        case "source", "target" -> drawings.put(key, readDrawing(in));
        case "morph" -> {
          List<Step> steps = new ArrayList<>();
          MorphJson.read(in, steps::add);
          morph = new Morph(steps);
        }
        default -> in.skip();
      }
    }
    return this;
  }

  /** A request may hold a morph's long numbers, but its drawings keep to their own limit. */
  private static Drawing readDrawing(JsonInput in) throws IOException {
    InputLimits limits = InputLimits.DRAWING;
    return DrawingJson.read(in)
        .mapPoints(
            point -> {
              if (!Numbers.fits(point.x(), limits) || !Numbers.fits(point.y(), limits)) {
                throw in.error("a coordinate is past the limit of " + limits.digits() + " digits");
              }
              return point;
            });
  }

  String command() {
    return required("command", text("command"));
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(texts.get(key));
  }

  boolean isOn(String key) {
    return switches.getOrDefault(key, false);
  }

  Optional<Drawing> drawing(String key) {
    return Optional.ofNullable(drawings.get(key));
  }

  Drawing source() {
    return required("source", drawing("source"));
  }

  Drawing target() {
    return required("target", drawing("target"));
  }

  Morph morph() {
    return required("morph", Optional.ofNullable(morph));
  }

  InputException error(String cause) {
    return new InputException(name + ": " + cause);
  }

  private <T extends Object> T required(String key, Optional<T> value) {
    return value.orElseThrow(() -> error("it has no \"" + key + "\""));
  }
}
