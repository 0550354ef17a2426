package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.SvgPanel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntPredicate;

/** Writes still pictures as SVG. */
final class SvgSheet {
  private static final double MARGIN = 40;
  private static final double LINE = 18;
  private static final int COLUMNS = 76;
  private static final double CAPTION_WIDTH = 560;
  private static final String FAULT = "#e5243b";
  private static final String GHOST = "#8c66d9";
  private static final String BYSTANDER = "#8a93a3";

  private SvgSheet() {}

  static void write(Storyboard board, Still still, Writer out) throws IOException {
    List<String> lines = Texts.wrapped(still.caption(), COLUMNS);
    double side =
        Math.max(
            480, Math.min(1600, Math.max(64 * Math.ceil(board.density()), 32 * board.lines())));
    double width = Math.max(side * board.width(), lines.isEmpty() ? 0 : CAPTION_WIDTH) + 2 * MARGIN;
    double height = side * board.height() + 2 * MARGIN;
    SvgPanel panel = SvgPanel.of(board, width / 2, height / 2, side);
    SvgLabels labels = new SvgLabels(panel, still);
    String title = lines.isEmpty() ? "An orthogonal drawing" : still.caption().get(0);
    open(Math.max(width, labels.right()), height + LINE * lines.size(), title, out);
    draw(panel, still, new Palette(board.figure(0)), labels::has, out);
    for (int i = 0; i < lines.size(); i++) {
      out.write(
          "<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>\n"
              .formatted(
                  i == 0 ? "headline" : "caption",
                  number(MARGIN),
                  number(height + LINE * i),
                  Texts.xml(lines.get(i))));
    }
    out.write("</svg>\n");
  }

  /** Writes the root's start tag, the styles and a background, which keeps it legible anywhere. */
  static void open(double width, double height, String title, Writer out) throws IOException {
    out.write(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img">
        <title>%3$s</title>
        <style>
        %4$s</style>
        <rect class="paper" width="%1$s" height="%2$s" rx="12"/>
        """
            .formatted(
                number(Math.ceil(width)),
                number(Math.ceil(height)),
                Texts.xml(title),
                Texts.resource("svg.css")));
  }

  static void draw(SvgPanel panel, Still still, Palette palette, IntPredicate labelled, Writer out)
      throws IOException {
    Figure figure = still.figure();
    if (still.ghost().isPresent()) {
      Figure ghost = still.ghost().get();
      out.write(panel.openPath("ghost", 0.7, panel.path(ghost)) + "/>\n");
      for (int i = 0; i < ghost.drawing().nodes().size(); i++) {
        out.write(panel.openNode(ghost, i, GHOST, false) + "</g>\n");
      }
    }
    out.write(panel.openPath("edge", 1, panel.path(figure)) + "/>\n");
    for (int edge : still.markedEdges()) {
      out.write(panel.openPath("fault", 2, panel.path(figure.edges().get(edge))) + "/>\n");
    }
    for (int i = 0; i < figure.drawing().nodes().size(); i++) {
      String plain =
          still.caption().isEmpty()
              ? palette.colour(figure.drawing().nodes().get(i).id())
              : BYSTANDER;
      String colour = still.markedNodes().contains(i) ? FAULT : plain;
      out.write(panel.openNode(figure, i, colour, labelled.test(i)) + "</g>\n");
    }
    if (still.spot().isPresent()) {
      PicturePoint spot = still.spot().get();
      out.write(
          "<circle class=\"fault\" stroke-width=\"2\" r=\"26\" transform=\"translate(%s)\"/>\n"
              .formatted(panel.point(spot.x(), spot.y())));
    }
  }
}
