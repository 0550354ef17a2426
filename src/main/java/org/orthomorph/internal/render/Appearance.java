package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramGroup;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Film.Edit;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.PlainLook;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Sprite.Role;
import org.orthomorph.model.Id;

/** How one of a film's two diagrams looks, wherever a shot puts its boxes and routes. */
final class Appearance {
  /** Marks that go along with one thing. */
  record Part(Role role, List<Mark> marks, BiFunction<Mark, Shot, Mark> placement) {
    static final Part NOTHING = new Part(Role.LABEL, List.of(), (mark, shot) -> mark);

    List<Mark> in(Shot shot) {
      return marks.stream().map(mark -> placement.apply(mark, shot)).toList();
    }
  }

  private static final PlainLook PLAIN = new PlainLook(Pen.FONT_SIZE);

  /** The share of a narrowed box that its text may fill. */
  private static final double TEXT_IN_BOX = 0.85;

  private final Diagram diagram;
  private final Pen pen;
  private final Shot whole;
  private final Shot moving;
  private final Map<Id, Part> nodes = new LinkedHashMap<>();
  private final Map<Id, Part> groups = new LinkedHashMap<>();
  private final Map<String, EdgeDrawing> edges = new LinkedHashMap<>();

  /** Takes the whole diagram as it stands, and the part of it that moves in the film. */
  Appearance(Diagram diagram, Pen pen, Shot whole, Shot moving) {
    this.diagram = diagram;
    this.pen = pen;
    this.whole = whole;
    this.moving = moving;
    Set<Id> unseen = diagram.framePorts();
    for (DiagramNode node : diagram.nodes()) {
      Id id = node.id();
      Area own = whole.box(id).centred();
      List<Mark> marks =
          node.look()
              .map(pen::scaled)
              .orElseGet(() -> joined(PLAIN.box(own), PLAIN.label(Pen.label(node), own)));
      nodes.put(
          id, onBox(Role.BOX, unseen.contains(id) ? List.of() : marks, own, shot -> shot.box(id)));
    }

    for (DiagramGroup group : diagram.groups()) {
      Area own = whole.frame(group.id()).centred();
      List<Mark> marks =
          group
              .look()
              .map(pen::scaled)
              .orElseGet(
                  () ->
                      joined(
                          PLAIN.frame(own),
                          PLAIN.title(group.label().orElse(""), own, own.height())));
      groups.put(group.id(), onBox(Role.FRAME, marks, own, shot -> shot.frame(group.id())));
    }
    for (DiagramEdge edge : diagram.edges()) {
      EdgeLook look =
          edge.look()
              .map(it -> scaled(it, pen))
              .orElseGet(
                  () ->
                      new EdgeLook(
                          List.of(PLAIN.line()),
                          PLAIN.end(edge.arrowAtSource()),
                          PLAIN.end(edge.arrowAtTarget()),
                          List.of()));
      Shot home = moving.routes().containsKey(edge.name()) ? moving : whole;
      edges.put(
          edge.name(),
          new EdgeDrawing(
              edge,
              look,
              nodes.getOrDefault(edge.source(), Part.NOTHING),
              nodes.getOrDefault(edge.target(), Part.NOTHING),
              home));
    }
  }

  private static List<Mark> joined(Mark shape, List<Mark> label) {
    return Stream.concat(Stream.of(shape), label.stream()).toList();
  }

  private static EdgeLook scaled(EdgeLook look, Pen pen) {
    return new EdgeLook(
        look.lines().stream().map(line -> line.scaled(pen.scale())).toList(),
        look.atSource().scaled(pen.scale()),
        look.atTarget().scaled(pen.scale()),
        look.labels().stream().map(pen::placed).toList());
  }

  private static Part onBox(Role role, List<Mark> marks, Area own, Function<Shot, Area> box) {
    Area texts = Area.round(marks.stream().filter(Text.class::isInstance).toList());
    return new Part(role, marks, (mark, shot) -> stretched(mark, texts, own, box.apply(shot)));
  }

  /**
   * A shape stretches with its box. Text keeps its proportions, and shrinks to fit but never grows.
   *
   * @param texts the rectangle round all the text of the box
   */
  private static Mark stretched(Mark mark, Area texts, Area own, Area box) {
    double across = own.width() > 0 ? box.width() / own.width() : 1;
    double up = own.height() > 0 ? box.height() / own.height() : 1;
    if (mark instanceof Text text) {
      double x = texts.centre().x();
      double room = TEXT_IN_BOX * (box.width() - 2 * Math.abs(x * across));
      double size = Math.min(Math.min(1, up), Math.max(across, room / Math.max(1, texts.width())));
      double y = text.area().centre().y();
      Spot anchor =
          new Spot(
              x * across + (text.anchor().x() - x) * size, y * up + (text.anchor().y() - y) * size);
      return text.sized(text.size() * size).at(List.of(box.centre().plus(anchor)));
    }
    return mark.map(point -> box.centre().plus(new Spot(point.x() * across, point.y() * up)));
  }

  Shot whole() {
    return whole;
  }

  Shot moving() {
    return moving;
  }

  Map<Id, Part> nodes() {
    return nodes;
  }

  Map<Id, Part> groups() {
    return groups;
  }

  Map<String, EdgeDrawing> edges() {
    return edges;
  }

  /** Returns the diagram's title, which keeps its distance from the top or the bottom. */
  Part caption() {
    List<Mark> marks = pen.placed(diagram.backdrop().map(Backdrop::caption).orElse(List.of()));
    double side = Area.round(marks).centre().y() > moving.hull().centre().y() ? 1 : -1;
    Spot home = moving.hull().at(0, side);
    return new Part(
        Role.FRAME, marks, (mark, shot) -> mark.map(shot.hull().at(0, side).minus(home)::plus));
  }

  /** Tells whether anything does not move, and so must fade. */
  boolean hasStills() {
    return !moving.boxes().keySet().containsAll(nodes.keySet())
        || !moving.frames().keySet().containsAll(groups.keySet())
        || !moving.routes().keySet().containsAll(edges.keySet());
  }

  /** Returns a line along each node, edge and group that the other diagram lacks. */
  List<Shape> highlights(Edit edit, Shot other) {
    List<Shape> lines = new ArrayList<>();
    edit.nodes()
        .forEach(
            node -> lines.add(outline(nodes.getOrDefault(node, Part.NOTHING), whole.box(node))));
    groups.forEach(
        (group, part) -> {
          if (!other.frames().containsKey(group)) {
            lines.add(outline(part, whole.frame(group)));
          }
        });
    edit.edges().forEach(edge -> lines.add(Shape.line(whole.route(edge).points(), LineStyle.NONE)));
    return lines;
  }

  private Shape outline(Part part, Area area) {
    List<Mark> marks = part.in(whole);
    return !marks.isEmpty() && marks.get(0) instanceof Shape shape && shape.closed()
        ? shape
        : Shape.polygon(area.corners(), LineStyle.NONE, Fill.NONE);
  }
}
