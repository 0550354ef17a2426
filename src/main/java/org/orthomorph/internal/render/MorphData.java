package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.DataBlocks.numbers;
import static org.orthomorph.internal.render.DataBlocks.texts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Summary;

/** Writes a morph and its fault for the page. A point is two ranks in its key frame's tables. */
final class MorphData {
  /** What nodes are called and coloured. Nearly always all steps share one. */
  private record Cast(List<String> ids, List<String> labels, List<Integer> hues) {}

  private final Storyboard board;
  private final Palette palette;
  private final Optional<FaultScene> fault;
  private final Map<Cast, Integer> casts = new LinkedHashMap<>();

  private MorphData(Storyboard board, Optional<Fault> fault) {
    this.board = board;
    this.palette = new Palette(board.figure(0));
    this.fault = fault.map(it -> new FaultScene(board, it));
  }

  static void write(Morph morph, Optional<Fault> fault, Optional<Fact> bound, DataBlocks blocks)
      throws IOException {
    Storyboard board = new Storyboard(morph.steps(), fault);
    MorphData data = new MorphData(board, fault);
    for (KeyFrame key : board.keys()) {
      blocks.write(
          "key",
          json -> {
            numbers(json, "xs", key.gridXs());
            numbers(json, "ys", key.gridYs());
          });
    }
    for (int i = 0; i < board.motions().size(); i++) {
      int step = i;
      blocks.write("step", json -> data.step(step, json));
    }
    blocks.write("morph", json -> data.overview(data.facts(morph.summary(), bound), json));
  }

  /** Writes the heading of a page that shows something else than a morph. */
  static void writeHeading(List<Fact> facts, DataBlocks blocks) throws IOException {
    MorphData nothing = new MorphData(new Storyboard(List.of()), Optional.empty());
    blocks.write("morph", json -> nothing.overview(facts, json));
  }

  private void step(int step, JsonGenerator json) throws IOException {
    Motion motion = board.motions().get(step);
    Rational before = board.keys().get(step).view().side();
    Rational after = board.keys().get(step + 1).view().side();
    json.writeBooleanField("linear", motion.linear());
    json.writeNumberField("weight", View.onGrid(before.divide(before.add(after))));
    Optional<FaultScene> here = fault.filter(it -> it.step() == step);
    shape("from", step, motion.from(), here, json);
    shape("to", step + 1, motion.to(), here, json);
  }

  private void shape(
      String name, int key, Drawing drawing, Optional<FaultScene> marks, JsonGenerator json)
      throws IOException {
    Figure figure = board.keys().get(key).ranked(drawing);
    Cast cast =
        new Cast(
            drawing.nodes().stream().map(node -> node.id().text()).toList(),
            drawing.nodes().stream().map(Texts::label).toList(),
            drawing.nodes().stream().map(node -> palette.hue(node.id())).toList());
    int unused = casts.size();
    json.writeObjectFieldStart(name);
    json.writeNumberField("key", key);
    json.writeNumberField("cast", casts.computeIfAbsent(cast, it -> unused));
    numbers(json, "nodes", flat(figure.nodes()));
    json.writeArrayFieldStart("edges");
    for (List<PicturePoint> edge : figure.edges()) {
      long[] flat = flat(edge);
      json.writeArray(flat, 0, flat.length);
    }
    json.writeEndArray();
    numbers(json, "markedNodes", marks.map(it -> it.marked(drawing, true)).orElse(List.of()));
    numbers(json, "markedEdges", marks.map(it -> it.marked(drawing, false)).orElse(List.of()));
    json.writeEndObject();
  }

  private void overview(List<Fact> facts, JsonGenerator json) throws IOException {
    json.writeNumberField("grid", View.GRID);
    json.writeFieldName("width");
    json.writeNumber(Texts.decimal(board.width(), 6));
    json.writeFieldName("height");
    json.writeNumber(Texts.decimal(board.height(), 6));
    json.writeNumberField("points", board.points());
    json.writeBooleanField("follows", board.follows());
    texts(json, "wheel", Palette.WHEEL);
    texts(json, "facts", facts.stream().map(Fact::text).toList());
    texts(json, "details", facts.stream().flatMap(it -> it.details().stream()).toList());
    json.writeArrayFieldStart("casts");
    for (Cast cast : casts.keySet()) {
      json.writeStartObject();
      texts(json, "ids", cast.ids());
      texts(json, "labels", cast.labels());
      numbers(json, "hues", cast.hues());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (fault.isPresent()) {
      fault(fault.get(), json);
    }
  }

  private List<Fact> facts(Optional<Summary> summary, Optional<Fact> bound) {
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of(Film.count(board.drawing(0).nodes().size(), "node")));
    facts.add(Fact.of(Film.count(board.drawing(0).edges().size(), "edge")));
    facts.add(Fact.of(Film.count(board.motions().size(), "step")));
    bound.ifPresent(facts::add);
    if (summary.filter(Summary::shortcut).isPresent()) {
      facts.add(Fact.of("shortcut, no schedule"));
    } else if (summary.filter(it -> it.method() == MorphMethod.CHORDS).isPresent()) {
      facts.add(Fact.of("made with chords"));
    } else if (summary.isPresent()) {
      facts.add(Fact.of("spirality " + summary.get().spirality()));
      facts.add(Fact.of(summary.get().schedule() + " schedule"));
    }
    return facts;
  }

  /** Returns x, y, x, y and so on. */
  private static long[] flat(List<PicturePoint> points) {
    return points.stream().flatMapToLong(point -> LongStream.of(point.x(), point.y())).toArray();
  }

  private static void fault(FaultScene scene, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("fault");
    json.writeStringField("headline", scene.headline());
    json.writeStringField("message", scene.message());
    json.writeNumberField("step", scene.step());
    json.writeNumberField("progress", View.onGrid(scene.progress()));
    Optional<PicturePoint> spot = scene.spot();
    if (spot.isPresent()) {
      numbers(json, "spot", flat(List.of(spot.get())));
    }
    Optional<FaultScene.Ghost> ghost = scene.ghost();
    if (ghost.isPresent()) {
      json.writeObjectFieldStart("ghost");
      json.writeNumberField("endOfStep", ghost.get().key() - 1);
      json.writeStringField("legend", ghost.get().legend());
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
