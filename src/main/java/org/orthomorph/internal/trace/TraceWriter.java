package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/**
 * Streams a trace. Give it to {@link TracedChecks}, or let it observe a morph itself for a trace
 * without verdicts. A failure to write is an {@link UncheckedIOException}.
 */
public final class TraceWriter implements MorphObserver, AutoCloseable {
  private interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private final OutputStream out;
  private final Optional<Schedule> schedule;
  private final List<String> names;
  private boolean started;
  private int operations;

  /** Takes the names of the source's nodes, in its order, or no names. */
  public TraceWriter(OutputStream out, Schedule schedule, List<String> names) {
    this(out, Optional.of(schedule), names);
  }

  TraceWriter(OutputStream out, Optional<Schedule> schedule, List<String> names) {
    this.out = out;
    this.schedule = schedule;
    this.names = List.copyOf(names);
  }

  /** Writes the first line. */
  void start(Graph graph) {
    started = true;
    line(
        json -> {
          json.writeStringField("format", TraceHeader.FORMAT);
          json.writeNumberField("version", TraceHeader.VERSION);
          if (schedule.isPresent()) {
            json.writeStringField("schedule", schedule.get().toString());
          }
          json.writeNumberField("vertices", graph.vertices().size());
          json.writeFieldName("names");
          json.writeArray(names.toArray(new String[0]), 0, names.size());
          json.writeArrayFieldStart("edges");
          for (GraphEdge edge : graph.edges()) {
            json.writeArray(new int[] {edge.first().index(), edge.second().index()}, 0, 2);
          }
          json.writeEndArray();
        });
  }

  /** Writes a later line. */
  public void write(TraceEvent event) {
    line(
        json -> {
          json.writeStringField("event", Values.word(event.kind()));
          if (event.kind() == Kind.OPERATION || event.kind() == Kind.STEP) {
            json.writeNumberField("number", event.number());
          } else if (event.kind() == Kind.ITERATION) {
            json.writeNumberField("level", event.number());
          }
          if (event.operation().isPresent()) {
            json.writeFieldName("operation");
            OperationJson.write(event.operation().get(), json);
          }
          json.writeArrayFieldStart("lemmas");
          for (LemmaVerdict verdict : event.lemmas()) {
            write(verdict, json);
          }
          json.writeEndArray();
          if (event.drawing().isPresent()) {
            json.writeFieldName("scene");
            SceneWriter.write(event.drawing().get(), json);
          }
        });
  }

  private static void write(LemmaVerdict verdict, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("lemma", verdict.lemma());
    json.writeBooleanField("holds", verdict.holds());
    json.writeNumberField("instances", verdict.instances());
    json.writeNumberField("extreme", verdict.extreme());
    if (verdict.witness().isPresent()) {
      json.writeStringField("witness", verdict.witness().get());
    }
    if (verdict.checkedInstead().isPresent()) {
      json.writeStringField("checkedInstead", verdict.checkedInstead().get());
    }
    json.writeEndObject();
  }

  private void line(Members members) {
    try (JsonGenerator json = JsonOutput.generator(out, 0)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void begin(Optional<Schedule> running, WiredDrawing target, WiredDrawing source) {
    start(target.graph());
    write(TraceEvent.of(Kind.TARGET, target));
    write(TraceEvent.of(Kind.SOURCE, source));
  }

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    write(TraceEvent.of(operations++, operation, after));
  }

  @Override
  public void stepped(int step) {
    write(TraceEvent.of(Kind.STEP, step));
  }

  @Override
  public void iterationEnded(int spirality, WiredDrawing drawing) {
    write(TraceEvent.of(Kind.ITERATION, spirality));
  }

  @Override
  public void end(WiredDrawing drawing) {
    write(TraceEvent.of(Kind.END, 0));
  }

  /** Completes the trace of a morph that needed no wires. The stream stays open. */
  @Override
  public void close() {
    if (!started) {
      start(new Graph(names.size(), List.of()));
      write(TraceEvent.of(Kind.END, 0));
    }
  }
}
