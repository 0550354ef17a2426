package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.SvgPanel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;

/** Writes a morph as an animated SVG image between its source and its target. */
final class SvgAnimation {
  private static final double WIDTH = 880;
  private static final double STAGE = 400;
  private static final double THUMBNAIL = 164;
  private static final double MARGIN = 36;
  private static final int MOST_LABELS = 24;
  private static final int LONGEST_LABEL = 6;

  private final Storyboard board;
  private final Writer out;
  private final Palette palette;
  private final int steps;
  private final SvgLoop loop;

  private SvgAnimation(Storyboard board, Writer out) {
    this.board = board;
    this.out = out;
    palette = new Palette(board.figure(0));
    steps = board.motions().size();
    loop = new SvgLoop(Collections.nCopies(steps, Math.max(0.3, Math.min(1.6, 24.0 / steps))), out);
  }

  /** The morph must have a step. */
  static void write(Storyboard board, Writer out) throws IOException {
    new SvgAnimation(board, out).image();
  }

  private void image() throws IOException {
    double middle = MARGIN + Math.max(STAGE * board.height(), 60) / 2;
    String title = "A morph of " + steps + (steps == 1 ? " step" : " steps");
    SvgSheet.open(WIDTH, 2 * middle + 20, title, out);
    thumbnail(0, "source", 24 + THUMBNAIL / 2, middle);
    thumbnail(steps, "target", WIDTH - 24 - THUMBNAIL / 2, middle);
    SvgPanel stage = SvgPanel.of(board, WIDTH / 2, middle, STAGE);
    List<Node> nodes = board.drawing(0).nodes();
    boolean labelled =
        nodes.size() <= MOST_LABELS
            && nodes.stream().allMatch(node -> Texts.label(node).length() <= LONGEST_LABEL);
    out.write("<g class=\"still\">\n");
    SvgSheet.draw(stage, Still.of(board.figure(steps / 2)), palette, node -> labelled, out);
    out.write("</g>\n<g class=\"moving\">\n");
    for (int step = 0; step < steps; step++) {
      edges(stage, step);
    }
    nodes(stage, labelled);
    progress(2 * middle);
    out.write("</g>\n</svg>\n");
  }

  private void thumbnail(int key, String name, double x, double y) throws IOException {
    SvgPanel panel = SvgPanel.of(board, x, y, THUMBNAIL);
    SvgSheet.draw(panel, Still.of(board.figure(key)), palette, node -> false, out);
    double below = y + THUMBNAIL * board.height() / 2 + 26;
    out.write(
        "<text class=\"name\" x=\"%s\" y=\"%s\">%s</text>\n"
            .formatted(number(x), number(below), name));
  }

  /** Steps differ in their numbers of bends, so each has a path that shows only in its turn. */
  private void edges(SvgPanel stage, int step) throws IOException {
    Motion motion = board.motions().get(step);
    String from = stage.path(board.figure(step));
    String to = motion.linear() ? stage.path(board.keys().get(step + 1).placed(motion.to())) : from;
    out.write(stage.openPath("edge", 1, from) + loop.visibility(step) + ">\n");
    loop.showBetween(step, step + 1);
    loop.ease("animate attributeName=\"d\"", step, List.of(from, to));
    out.write("</path>\n");
  }

  private void nodes(SvgPanel stage, boolean labelled) throws IOException {
    List<Figure> figures = new ArrayList<>();
    for (int key = 0; key <= steps; key++) {
      figures.add(board.figure(key));
    }
    Figure source = figures.get(0);
    for (int node = 0; node < source.drawing().nodes().size(); node++) {
      Id id = source.drawing().nodes().get(node).id();
      List<String> places = new ArrayList<>();
      for (Figure figure : figures) {
        int index = figure.drawing().indexOf(id);
        places.add(
            index < 0
                ? places.get(places.size() - 1)
                : stage.point(figure.x(index), figure.y(index)));
      }
      out.write(stage.openNode(source, node, palette.colour(id), labelled) + "\n");
      travel(places);
      out.write("</g>\n");
    }
  }

  /** Draws a track with a stop for each key frame, and a dot that runs along it. */
  private void progress(double y) throws IOException {
    double length = Math.min(STAGE * 0.8, 36.0 * steps);
    List<String> stops = new ArrayList<>();
    for (int key = 0; key <= steps; key++) {
      stops.add(number((WIDTH - length) / 2 + length * key / steps) + " " + number(y));
    }
    String dots = stops.stream().map(stop -> "M" + stop + "h.01").collect(Collectors.joining());
    out.write("<path class=\"track\" stroke-width=\"6\" d=\"" + dots + "\"/>\n");
    out.write("<path class=\"track\" d=\"M" + stops.get(0) + "h" + number(length) + "\"/>\n");
    out.write("<circle class=\"runner\" r=\"4\" transform=\"translate(" + stops.get(0) + ")\">\n");
    travel(stops);
    out.write("</circle>\n");
  }

  /** Moves the open element through one place for each key frame, and back. */
  private void travel(List<String> places) throws IOException {
    loop.ease("animateTransform attributeName=\"transform\" type=\"translate\"", 0, places);
  }
}
