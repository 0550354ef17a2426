package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;

/**
 * What the lemma checks make of a trace.
 *
 * @param schedule the schedule whose promises were checked, if the trace names one of ours
 * @param complete whether the trace has its last line
 * @param totals the instances and the extreme of each statement that held, up to a failure
 * @param failure the first one, if there is any
 */
public record TraceVerdict(
    Optional<Schedule> schedule,
    boolean complete,
    List<Finding> totals,
    Optional<TraceFailure> failure) {
  /**
   * A statement that fails.
   *
   * @param line that of the trace, from 1
   * @param witness what refutes it, in the trace's numbers and coordinates
   */
  public record TraceFailure(Lemma lemma, int line, String witness) {
    /** Writes it as a JSON value. */
    public void writeTo(JsonGenerator json) throws IOException {
      json.writeStartObject();
      json.writeStringField("statement", lemma.statement());
      json.writeNumberField("line", line);
      json.writeStringField("witness", witness);
      json.writeEndObject();
    }

    @Override
    public String toString() {
      return lemma.title() + " fails on line " + line + ": " + witness;
    }
  }

  /** Tells whether all statements hold, as far as the trace goes. */
  public boolean holds() {
    return failure.isEmpty();
  }

  /** Writes the line that {@code lemmas --json} prints. */
  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 0)) {
      json.writeStartObject();
      json.writeBooleanField("holds", holds());
      json.writeBooleanField("complete", complete);
      if (schedule.isPresent()) {
        json.writeStringField("schedule", schedule.get().toString());
      }
      json.writeArrayFieldStart("statements");
      for (Finding total : totals) {
        json.writeStartObject();
        writeFields(total, schedule, json);
        json.writeEndObject();
      }
      json.writeEndArray();
      if (failure.isPresent()) {
        json.writeFieldName("failure");
        failure.get().writeTo(json);
      }
      json.writeEndObject();
    }
  }

  /** Writes a statement's totals into the open object. */
  public static void writeFields(Finding total, Optional<Schedule> schedule, JsonGenerator json)
      throws IOException {
    json.writeStringField("statement", total.lemma().statement());
    json.writeNumberField("instances", total.instances());
    json.writeNumberField("extreme", total.extreme());
    Optional<String> weaker = schedule.flatMap(total.lemma()::checkedInstead);
    if (weaker.isPresent()) {
      json.writeStringField("checkedInstead", weaker.get());
    }
  }
}
