package org.orthomorph.internal.diagram.look;

import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.Mark.Shape;

/** How we draw what a file gives no look for, in the colours of the viewer's theme. */
public record PlainLook(double fontSize) {
  private static final double PEN = 1.2 / 14;
  private static final double DOT_RADIUS = 0.28;
  private static final double ARROW_LENGTH = 0.64;
  private static final double ARROW_HALF_WIDTH = 0.24;

  /** The font size's share of the shorter side of a box, as in Graphviz. */
  private static final double FONT_IN_BOX = 14.0 / 36;

  private static final String FRAME = "#8a93a3";
  private static final String IN_FRAME = "#8a93a318";

  /** Returns a font size with which a label fits its box, and is not too large for it. */
  public static double fontFor(String label, double width, double height) {
    return Math.min(Lettering.fit(label, width, height), FONT_IN_BOX * Math.min(width, height));
  }

  /** Returns a size that suits most of the boxes, given that for each, unless there are none. */
  public static Optional<Double> usual(List<Double> fontSizes) {
    List<Double> sizes = fontSizes.stream().filter(it -> it > 0).sorted().toList();
    return sizes.stream().skip(sizes.size() / 3).findFirst();
  }

  /** Returns a box, or a dot for a point. */
  public Mark box(Area area) {
    return area.isPoint()
        ? dot(area.centre(), DOT_RADIUS, Colours.ACCENT)
        : Shape.polygon(
            area.corners(), new LineStyle(Colours.ACCENT, PEN * fontSize), Fill.of(Colours.WASH));
  }

  public Mark frame(Area area) {
    return Shape.polygon(area.corners(), new LineStyle(FRAME, PEN * fontSize), Fill.of(IN_FRAME));
  }

  public Mark port(Area area) {
    return Shape.polygon(area.corners(), LineStyle.NONE, Fill.of(Colours.ACCENT));
  }

  public Mark junction(Spot at) {
    return dot(at, 0.18, Colours.INK);
  }

  private Mark dot(Spot at, double radius, String colour) {
    return Shape.ellipse(
        new Area(at, 0, 0).grown(radius * fontSize), LineStyle.NONE, Fill.of(colour));
  }

  /** Returns a label in the middle of a box, or to the upper right of a point. */
  public List<Mark> label(String label, Area area) {
    if (area.isPoint()) {
      Area text = Area.round(Lettering.set(label, Spot.ORIGIN, fontSize, Font.PLAIN));
      Spot middle = text.grown(DOT_RADIUS * fontSize).at(1, 1);
      return Lettering.set(label, area.centre().plus(middle), fontSize, Font.PLAIN);
    }
    double size = Math.min(fontSize, Lettering.fit(label, area.width(), area.height()));
    return Lettering.set(label, area.centre(), size, Font.PLAIN);
  }

  /** Returns a label at the top of a frame, in a strip of at most the given height. */
  public List<Mark> title(String label, Area frame, double room) {
    double height =
        Math.min(room, (Lettering.LINE_HEIGHT * label.lines().count() + 0.4) * fontSize);
    return label(
        label, new Area(frame.at(0, 1).minus(new Spot(0, height / 2)), frame.width(), height));
  }

  public LineStyle line() {
    return new LineStyle(Colours.INK, PEN * fontSize);
  }

  public EndLook end(boolean hasArrow) {
    List<Spot> triangle =
        Spot.all(0, 0, ARROW_LENGTH, ARROW_HALF_WIDTH, ARROW_LENGTH, -ARROW_HALF_WIDTH);
    Mark head = Shape.polygon(triangle, LineStyle.NONE, Fill.of(Colours.INK));
    return hasArrow ? new EndLook(List.of(head), ARROW_LENGTH).scaled(fontSize) : EndLook.BARE;
  }
}
