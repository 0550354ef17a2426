package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.Lettering;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.diagram.look.YedShapes;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.diagram.syntax.Markup;

/** Puts together the look of yEd's nodes and edges, from what its GraphML or its GML says. */
public record YedLook(Looks looks) {
  /** Gives the diagram yEd's white paper. */
  public void backdrop() {
    looks.backdrop(() -> new Backdrop(Optional.of(Colours.WHITE), YedShapes.FONT_SIZE, List.of()));
  }

  /** A shape that is not known becomes a rectangle. */
  public Mark shape(String name, Area area, LineStyle stroke, Fill fill) {
    return YedShapes.node(name, area, stroke, fill)
        .orElseGet(
            () -> {
              looks.leaveOut("uncommon shape");
              return Shape.polygon(area.corners(), stroke, fill);
            });
  }

  /** An arrowhead that is not known becomes the standard one. */
  public EndLook arrowhead(String name, LineStyle line) {
    Optional<EndLook> known = YedShapes.arrowhead(name, line.colour());
    if (known.isEmpty()) {
      looks.leaveOut("uncommon arrowhead shape");
    }
    return known.or(() -> YedShapes.arrowhead("standard", line.colour())).orElseThrow();
  }

  /**
   * Returns a label, on its background if it has one.
   *
   * @param area where yEd has put it; only the centre counts if it has no size
   * @param align 0 for flush left, 0.5 for centred and 1 for flush right
   */
  public List<Mark> label(
      String text,
      Area area,
      double align,
      double size,
      Font font,
      LineStyle border,
      Fill background) {
    String words = Markup.ofEditor(text);
    if (!words.equals(text)) {
      looks.leaveOut("HTML format");
    }
    List<Mark> lines = Lettering.set(words, area.centre(), size, font);
    Area box = area.isPoint() ? Area.round(lines).grown(2) : area;
    List<Mark> marks = new ArrayList<>();
    if (!border.equals(LineStyle.NONE) || !background.equals(Fill.NONE)) {
      marks.add(Shape.polygon(box.corners(), border, background));
    }
    double x = box.grown(-2).at(2 * align - 1, 0).x();
    for (Mark mark : lines) {
      if (mark instanceof Text line) {
        marks.add(
            new Text(
                line.text(), new Spot(x, line.anchor().y()), align, line.length(), size, font));
      }
    }
    return marks;
  }

  /** Returns the share for a word such as "left". */
  public static double align(Optional<String> word) {
    return word.map(it -> it.equals("left") ? 0 : it.equals("right") ? 1 : 0.5).orElse(0.5);
  }

  public static double number(Item item, String key, double usual) {
    return item.find(key).map(it -> it.number().doubleValue()).orElse(usual);
  }
}
