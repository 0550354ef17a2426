package org.orthomorph.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/** Reads a trace, within the limits on a morph. Every failure is an {@link InputException}. */
public final class TraceReader {
  private TraceReader() {}

  /** Reads a whole trace into memory. */
  public static Trace read(Path file) {
    return read(file.toString(), InputText.open(file, InputLimits.MORPH));
  }

  /** Reads a whole trace into memory and closes the stream; the name is for messages. */
  public static Trace read(String name, InputStream in) {
    List<TraceEvent> events = new ArrayList<>();
    return new Trace(read(name, in, events::add), events);
  }

  /** Passes on each event as it is read, and returns the header. */
  public static TraceHeader read(Path file, Consumer<TraceEvent> events) {
    return read(file.toString(), InputText.open(file, InputLimits.MORPH), events);
  }

  /** Passes on each event as it is read, closes the stream and returns the header. */
  public static TraceHeader read(String name, InputStream in, Consumer<TraceEvent> events) {
    try (in;
        Reader text = InputText.reader(name, in, InputLimits.MORPH)) {
      return JsonInput.parse(name, text, InputLimits.MORPH, json -> lines(json, events));
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  private static TraceHeader lines(JsonInput in, Consumer<TraceEvent> events) throws IOException {
    TraceHeader header = header(in);
    while (in.parser().nextToken() != null) {
      events.accept(event(in, header.graph()));
    }
    return header;
  }

  private static TraceHeader header(JsonInput in) throws IOException {
    in.object("a trace's header");
    if (!in.nextField() || !in.key().equals("format") || !in.text().equals(TraceHeader.FORMAT)) {
      throw in.error("not a trace, which begins with \"format\": \"" + TraceHeader.FORMAT + "\"");
    }
    Integer version = null;
    Schedule schedule = null;
    int vertices = 0;
    List<String> names = List.of();
    List<List<Integer>> edges = List.of();
    while (in.nextField()) {
      switch (in.key()) {
        case "version" -> version = version(in);
        case "schedule" -> schedule = Values.constant(in, Schedule.values());
        case "vertices" -> vertices = Values.count(in);
        case "names" -> names = Values.list(in, Values::string);
        case "edges" -> edges = Values.list(in, ends -> Values.list(ends, Values::count));
        default -> in.skip();
      }
    }
    Values.required(in, "version", version);
    // The graph is connected or has no edges, so the file's size bounds the number of vertices.
    if (vertices < names.size() || vertices > Math.max(names.size(), edges.size() + 1)) {
      throw in.error("\"vertices\" does not fit the names and the edges");
    }
    return new TraceHeader(
        Optional.of(Values.required(in, "schedule", schedule)), graph(in, vertices, edges), names);
  }

  private static int version(JsonInput in) throws IOException {
    int version = Values.count(in);
    if (version != TraceHeader.VERSION) {
      throw in.error(
          "the trace has version " + version + ", but this release reads " + TraceHeader.VERSION);
    }
    return version;
  }

  private static Graph graph(JsonInput in, int vertices, List<List<Integer>> pairs) {
    List<GraphEdge> edges = new ArrayList<>();
    for (List<Integer> ends : pairs) {
      if (ends.size() != 2 || Math.max(ends.get(0), ends.get(1)) >= vertices) {
        throw in.error("edge " + edges.size() + " is not a pair of vertices");
      }
      edges.add(new GraphEdge(edges.size(), new Vertex(ends.get(0)), new Vertex(ends.get(1))));
    }
    return new Graph(vertices, edges);
  }

  private static TraceEvent event(JsonInput in, Graph graph) throws IOException {
    Kind kind = null;
    int number = 0;
    Operation operation = null;
    WiredDrawing drawing = null;
    List<LemmaVerdict> lemmas = List.of();
    in.object("an event");
    while (in.nextField()) {
      switch (in.key()) {
        case "event" -> kind = Values.constant(in, Kind.values());
        case "number", "level" -> number = Values.count(in);
        case "operation" -> operation = OperationJson.read(in);
        case "scene" -> drawing = WiredDrawingJson.read(in, graph);
        case "lemmas" -> lemmas = Values.list(in, TraceReader::verdict);
        default -> in.skip();
      }
    }
    if (kind == Kind.OPERATION) {
      Values.required(in, "operation", operation);
    }
    if (kind == Kind.OPERATION || kind == Kind.SOURCE || kind == Kind.TARGET) {
      Values.required(in, "scene", drawing);
    }
    return new TraceEvent(
        Values.required(in, "event", kind),
        number,
        Optional.ofNullable(operation),
        Optional.ofNullable(drawing),
        lemmas);
  }

  private static LemmaVerdict verdict(JsonInput in) throws IOException {
    String lemma = null;
    Boolean holds = null;
    long instances = 0;
    int extreme = 0;
    String witness = null;
    String checkedInstead = null;
    in.object("a verdict");
    while (in.nextField()) {
      switch (in.key()) {
        case "lemma" -> lemma = Values.string(in);
        case "holds" -> holds = Values.truth(in);
        case "instances" -> instances = Values.whole(in, 0, Long.MAX_VALUE);
        case "extreme" -> extreme = Values.count(in);
        case "checkedInstead" -> checkedInstead = Values.string(in);
        case "witness" -> witness = Values.string(in);
        default -> in.skip();
      }
    }
    return new LemmaVerdict(
        Values.required(in, "lemma", lemma),
        instances,
        extreme,
        Values.required(in, "holds", holds)
            ? Optional.empty()
            : Optional.of(Values.required(in, "witness", witness)),
        Optional.ofNullable(checkedInstead));
  }
}
