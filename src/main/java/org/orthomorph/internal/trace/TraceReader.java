package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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

/** Reads a trace, within the limits on a morph. Every failure is an {@link InputException}. */
public final class TraceReader {
  /**
   * An event with its place.
   *
   * @param number that of its line, from 1
   */
  record TraceLine(int number, TraceEvent event, Optional<TraceScene> scene) {}

  private final TraceHeader header;
  private final boolean withVerdicts;
  private int operations;
  private int steps;
  private int spirality;

  private TraceReader(TraceHeader header, boolean withVerdicts) {
    this.header = header;
    this.withVerdicts = withVerdicts && header.schedule().isPresent();
  }

  /** Reads a whole trace into memory. */
  public static Trace read(Path file) {
    return read(file.toString(), InputText.open(file, InputLimits.MORPH));
  }

  /** Reads a whole trace into memory and closes the stream; the name is for messages. */
  public static Trace read(String name, InputStream in) {
    List<TraceEvent> events = new ArrayList<>();
    return new Trace(read(name, in, true, (header, line) -> events.add(line.event())), events);
  }

  /**
   * Passes on each line as it is read, closes the stream and returns the header. The verdicts of
   * another program are never read.
   */
  static TraceHeader read(
      String name, InputStream in, boolean withVerdicts, BiConsumer<TraceHeader, TraceLine> lines) {
    try (in;
        Reader text = InputText.reader(name, in, InputLimits.MORPH)) {
      return JsonInput.parse(
          name,
          text,
          InputLimits.MORPH,
          json -> {
            TraceReader reader = new TraceReader(header(json), withVerdicts);
            while (json.parser().nextToken() != null) {
              lines.accept(reader.header, reader.line(json));
            }
            return reader.header;
          });
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  private static TraceHeader header(JsonInput in) throws IOException {
    String notATrace = "not a trace, which has \"format\": \"" + TraceHeader.FORMAT + "\"";
    boolean isTrace = false;
    Integer version = null;
    Optional<Schedule> schedule = Optional.empty();
    Integer vertices = null;
    List<String> names = List.of();
    List<List<Integer>> edges = null;
    in.object("a trace's header");
    while (in.nextField()) {
      switch (in.key()) {
        case "format" -> {
          isTrace = in.text().equals(TraceHeader.FORMAT);
          if (!isTrace) {
            throw in.error(notATrace);
          }
        }
        case "version" -> version = version(in);
        case "schedule" -> schedule = Values.knownConstant(in, Schedule.values());
        case "vertices" -> vertices = Values.count(in);
        case "names" -> names = Values.list(in, Values::string);
        case "edges" -> edges = Values.list(in, ends -> Values.list(ends, Values::count));
        case "nodes", "steps" -> {
          if (!isTrace && in.parser().hasToken(JsonToken.START_ARRAY)) {
            throw in.error(notATrace);
          }
          in.skip();
        }
        default -> in.skip();
      }
    }
    if (!isTrace) {
      throw in.error(notATrace);
    }
    Values.required(in, "version", version);
    int count = Values.required(in, "vertices", vertices);
    List<List<Integer>> pairs = Values.required(in, "edges", edges);
    // The graph is connected or has no edges, so the file's size bounds the number of vertices.
    if (count < names.size() || count > Math.max(names.size(), pairs.size() + 1)) {
      throw in.error("\"vertices\" does not fit the names and the edges of a connected graph");
    }
    return new TraceHeader(schedule, graph(in, count, pairs), names);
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

  private TraceLine line(JsonInput in) throws IOException {
    int line = in.parser().currentTokenLocation().getLineNr();
    boolean ours = header.schedule().isPresent();
    Kind kind = null;
    Integer number = null;
    // An iteration that names no level claims nothing.
    int level = spirality + 1;
    Operation operation = ours ? null : NamedOperation.NAMELESS;
    TraceScene scene = null;
    List<LemmaVerdict> lemmas = List.of();
    in.object("an event");
    while (in.nextField()) {
      switch (in.key()) {
        case "event" -> kind = Values.constant(in, Kind.values());
        case "number" -> number = Values.count(in);
        case "level" -> level = Values.count(in);
        case "operation" -> operation = ours ? OperationJson.read(in) : OperationJson.readName(in);
        case "scene" -> scene = SceneReader.read(in, header);
        case "lemmas" -> lemmas = verdicts(in);
        default -> in.skip();
      }
    }
    Kind known = Values.required(in, "event", kind);
    Optional<Operation> done =
        known == Kind.OPERATION
            ? Optional.of(Values.required(in, "operation", operation))
            : Optional.empty();
    if (known == Kind.OPERATION || known == Kind.SOURCE || known == Kind.TARGET) {
      spirality = Values.required(in, "scene", scene).drawing().spirality();
    }
    int counted = known == Kind.OPERATION ? operations++ : known == Kind.STEP ? steps++ : 0;
    Optional<TraceScene> shown = Optional.ofNullable(scene);
    return new TraceLine(
        line,
        new TraceEvent(
            known,
            known == Kind.ITERATION ? level : number == null ? counted : number,
            done,
            shown.map(TraceScene::drawing),
            lemmas),
        shown);
  }

  private List<LemmaVerdict> verdicts(JsonInput in) throws IOException {
    if (withVerdicts) {
      return Values.list(in, TraceReader::verdict);
    }
    in.skip();
    return List.of();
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
