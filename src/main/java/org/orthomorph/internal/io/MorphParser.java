package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/** Reads one morph. Only "steps" is required, and an odd value elsewhere counts as absent. */
final class MorphParser {
  private final JsonInput in;
  private final Consumer<Step> steps;
  private final MorphJson.AnimationReader animation;
  private @Nullable String format;
  private @Nullable InputException tooNew;

  MorphParser(JsonInput in, Consumer<Step> steps, MorphJson.AnimationReader animation) {
    this.animation = animation;
    this.in = in;
    this.steps = steps;
  }

  Optional<Summary> morph() throws IOException {
    Optional<Summary> summary = Optional.empty();
    boolean hasSteps = false;
    boolean hasNodes = false;
    in.object("a morph");
    while (in.nextField()) {
      hasSteps |= in.key().equals("steps");
      hasNodes |= in.key().equals("nodes");
      switch (in.key()) {
        case "format" -> format = scalar();
        case "version" -> version();
        case "summary" -> summary = summary();
        case "steps" -> steps();
        case "animation" -> animation.read(in);
        default -> in.skip();
      }
    }
    refuseNewerVersion();
    if (!hasSteps) {
      String found = hasNodes ? "this is a drawing" : "this is not a morph";
      if ("orthomorph-trace".equals(format)) {
        found = "this is a trace";
      }
      throw in.error(found + "; a morph has \"steps\"");
    }
    return summary;
  }

  private void version() throws IOException {
    Rational version;
    try {
      version = Numbers.parse(scalar());
    } catch (NumberFormatException e) {
      return;
    }
    if (version.compareTo(Rational.of(MorphJson.VERSION)) > 0) {
      tooNew =
          in.error(
              "the morph has version %s, and this release reads up to version %s; use a newer orthomorph"
                  .formatted(in.text(), MorphJson.VERSION));
    }
  }

  /** A program that names a format of its own also numbers its own versions. */
  private void refuseNewerVersion() {
    InputException refusal = tooNew;
    if (refusal != null && (format == null || format.equals(MorphJson.FORMAT))) {
      throw refusal;
    }
  }

  private void steps() throws IOException {
    refuseNewerVersion();
    in.array();
    while (in.nextElement()) {
      steps.accept(step());
    }
  }

  private Step step() throws IOException {
    Drawing from = null;
    Drawing to = null;
    in.object("a step");
    while (in.nextField()) {
      switch (in.key()) {
        case "from" -> from = DrawingParser.read(in);
        case "to" -> to = DrawingParser.read(in);
        default -> in.skip();
      }
    }
    if (from == null || to == null) {
      throw in.error("the step has no \"" + (from == null ? "from" : "to") + "\"");
    }
    return new Step(from, to);
  }

  private Optional<Summary> summary() throws IOException {
    if (!in.parser().isExpectedStartObjectToken()) {
      in.skip();
      return Optional.empty();
    }
    Map<String, String> values = new HashMap<>();
    while (in.nextField()) {
      values.put(in.key(), in.parser().hasToken(JsonToken.VALUE_FALSE) ? "false" : scalar());
    }
    if (MorphMethod.CHORDS.toString().equals(values.get("method"))) {
      return summary(Schedule.FUSED, false, values).map(it -> it.withMethod(MorphMethod.CHORDS));
    }
    if (MorphJson.NO_SCHEDULE.equals(values.get("schedule"))) {
      return summary(Schedule.FUSED, true, values);
    }
    if (MorphJson.OWN_SCHEDULE.equals(values.get("schedule"))) {
      return summary(Schedule.FUSED, false, values).map(Summary::ofOwnSchedule);
    }
    for (Schedule schedule : Schedule.values()) {
      if (schedule.toString().equals(values.get("schedule"))) {
        return summary(schedule, false, values);
      }
    }
    return Optional.empty();
  }

  private static Optional<Summary> summary(
      Schedule schedule, boolean shortcut, Map<String, String> values) {
    try {
      return Optional.of(
          new Summary(
              schedule,
              count(values, "steps"),
              count(values, "spirality"),
              count(values, "complexity"),
              count(values, "peakComplexity"),
              shortcut,
              lowerBound(values)));
    } catch (NumberFormatException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  private static Optional<LowerBound> lowerBound(Map<String, String> values) {
    boolean allPairs = !"false".equals(values.get("lowerBoundAllPairs"));
    try {
      return Optional.of(new LowerBound(count(values, "lowerBound"), List.of(), allPairs));
    } catch (NumberFormatException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  private static int count(Map<String, String> values, String key) {
    Rational value = Numbers.parse(values.getOrDefault(key, ""));
    if (!value.isInteger()) {
      throw new ArithmeticException(key + " is not an integer");
    }
    return value.numerator().intValueExact();
  }

  /** Returns the text of a string or a number, and passes over any other value. */
  private String scalar() throws IOException {
    String text = in.isString() || in.isNumber() ? in.text() : "";
    in.skip();
    return text;
  }
}
