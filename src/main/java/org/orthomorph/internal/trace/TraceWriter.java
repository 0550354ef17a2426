package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.SceneObserver;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.model.Schedule;

/**
 * Streams a trace. Give it to the lemma checks, or let it observe a morph itself for a trace
 * without verdicts. A failure to write is an {@link UncheckedIOException}.
 */
public final class TraceWriter implements SceneObserver, AutoCloseable {
  private interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private final OutputStream out;
  private final Schedule schedule;
  private final List<String> names;
  private boolean started;
  private int operations;

  /** Takes the names of the source's nodes, in its order, or no names. */
  public TraceWriter(OutputStream out, Schedule schedule, List<String> names) {
    this.out = out;
    this.schedule = schedule;
    this.names = List.copyOf(names);
  }

  /** Writes the first line and returns what it holds. */
  public TraceHeader start(UnifiedGraph graph) {
    started = true;
    line(
        json -> {
          json.writeStringField("format", TraceHeader.FORMAT);
          json.writeNumberField("version", TraceHeader.VERSION);
          json.writeStringField("schedule", schedule.toString());
          json.writeNumberField("vertices", graph.vertexCount());
          json.writeFieldName("names");
          json.writeArray(names.toArray(new String[0]), 0, names.size());
          json.writeArrayFieldStart("edges");
          for (int edge = 0; edge < graph.edgeCount(); edge++) {
            json.writeArray(new int[] {graph.firstVertex(edge), graph.secondVertex(edge)}, 0, 2);
          }
          json.writeEndArray();
        });
    return new TraceHeader(schedule, graph, names);
  }

  /** Writes a later line. */
  public void write(TraceEvent event) {
    line(
        json -> {
          json.writeStringField("event", TraceEvent.word(event.kind()));
          if (event.kind() == Kind.OPERATION || event.kind() == Kind.STEP) {
            json.writeNumberField("number", event.number());
          } else if (event.kind() == Kind.ROUND) {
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
          if (event.scene().isPresent()) {
            json.writeFieldName("scene");
            SceneJson.write(event.scene().get(), json);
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
  public void begin(Schedule running, UnifiedGraph graph, Scene target, Scene source) {
    start(graph);
    write(TraceEvent.of(Kind.TARGET, target));
    write(TraceEvent.of(Kind.SOURCE, source));
  }

  @Override
  public void operated(Operation operation, Scene before, Scene after) {
    write(TraceEvent.of(operations++, operation, after));
  }

  @Override
  public void stepped(int step) {
    write(TraceEvent.of(Kind.STEP, step));
  }

  @Override
  public void roundEnded(int level, Scene scene) {
    write(TraceEvent.of(Kind.ROUND, level));
  }

  @Override
  public void end(Scene scene) {
    write(TraceEvent.of(Kind.END, 0));
  }

  /** Completes the trace of a morph that had no scenes. The stream stays open. */
  @Override
  public void close() {
    if (!started) {
      start(new UnifiedGraph(names.size(), new int[0], new int[0]));
      write(TraceEvent.of(Kind.END, 0));
    }
  }
}
