package org.orthomorph.internal.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Sprite.Role;

/** Writes a film as an Ipe document, with a page for each key frame. Lengths are in points. */
final class FilmIpe {
  private static final double MARGIN = 24;

  /** That of the style sheet's labels. */
  private static final double FONT_SIZE = 8;

  private final Area page;
  private final Area view;
  private final double scale;
  private final String paper;
  private final Writer out;

  private FilmIpe(Area page, Area view, String paper, Writer out) {
    this.page = page;
    this.view = view;
    this.paper = paper;
    this.out = out;
    Area room = page.grown(-MARGIN);
    scale =
        Math.min(
            room.width() / Math.max(1, view.width()), room.height() / Math.max(1, view.height()));
  }

  static void write(Reel reel, Writer out) throws IOException {
    double width = Math.ceil(reel.sheet().width() * FONT_SIZE / Pen.FONT_SIZE + 2 * MARGIN);
    double height = Math.ceil(reel.sheet().height() * FONT_SIZE / Pen.FONT_SIZE + 2 * MARGIN);
    IpeDocument.open(width, height, out);
    Area page = new Area(new Spot(width / 2, height / 2), width, height);
    int last = reel.scenes().size();
    for (int key = 0; key <= last; key++) {
      IpeDocument.openPage("key frame " + key, out);
      FilmIpe writer =
          new FilmIpe(page, reel.views().get(key), reel.paper().orElse(Colours.WHITE), out);
      if (!writer.paper.equals(Colours.WHITE)) {
        writer.path("edges", Shape.polygon(page.corners(), LineStyle.NONE, Fill.of(writer.paper)));
      }
      for (Sprite sprite : reel.sprites()) {
        if (sprite.showsAt(key, last)) {
          for (Mark mark : sprite.pose(key)) {
            writer.draw(sprite.role(), mark);
          }
        }
      }
      out.write("</page>\n");
    }
    out.write("</ipe>\n");
  }

  private void draw(Role role, Mark mark) throws IOException {
    Mark placed = mark.map(it -> it.minus(view.centre())).scaled(scale).map(page.centre()::plus);
    if (placed instanceof Text text) {
      label(text);
    } else if (placed instanceof Shape shape) {
      path(role == Role.BOX || role == Role.FRAME ? "nodes" : "edges", shape);
    }
  }

  private void path(String layer, Shape shape) throws IOException {
    LineStyle stroke = shape.stroke();
    String paint = paint("fill", shape.fill().colour()) + paint("stroke", stroke.colour());
    if (paint.isEmpty() || shape.points().size() < 2) {
      return;
    }
    out.write(
        "<path layer=\"%s\"%s pen=\"%s\" join=\"1\""
            .formatted(layer, paint, Spot.decimal(stroke.width())));
    if (!stroke.dashes().isEmpty()) {
      out.write(
          stroke.dashes().stream()
              .map(Spot::decimal)
              .collect(Collectors.joining(" ", " dash=\"[", "] 0\"")));
    }
    out.write(">\n");
    for (int i = 0; i < shape.points().size(); i++) {
      out.write(
          point(shape.points().get(i))
              + (i == 0 ? " m\n" : !shape.curved() ? " l\n" : i % 3 == 0 ? " c\n" : "\n"));
    }
    out.write(shape.closed() ? "h\n</path>\n" : "</path>\n");
  }

  private void label(Text text) throws IOException {
    Font font = text.font();
    String family =
        Map.of("sans-serif", "\\sffamily", "monospace", "\\ttfamily")
            .getOrDefault(font.generic(), "");
    String style = family + (font.bold() ? "\\bfseries" : "") + (font.italic() ? "\\slshape" : "");
    if (!text.text().isBlank() && !font.colour().equals(Colours.NONE)) {
      out.write(
          ("<text layer=\"labels\" matrix=\"%1$s 0 0 %1$s %2$s\" transformations=\"affine\" pos=\"0 0\"%3$s"
                  + " type=\"label\" size=\"label\" halign=\"%4$s\" valign=\"baseline\">%5$s{}%6$s</text>\n")
              .formatted(
                  Texts.decimal(Math.max(0.01, text.size() / FONT_SIZE), 3),
                  point(text.anchor()),
                  paint("stroke", font.colour()),
                  List.of("left", "center", "right").get((int) (2 * text.align())),
                  style,
                  Texts.xml(Latex.of(Texts.visible(text.text())))));
    }
  }

  /** The style sheet has our ink and accent. A translucent colour is mixed with the paper's. */
  private String paint(String property, String colour) {
    String value =
        switch (colour) {
          case Colours.NONE -> "";
          case Colours.INK -> "edge";
          case Colours.ACCENT -> "node";
          default -> {
            String hex = Colours.inLight(colour) + "ff";
            yield IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        Texts.decimal(
                            part(paper, i) + part(hex, 3) * (part(hex, i) - part(paper, i)), 3))
                .collect(Collectors.joining(" "));
          }
        };
    return value.isEmpty() ? "" : " " + property + "=\"" + value + "\"";
  }

  private static double part(String hex, int index) {
    return Integer.parseInt(hex.substring(1 + 2 * index, 3 + 2 * index), 16) / 255.0;
  }

  private static String point(Spot point) {
    return IpeDocument.pair(point.x(), point.y());
  }
}
