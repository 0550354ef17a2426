package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.PairTurn;
import org.orthomorph.model.Point;
import org.orthomorph.model.Verdict;

/** Verdicts and their faults as JSON. */
public final class VerdictJson {
  private VerdictJson() {}

  /** Writes the line that {@code verify --json} prints. */
  public static void write(Verdict verdict, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 0)) {
      json.writeStartObject();
      json.writeBooleanField("valid", verdict.valid());
      if (verdict.fault().isPresent()) {
        json.writeFieldName("fault");
        write(verdict.fault().get(), json);
      } else {
        json.writeNumberField("steps", verdict.steps());
        json.writeNumberField("peakComplexity", verdict.peakComplexity());
        json.writeBooleanField("proved", verdict.proved());
        json.writeBooleanField("rematched", verdict.rematched());
      }
      if (verdict.lowerBound().isPresent()) {
        write(verdict.lowerBound().get(), json);
      }
      json.writeEndObject();
    }
  }

  private static void write(LowerBound bound, JsonGenerator json) throws IOException {
    json.writeNumberField("lowerBound", bound.steps());
    json.writeBooleanField("lowerBoundAllPairs", bound.allPairs());
    json.writeArrayFieldStart("lowerBoundWitness");
    for (PairTurn turn : bound.witness()) {
      json.writeStartObject();
      json.writeArrayFieldStart("nodes");
      json.writeString(turn.from().text());
      json.writeString(turn.to().text());
      json.writeEndArray();
      point("before", turn.before(), json);
      point("after", turn.after(), json);
      json.writeObjectFieldStart("halfTurns");
      json.writeNumberField("atLeast", turn.atLeast());
      json.writeNumberField("atMost", turn.atMost());
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void point(String key, Point point, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(key);
    JsonOutput.coordinates(json, point);
    json.writeEndObject();
  }

  /** Writes the line that {@code check --json} prints for one drawing or for a pair. */
  public static void writeCheck(boolean pair, Optional<Fault> fault, OutputStream out)
      throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 0)) {
      json.writeStartObject();
      json.writeBooleanField("valid", fault.isEmpty());
      if (pair) {
        json.writeBooleanField("equivalent", fault.isEmpty());
      }
      if (fault.isPresent()) {
        json.writeFieldName("fault");
        write(fault.get(), json);
      }
      json.writeEndObject();
    }
  }

  /** Writes a fault as a value. A step, time or point that it lacks is left out. */
  public static void write(Fault fault, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", fault.kind());
    if (fault.step().isPresent()) {
      json.writeNumberField("step", fault.step().getAsInt());
    }
    if (fault.time().isPresent()) {
      json.writeFieldName("time");
      JsonOutput.number(json, fault.time().get());
    }
    json.writeArrayFieldStart("elements");
    for (Element element : fault.elements()) {
      json.writeString(element.name());
    }
    json.writeEndArray();
    // A name alone is ambiguous: a node and an edge may share it, and so may edges without ids.
    json.writeArrayFieldStart("paths");
    for (Element element : fault.elements()) {
      json.writeString((element.isNode() ? "nodes[" : "edges[") + element.index() + "]");
    }
    json.writeEndArray();
    if (fault.point().isPresent()) {
      point("point", fault.point().get(), json);
    }
    json.writeStringField("message", fault.message());
    json.writeEndObject();
  }
}
