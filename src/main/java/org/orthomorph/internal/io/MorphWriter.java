package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/** Writes a morph step by step, with a line for each key frame. */
public final class MorphWriter {
  private final JsonGenerator json;

  /** Writes further top-level keys. */
  public interface FurtherKeys {
    void write(JsonGenerator json) throws IOException;
  }

  /** Writes and flushes all that comes before the first step. */
  public MorphWriter(OutputStream out, Optional<Summary> summary) throws IOException {
    this(out, summary, json -> {});
  }

  /** Does the same, with further keys after the summary. */
  public MorphWriter(OutputStream out, Optional<Summary> summary, FurtherKeys further)
      throws IOException {
    json = JsonOutput.generator(new LimitedOutput(out, InputLimits.MORPH), 3);
    json.writeStartObject();
    json.writeStringField("format", MorphJson.FORMAT);
    json.writeNumberField("version", MorphJson.VERSION);
    if (summary.isPresent()) {
      json.writeFieldName("summary");
      write(summary.get(), json);
    }
    further.write(json);
    json.writeArrayFieldStart("steps");
    json.flush();
  }

  /** Writes a summary as a value. */
  public static void write(Summary summary, JsonGenerator json) throws IOException {
    json.writeStartObject();
    String schedule =
        summary.ownSchedule() ? MorphJson.OWN_SCHEDULE : summary.schedule().toString();
    json.writeStringField(
        "schedule",
        summary.shortcut() || summary.method() == MorphMethod.CHORDS
            ? MorphJson.NO_SCHEDULE
            : schedule);
    if (!summary.shortcut()) {
      json.writeStringField("method", summary.method().toString());
    }
    json.writeNumberField("steps", summary.steps());
    json.writeNumberField("spirality", summary.spirality());
    json.writeNumberField("complexity", summary.complexity());
    json.writeNumberField("peakComplexity", summary.peakComplexity());
    if (summary.lowerBound().isPresent()) {
      LowerBound bound = summary.lowerBound().get();
      json.writeNumberField("lowerBound", bound.steps());
      if (!bound.allPairs()) {
        json.writeBooleanField("lowerBoundAllPairs", false);
      }
    }
    json.writeEndObject();
  }

  /** Writes the next step. */
  public void write(Step step) throws IOException {
    json.writeStartObject();
    json.writeFieldName("from");
    DrawingJson.write(step.from(), json, InputLimits.MORPH);
    json.writeFieldName("to");
    DrawingJson.write(step.to(), json, InputLimits.MORPH);
    json.writeEndObject();
  }

  /** Ends the document and flushes the stream, which stays open. */
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.close();
  }
}
