package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.DataBlocks.numbers;
import static org.orthomorph.internal.render.DataBlocks.texts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.SlideAndReroute;

/** Writes a trace for the page: one stop for each drawing, from the source to the target. */
final class TraceData {
  /** A drawing, the step under way, and the events up to the next drawing, its own first. */
  private record Stop(WiredDrawing drawing, int step, List<TraceEvent> events) {}

  private TraceData() {}

  static void write(Trace trace, DataBlocks blocks) throws IOException {
    List<Stop> stops = stops(trace);
    if (stops.isEmpty()) {
      return;
    }
    for (Stop stop : stops) {
      blocks.write("scene", json -> drawing(stop.drawing(), json));
    }
    List<GraphEdge> edges = trace.header().graph().edges();
    blocks.write(
        "trace",
        json -> {
          texts(json, "names", trace.header().names());
          numbers(json, "firstVertices", edges.stream().map(it -> it.first().index()).toList());
          numbers(json, "secondVertices", edges.stream().map(it -> it.second().index()).toList());
          json.writeNumberField(
              "topLevel", stops.stream().mapToInt(it -> it.drawing().spirality()).max().orElse(0));
          json.writeBooleanField(
              "complete", trace.events().stream().anyMatch(it -> it.kind() == TraceEvent.Kind.END));
          lemmas(trace.header().schedule(), json);
          json.writeArrayFieldStart("stops");
          for (Stop stop : stops) {
            stop(stop, json);
          }
          json.writeEndArray();
        });
  }

  /**
   * The weaker claims follow from the schedule, so the page has them even if the trace does not.
   */
  private static void lemmas(Optional<Schedule> schedule, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("lemmas");
    for (Lemma lemma : Lemma.values()) {
      json.writeStartObject();
      json.writeStringField("label", LemmaVerdict.label(lemma));
      json.writeStringField("title", lemma.title());
      Optional<String> weaker = schedule.flatMap(lemma::checkedInstead);
      if (weaker.isPresent()) {
        json.writeStringField("checkedInstead", weaker.get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<Stop> stops(Trace trace) {
    List<Stop> stops = new ArrayList<>();
    int step = 0;
    for (TraceEvent event : trace.events()) {
      if (event.drawing().isPresent()) {
        stops.add(new Stop(event.drawing().get(), step, new ArrayList<>()));
      }
      if (!stops.isEmpty()) {
        stops.get(stops.size() - 1).events().add(event);
      }
      step = event.kind() == TraceEvent.Kind.STEP ? event.number() + 1 : step;
    }
    // A trace names its goal first, but the page plays towards it.
    if (!stops.isEmpty() && stops.get(0).events().get(0).kind() == TraceEvent.Kind.TARGET) {
      Stop target = stops.remove(0);
      stops.add(new Stop(target.drawing(), step, target.events()));
    }
    return stops;
  }

  private static void stop(Stop stop, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("step", stop.step());
    TraceEvent first = stop.events().get(0);
    json.writeStringField("event", Texts.visible(first.describe()));
    texts(json, "endings", stop.events().stream().flatMap(TraceData::whatEnds).toList());
    Operation operation = first.operation().orElse(null);
    json.writeStringField("kind", operation == null ? word(first.kind()) : kind(operation));
    if (operation instanceof MergedSlides slides) {
      json.writeStringField("family", word(slides.family()));
      numbers(json, "levels", slides.spiralities());
    } else if (operation instanceof SlideAndReroute reroute) {
      json.writeStringField("family", word(reroute.family()));
      numbers(json, "levels", List.of(reroute.spirality(), -reroute.spirality()));
    } else if (operation instanceof Reroute reroute) {
      json.writeStringField("family", word(reroute.family()));
      numbers(json, "levels", List.of(reroute.spirality(), -reroute.spirality()));
    } else if (operation instanceof SlideAndReroute slid) {
      json.writeStringField("family", word(slid.family()));
      numbers(json, "levels", List.of(slid.spirality(), -slid.spirality()));
    }
    Map<String, LemmaVerdict> verdicts = new LinkedHashMap<>();
    for (TraceEvent event : stop.events()) {
      // A later check of the same drawing counts the same instances, so it adds only a failure.
      event.lemmas().forEach(it -> verdicts.merge(it.lemma(), it, (a, b) -> b.holds() ? a : b));
    }
    json.writeArrayFieldStart("verdicts");
    for (LemmaVerdict verdict : verdicts.values()) {
      json.writeStartObject();
      json.writeStringField("lemma", Texts.visible(verdict.lemma()));
      json.writeNumberField("instances", verdict.instances());
      if (verdict.witness().isPresent()) {
        json.writeStringField("witness", Texts.visible(verdict.witness().get()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static Stream<String> whatEnds(TraceEvent event) {
    return switch (event.kind()) {
      case STEP -> Stream.of("step " + event.number());
      case ITERATION -> Stream.of("the iteration for spirality " + event.number());
      default -> Stream.of();
    };
  }

  private static String kind(Operation operation) {
    if (operation instanceof Reroute || operation instanceof SlideAndReroute) {
      return "reroute";
    }
    if (operation instanceof SlideAndReroute) {
      return "slideAndReroute";
    }
    if (operation instanceof Offset) {
      return "offset";
    }
    return operation instanceof MergedSlides ? "slides" : "operation";
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void drawing(WiredDrawing drawing, JsonGenerator json) throws IOException {
    json.writeNumberField("width", size(drawing, Axis.HORIZONTAL));
    json.writeNumberField("height", size(drawing, Axis.VERTICAL));
    paths("edges", drawing.edges(), json);
    for (WireFamily family : WireFamily.values()) {
      paths(word(family), drawing.wires(family), json);
    }
  }

  private static int size(WiredDrawing drawing, Axis axis) {
    return 1 + drawing.pieces().stream().mapToInt(piece -> piece.high(axis)).max().orElse(0);
  }

  /** Each point is written as its difference from the one before, which is shorter. */
  private static void paths(String key, List<? extends Curve> curves, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Curve curve : curves) {
      json.writeStartArray();
      GridPoint previous = new GridPoint(0, 0);
      for (GridPoint point : curve.path().points()) {
        json.writeNumber(point.x() - previous.x());
        json.writeNumber(point.y() - previous.y());
        previous = point;
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
