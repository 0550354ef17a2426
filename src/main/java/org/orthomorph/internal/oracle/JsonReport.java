package org.orthomorph.internal.oracle;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.io.MorphWriter;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.internal.trace.TraceVerdict;

/** A report as JSON, with a line for each case. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes a whole document, and leaves the stream open. */
  public static void write(Report report, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 2)) {
      json.writeStartObject();
      json.writeStringField("format", "orthomorph-crosscheck");
      json.writeNumberField("version", 1);
      words(json, "command", report.settings().command());
      json.writeBooleanField("passed", report.passed());
      json.writeObjectFieldStart("counts");
      for (Outcome outcome : Outcome.values()) {
        json.writeNumberField(outcome.toString(), report.count(outcome));
      }
      json.writeEndObject();
      if (!report.skipped().isEmpty()) {
        words(json, "skipped", report.skipped());
      }
      json.writeArrayFieldStart("cases");
      for (CaseResult result : report.results()) {
        write(result, report, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void write(CaseResult result, Report report, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", result.name());
    json.writeStringField("outcome", result.finding().outcome().toString());
    json.writeNumberField("milliseconds", result.millis());
    members(result.finding(), json);
    if (result.saved().isPresent()) {
      CaseResult.Saved saved = result.saved().get();
      json.writeObjectFieldStart("shrunk");
      json.writeStringField("folder", saved.folder().toString());
      json.writeNumberField("nodes", saved.nodes());
      json.writeNumberField("edges", saved.edges());
      json.writeNumberField("runs", saved.runs());
      json.writeBooleanField("minimal", saved.minimal());
      members(saved.finding(), json);
      words(json, "reproduce", report.rerun().apply(saved.folder()));
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void members(Discrepancy finding, JsonGenerator json) throws IOException {
    if (!finding.passed()) {
      json.writeStringField("message", finding.message());
    }
    if (finding.fault().isPresent()) {
      json.writeFieldName("fault");
      VerdictJson.write(finding.fault().get(), json);
    }
    if (finding.trace().isPresent()) {
      TraceVerdict trace = finding.trace().get();
      json.writeBooleanField("traceComplete", trace.complete());
      if (trace.failure().isPresent()) {
        json.writeFieldName("failure");
        trace.failure().get().writeTo(json);
      }
    }
    if (finding.comparison().isPresent()) {
      Discrepancy.Measures both = finding.comparison().get();
      json.writeNumberField("steps", both.theirs().steps());
      json.writeNumberField("peakComplexity", both.theirs().peakComplexity());
      json.writeBooleanField("proved", both.theirs().proved());
      json.writeBooleanField("rematched", both.theirs().rematched());
      json.writeNumberField("lowerBound", both.lowerBound());
      if (both.ours().isPresent()) {
        json.writeFieldName("reference");
        MorphWriter.write(both.ours().get(), json);
      }
    }
  }

  private static void words(JsonGenerator json, String key, List<String> words) throws IOException {
    json.writeFieldName(key);
    json.writeArray(words.toArray(new String[0]), 0, words.size());
  }
}
