package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.DataBlocks.numbers;
import static org.orthomorph.internal.render.DataBlocks.texts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.boxes.BoxGraph;
import org.orthomorph.internal.diagram.boxes.Outlines;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Node;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Summary;

/** Writes a morph and its fault for the page. A point is two ranks in its key frame's tables. */
final class MorphData {
  /** What nodes are called and coloured. Nearly always all steps share one. */
  private record Cast(
      List<String> ids, List<String> labels, List<String> titles, List<Integer> hues) {}

  private final Storyboard board;
  private final Palette palette;
  private final Optional<FaultScene> fault;

  /** The given source and target of an invalid morph, each in a view of its own. */
  private final List<Optional<Storyboard>> given;

  private final Map<Cast, Integer> casts = new LinkedHashMap<>();

  private MorphData(Storyboard board, Optional<Fault> fault, GivenEnds ends) {
    this.board = board;
    given =
        Stream.of(ends.source(), ends.target())
            .map(end -> end.filter(it -> fault.isPresent()).map(Storyboard::of))
            .toList();
    this.palette = new Palette(board.figure(0));
    this.fault = fault.map(it -> new FaultScene(board, it));
  }

  static void write(
      Morph morph, Optional<Fault> fault, GivenEnds ends, Optional<Fact> bound, DataBlocks blocks)
      throws IOException {
    Storyboard board = new Storyboard(morph.steps(), fault, ends);
    MorphData data = new MorphData(board, fault, ends);
    List<KeyFrame> keys = new ArrayList<>(board.keys());
    data.given.forEach(end -> keys.add(end.orElse(board).keys().get(0)));
    for (KeyFrame key : keys) {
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
    blocks.write("morph", json -> data.overview(data.facts(morph, bound), json));
  }

  /** Writes the heading of a page that shows something else than a morph. */
  static void writeHeading(List<Fact> facts, DataBlocks blocks) throws IOException {
    MorphData nothing = new MorphData(new Storyboard(List.of()), Optional.empty(), GivenEnds.NONE);
    blocks.write("morph", json -> nothing.overview(facts, json));
  }

  private void step(int step, JsonGenerator json) throws IOException {
    Motion motion = board.motions().get(step);
    Rational before = board.keys().get(step).view().side();
    Rational after = board.keys().get(step + 1).view().side();
    json.writeBooleanField("linear", motion.linear());
    json.writeNumberField("weight", View.onGrid(before.divide(before.add(after))));
    Optional<FaultScene> here = fault.filter(it -> it.step() == step);
    List<Element> marked = here.map(FaultScene::marked).orElse(List.of());
    shape("from", step, board.keys().get(step).ranked(motion.from()), marked, json);
    shape(
        "to",
        step + 1,
        board.keys().get(step + 1).ranked(motion.to()),
        motion.linear() ? marked : here.map(it -> it.namedIn(motion.to())).orElse(List.of()),
        json);
  }

  private void shape(String name, int key, Figure figure, List<Element> marked, JsonGenerator json)
      throws IOException {
    Drawing drawing = figure.drawing();
    Cast cast =
        new Cast(
            drawing.nodes().stream().map(node -> node.id().text()).toList(),
            drawing.nodes().stream().map(Texts::label).toList(),
            titles(drawing),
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
    numbers(json, "markedNodes", FaultScene.indices(marked, true));
    numbers(json, "markedEdges", FaultScene.indices(marked, false));
    texts(
        json,
        "markedNames",
        marked.stream()
            .sorted(Comparator.comparing(it -> !it.isNode()))
            .map(it -> name(it, drawing))
            .toList());
    json.writeEndObject();
  }

  /** Returns the name that the fault uses, and a node's label too. */
  private static String name(Element element, Drawing drawing) {
    String label =
        element.isNode() && drawing.nodes().get(element.index()).label().isPresent()
            ? Texts.label(drawing.nodes().get(element.index()))
            : "";
    String name = Texts.visible(element.name());
    return label.isEmpty() || label.equals(name) ? name : name + " (" + label + ")";
  }

  /** Returns what each node is called in full. A port goes by its box, since its id is ours. */
  private static List<String> titles(Drawing drawing) {
    if (!Outlines.isOutlined(drawing)) {
      return drawing.nodes().stream().map(MorphData::title).toList();
    }
    Drawing boxes = BoxGraph.names(drawing);
    return drawing.nodes().stream()
        .map(port -> boxes.nodes().get(boxes.indexOf(BoxGraph.boxOf(port.id()))))
        .map(box -> "a port of " + title(box))
        .toList();
  }

  private static String title(Node node) {
    String id = node.id().text();
    String label = node.label().isPresent() ? Texts.label(node) : "";
    return Texts.visible(label.isEmpty() || label.equals(id) ? id : label + " (id " + id + ")");
  }

  private void overview(List<Fact> facts, JsonGenerator json) throws IOException {
    json.writeNumberField("grid", View.GRID);
    extent(board, json);
    json.writeNumberField("points", board.points());
    json.writeBooleanField("follows", board.follows());
    texts(json, "wheel", Palette.WHEEL);
    texts(json, "facts", facts.stream().map(Fact::text).toList());
    texts(json, "details", facts.stream().flatMap(it -> it.details().stream()).toList());
    if (fault.isPresent()) {
      fault(fault.get(), json);
    }
    given(json);
    json.writeArrayFieldStart("casts");
    for (Cast cast : casts.keySet()) {
      json.writeStartObject();
      texts(json, "ids", cast.ids());
      texts(json, "labels", cast.labels());
      texts(json, "titles", cast.titles());
      numbers(json, "hues", cast.hues());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Their key frames follow the morph's own. */
  private void given(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("given");
    for (int i = 0; i < given.size(); i++) {
      Optional<Storyboard> end = given.get(i);
      if (end.isEmpty()) {
        json.writeNull();
      } else {
        json.writeStartObject();
        extent(end.get(), json);
        Figure figure = end.get().keys().get(0).ranked(end.get().drawing(0));
        shape("shape", board.keys().size() + i, figure, List.of(), json);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void extent(Storyboard board, JsonGenerator json) throws IOException {
    json.writeFieldName("width");
    json.writeNumber(Texts.decimal(board.width(), 6));
    json.writeFieldName("height");
    json.writeNumber(Texts.decimal(board.height(), 6));
  }

  private List<Fact> facts(Morph morph, Optional<Fact> bound) {
    Drawing first = board.drawing(0);
    List<Fact> facts = new ArrayList<>();
    if (!first.nodes().isEmpty()) {
      Drawing graph = BoxGraph.names(first);
      facts.add(
          counted(graph.nodes().size(), Outlines.isOutlined(first) ? "outlined node" : "node"));
      facts.add(counted(graph.edges().size(), "edge"));
    }
    facts.add(counted(morph.steps().size(), "step"));
    bound.map(it -> withoutPortNames(it, first)).ifPresent(facts::add);
    Optional<Summary> summary = morph.summary();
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

  private static Fact counted(int count, String noun) {
    return Fact.of((count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s"));
  }

  private static Fact withoutPortNames(Fact fact, Drawing drawing) {
    List<String> details = new ArrayList<>(fact.details());
    for (Node port : Outlines.isOutlined(drawing) ? drawing.nodes() : List.<Node>of()) {
      String quoted = "\"" + port.id() + "\"";
      String plain = "a port of \u201c" + BoxGraph.boxOf(port.id()) + "\u201d";
      details.replaceAll(line -> line.replace(quoted, plain));
    }
    return new Fact(fact.text(), details);
  }

  /** Returns x, y, x, y and so on. */
  private static long[] flat(List<PicturePoint> points) {
    return points.stream().flatMapToLong(point -> LongStream.of(point.x(), point.y())).toArray();
  }

  private void fault(FaultScene scene, JsonGenerator json) throws IOException {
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
      Drawing other = ghost.get().drawing();
      int key = ghost.get().key();
      shape("shape", key, board.keys().get(key).ranked(other), scene.namedIn(other), json);
      json.writeStringField("what", ghost.get().what());
      json.writeStringField("legend", ghost.get().legend());
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
