package org.orthomorph.internal.diagram.graphml;

import static org.orthomorph.internal.diagram.layout.YedLook.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.layout.Looks;
import org.orthomorph.internal.diagram.layout.YedLook;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.diagram.look.YedShapes;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Id;

/** Reads the colours, shapes and labels of yEd's GraphML. */
final class YedGraphMlLook {
  private final Looks looks;
  private final YedLook yed;

  YedGraphMlLook(Looks looks) {
    this.looks = looks;
    yed = new YedLook(looks);
  }

  /** Takes an element such as ShapeNode or GroupNode. */
  void box(Id id, Item realizer) {
    yed.backdrop();
    looks.box(
        id,
        area -> {
          String shape =
              realizer
                  .find("Shape")
                  .flatMap(it -> it.text("@type"))
                  .or(() -> realizer.text("@configuration"))
                  .orElse(
                      realizer.name().matches("(Shape|Group)Node") ? "rectangle" : realizer.name());
          Fill fill =
              realizer
                  .find("Fill")
                  .filter(it -> !is(it, "@transparent", "true") && !is(it, "@hasColor", "false"))
                  .flatMap(
                      it ->
                          it.text("@color")
                              .map(colour -> YedShapes.fill(colour, it.text("@color2"))))
                  .orElse(Fill.NONE);
          if (realizer.has("DropShadow")) {
            looks.leaveOut("shadow");
          }
          List<Mark> marks =
              new ArrayList<>(
                  List.of(yed.shape(shape, area, stroke(realizer, "BorderStyle"), fill)));
          labels(realizer, "NodeLabel", area.at(-1, 1), area.centre()).forEach(marks::addAll);
          return marks;
        });
  }

  /** Reads the edge that was added last. Its labels are relative to where it leaves its source. */
  void edge(Item realizer, boolean directed) {
    looks.lastEdge(
        (route, source, target) -> {
          LineStyle line = stroke(realizer, "LineStyle");
          Optional<Item> arrows = realizer.find("Arrows");
          if (realizer.find("BendStyle").filter(it -> is(it, "@smoothed", "true")).isPresent()) {
            looks.leaveOut("smoothed edge style");
          }
          return new EdgeLook(
              List.of(line),
              yed.arrowhead(arrows.flatMap(it -> it.text("@source")).orElse("none"), line),
              yed.arrowhead(
                  arrows.flatMap(it -> it.text("@target")).orElse(directed ? "standard" : "none"),
                  line),
              labels(realizer, "EdgeLabel", source.origin(), route.at(0.5)));
        });
  }

  private static LineStyle stroke(Item realizer, String key) {
    Item style = realizer.find(key).orElse(realizer);
    return is(style, "@hasColor", "false")
        ? LineStyle.NONE
        : YedShapes.stroke(
            style.text("@color").orElse(Colours.BLACK),
            number(style, "@width", 1),
            style.text("@type").orElse("line"));
  }

  /** A label's x and y are those of its upper left corner. One without them goes in the middle. */
  private List<List<Mark>> labels(Item realizer, String key, Spot origin, Spot middle) {
    List<List<Mark>> labels = new ArrayList<>();
    for (Item label : realizer.all(key)) {
      if (label.stripped().isEmpty() || is(label, "@visible", "false")) {
        continue;
      }
      if (number(label, "@rotationAngle", 0) != 0) {
        looks.leaveOut("label rotation");
      }
      double width = number(label, "@width", 0);
      double height = number(label, "@height", 0);
      Spot off = new Spot(number(label, "@x", 0) + width / 2, -number(label, "@y", 0) - height / 2);
      labels.add(
          yed.label(
              label.text().strip(),
              new Area(label.has("@x") && width > 0 ? origin.plus(off) : middle, width, height),
              YedLook.align(label.text("@alignment")),
              number(label, "@fontSize", YedShapes.FONT_SIZE),
              YedShapes.font(
                  label.text("@fontFamily"),
                  label.text("@fontStyle").orElse(""),
                  label.text("@textColor").orElse(Colours.BLACK)),
              new LineStyle(label.text("@lineColor").orElse(Colours.NONE), 1),
              Fill.of(label.text("@backgroundColor").orElse(Colours.NONE))));
    }
    return labels;
  }

  private static boolean is(Item item, String key, String value) {
    return item.text(key).equals(Optional.of(value));
  }
}
