package org.orthomorph.internal.diagram.gml;

import static org.orthomorph.internal.diagram.layout.YedLook.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.Looks;
import org.orthomorph.internal.diagram.layout.YedLook;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.Lettering;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.diagram.look.YedShapes;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Id;

/** Reads the colours, shapes and labels of yEd's GML. */
final class YedGmlLook {
  private final Looks looks;
  private final YedLook yed;

  YedGmlLook(Looks looks) {
    this.looks = looks;
    yed = new YedLook(looks);
    yed.backdrop();
  }

  void box(Id id, Item node) {
    looks.box(
        id,
        area -> {
          Item graphics = node.get("graphics");
          String shape =
              graphics
                  .text("customconfiguration")
                  .or(() -> graphics.text("type"))
                  .orElse("rectangle");
          LineStyle outline =
              number(graphics, "hasOutline", 1) == 0
                  ? LineStyle.NONE
                  : stroke(graphics, "outline", "outlineWidth", "outlineStyle");
          Fill fill =
              number(graphics, "hasFill", 1) == 0
                  ? Fill.NONE
                  : YedShapes.fill(
                      graphics.text("fill").orElse(Colours.NONE), graphics.text("fill2"));
          if (graphics.has("dropShadowColor")) {
            looks.leaveOut("shadow");
          }
          List<Mark> marks = new ArrayList<>(List.of(yed.shape(shape, area, outline, fill)));
          labels(node, area.centre(), label -> place(label, area)).forEach(marks::addAll);
          return marks;
        });
  }

  /** An anchor is a corner or a side inside the box, such as "tl", or one outside, such as "nw". */
  private Area place(Item label, Area box) {
    String anchor = label.text("anchor").orElse("c");
    if (!label.has("anchor")
        && label.has("model")
        && !label.has("x")
        && !label.text("model").equals(Optional.of("null"))) {
      looks.leaveOut("label position");
    }
    Area text =
        Area.round(Lettering.set(label.get("text").text(), Spot.ORIGIN, size(label), Font.PLAIN))
            .grown(2);
    double outside = anchor.matches("[nsew]+") ? 1 : -1;
    Area centres =
        new Area(
            box.centre(),
            box.width() + outside * text.width(),
            box.height() + outside * text.height());
    Spot centre =
        centres.at(
            anchor.matches(".?[lw]") ? -1 : anchor.matches(".?[re]") ? 1 : 0,
            anchor.matches("[tn].?") ? 1 : anchor.matches("[bs].?") ? -1 : 0);
    return new Area(centre, 0, 0);
  }

  /** Reads the edge that was added last. */
  void edge(Item edge, Arrowheads arrowheads) {
    looks.lastEdge(
        (route, source, target) -> {
          Item graphics = edge.find("graphics").orElse(edge);
          LineStyle line = stroke(graphics, "fill", "width", "style");
          if (graphics.has("smoothBends")) {
            looks.leaveOut("smoothed edge style");
          }
          Function<Item, Area> middle =
              label -> {
                looks.leaveOut("label position");
                return new Area(route.at(0.5), 0, 0);
              };
          return new EdgeLook(
              List.of(line),
              yed.arrowhead(
                  graphics.text("sourceArrow").orElse(arrowheads.atSource() ? "standard" : "none"),
                  line),
              yed.arrowhead(
                  graphics.text("targetArrow").orElse(arrowheads.atTarget() ? "standard" : "none"),
                  line),
              labels(edge, route.at(0.5), middle));
        });
  }

  private static LineStyle stroke(Item graphics, String colour, String width, String type) {
    return YedShapes.stroke(
        graphics.text(colour).orElse(Colours.BLACK),
        number(graphics, width, 1),
        graphics.text(type).orElse("line"));
  }

  private List<List<Mark>> labels(Item owner, Spot middle, Function<Item, Area> place) {
    List<List<Mark>> labels = new ArrayList<>();
    for (Item label : owner.all("LabelGraphics")) {
      if (label.text("text").isPresent() && number(label, "visible", 1) != 0) {
        labels.add(
            yed.label(
                label.get("text").text().strip(),
                place.apply(label),
                YedLook.align(label.text("alignment")),
                size(label),
                YedShapes.font(
                    label.text("fontName"),
                    label.text("fontStyle").orElse(""),
                    label.text("color").orElse(Colours.BLACK)),
                new LineStyle(label.text("outline").orElse(Colours.NONE), 1),
                Fill.of(label.text("fill").orElse(Colours.NONE))));
      }
    }
    if (!owner.has("LabelGraphics")) {
      owner
          .text("label")
          .ifPresent(
              text ->
                  labels.add(
                      Lettering.set(
                          text,
                          middle,
                          YedShapes.FONT_SIZE,
                          YedShapes.font(Optional.empty(), "", Colours.BLACK))));
    }
    return labels;
  }

  private static double size(Item label) {
    return number(label, "fontSize", YedShapes.FONT_SIZE);
  }
}
