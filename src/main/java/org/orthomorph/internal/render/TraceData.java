package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.DataBlocks.numbers;
import static org.orthomorph.internal.render.DataBlocks.texts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthomorph.internal.lemmas.Lemma;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;

/** Writes a trace for the page: one stop for each scene, from the source to the target. */
final class TraceData {
  /** A scene, the step under way, and the events up to the next scene, its own first. */
  private record Stop(Scene scene, int step, List<TraceEvent> events) {}

  private TraceData() {}

  static void write(Trace trace, DataBlocks blocks) throws IOException {
    List<Stop> stops = stops(trace);
    if (stops.isEmpty()) {
      return;
    }
    for (Stop stop : stops) {
      blocks.write("scene", json -> scene(stop.scene(), json));
    }
    UnifiedGraph graph = trace.header().graph();
    List<Integer> edges = IntStream.range(0, graph.edgeCount()).boxed().toList();
    blocks.write(
        "trace",
        json -> {
          texts(json, "names", trace.header().names());
          numbers(json, "firstVertices", edges.stream().map(graph::firstVertex).toList());
          numbers(json, "secondVertices", edges.stream().map(graph::secondVertex).toList());
          json.writeNumberField(
              "topLevel", stops.stream().mapToInt(it -> topLevel(it.scene())).max().orElse(0));
          texts(json, "lemmas", Arrays.stream(Lemma.values()).map(Lemma::label).toList());
          texts(json, "titles", Arrays.stream(Lemma.values()).map(Lemma::title).toList());
          json.writeArrayFieldStart("stops");
          for (Stop stop : stops) {
            stop(stop, json);
          }
          json.writeEndArray();
        });
  }

  private static List<Stop> stops(Trace trace) {
    List<Stop> stops = new ArrayList<>();
    int step = 0;
    for (TraceEvent event : trace.events()) {
      if (event.scene().isPresent()) {
        stops.add(new Stop(event.scene().get(), step, new ArrayList<>()));
      }
      if (!stops.isEmpty()) {
        stops.get(stops.size() - 1).events().add(event);
      }
      step = event.kind() == TraceEvent.Kind.STEP ? event.number() + 1 : step;
    }
    // A trace names its goal first, but the page plays towards it.
    if (!stops.isEmpty() && stops.get(0).events().get(0).kind() == TraceEvent.Kind.TARGET) {
      Stop target = stops.remove(0);
      stops.add(new Stop(target.scene(), step, target.events()));
    }
    return stops;
  }

  private static void stop(Stop stop, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("step", stop.step());
    texts(json, "events", stop.events().stream().map(TraceEvent::describe).toList());
    TraceEvent first = stop.events().get(0);
    Operation operation = first.operation().orElse(null);
    json.writeStringField("kind", operation == null ? word(first.kind()) : kind(operation));
    if (operation instanceof Operation.Shear shear) {
      json.writeStringField("family", word(shear.family()));
      numbers(json, "levels", shear.levels());
    } else if (operation instanceof Operation.Kink kink) {
      json.writeStringField("family", word(kink.family()));
      numbers(json, "levels", List.of(kink.level(), -kink.level()));
    }
    Map<String, LemmaVerdict> verdicts = new LinkedHashMap<>();
    for (TraceEvent event : stop.events()) {
      // A later check of the same scene counts the same instances, so it adds only a failure.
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

  private static String kind(Operation operation) {
    if (operation instanceof Operation.Kink) {
      return "kink";
    }
    return operation instanceof Operation.Shear ? "shear" : "twist";
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static int topLevel(Scene scene) {
    return scene.paths().stream()
        .skip(scene.edges().size())
        .flatMapToInt(wire -> Arrays.stream(wire.levels()))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static void scene(Scene scene, JsonGenerator json) throws IOException {
    json.writeNumberField("width", scene.width());
    json.writeNumberField("height", scene.height());
    paths("edges", scene.edges(), json);
    for (Family family : Family.values()) {
      paths(word(family), scene.wires(family), json);
    }
  }

  /** Each point is written as its difference from the one before, which is shorter. */
  private static void paths(String key, List<Polyline> paths, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Polyline path : paths) {
      json.writeStartArray();
      for (int i = 0; i < path.size(); i++) {
        json.writeNumber(path.x(i) - (i == 0 ? 0 : path.x(i - 1)));
        json.writeNumber(path.y(i) - (i == 0 ? 0 : path.y(i - 1)));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
