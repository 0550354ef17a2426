package org.orthomorph.internal.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.export.Tag;
import org.orthomorph.model.Node;

/** Writes an Ipe 7 document, whose pages all have one size. Lengths are in points. */
final class IpeDocument {
  private static final double MARGIN = 48;
  private static final double CAPTION = 80;
  private static final double LINE = 10;
  private static final double LETTER_WIDTH = 6;
  private static final int COLUMNS = 76;
  private static final double SMALLEST_SIDE = 320;

  /** At least 0.02 pt, so that the Ipe reader's snapping joins no two coordinates. */
  private static final long GAP = View.GRID / 16_000;

  private final Storyboard board;
  private final Writer out;
  private final double side;
  private final double width;
  private final double height;
  private final double footer;

  private IpeDocument(Storyboard board, boolean captioned, Writer out) {
    this.board = board;
    this.out = out;
    side =
        Math.max(
            SMALLEST_SIDE,
            Math.min(1600, Math.max(32 * Math.ceil(board.density()), 16 * board.lines())));
    footer = captioned ? CAPTION : 0;
    double margin = Math.max(MARGIN, LETTER_WIDTH * longestLabel(Still.of(board.figure(0))));
    width = Math.ceil(Math.max(side * board.width(), captioned ? SMALLEST_SIDE : 0)) + 2 * margin;
    height = Math.ceil(side * board.height()) + 2 * MARGIN + footer;
  }

  private static int longestLabel(Still still) {
    List<Node> nodes = still.figure().drawing().nodes();
    return IntStream.range(0, nodes.size())
        .filter(still::labels)
        .map(i -> Latex.columns(Texts.label(nodes.get(i))))
        .max()
        .orElse(0);
  }

  /** Writes all that comes before the pages. A caption needs room on each of them. */
  static IpeDocument start(Storyboard board, boolean captioned, Writer out) throws IOException {
    IpeDocument document = new IpeDocument(board, captioned, out);
    open(document.width, document.height, out);
    return document;
  }

  /** Writes the start of a document whose pages have this size. */
  static void open(double width, double height, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n");
    out.write("<ipe version=\"70218\" creator=\"orthomorph\">\n");
    out.write(Texts.resource("style.isy").replace("PAPER", pair(width, height)));
  }

  void keyFrame(int key) throws IOException {
    Figure figure = board.keys().get(key).separated(GAP).placed(board.drawing(key));
    page("key frame " + key, Still.of(figure));
  }

  static void openPage(String name, Writer out) throws IOException {
    out.write("<page section=\"" + name + "\">\n");
    out.write("<layer name=\"edges\"/>\n<layer name=\"nodes\"/>\n<layer name=\"labels\"/>\n");
    out.write("<view layers=\"edges nodes labels\" active=\"edges\"/>\n");
  }

  void page(String name, Still still) throws IOException {
    openPage(name, out);
    if (still.ghost().isPresent()) {
      for (List<PicturePoint> edge : still.ghost().get().edges()) {
        path(edge, "stroke=\"ghost\" dash=\"ghost\"");
      }
    }
    Figure figure = still.figure();
    for (int i = 0; i < figure.edges().size(); i++) {
      String style =
          still.markedEdges().contains(i)
              ? "stroke=\"fault\" pen=\"fault\""
              : "stroke=\"edge\" pen=\"edge\"";
      String tag = Tag.naming(figure.drawing().edges().get(i));
      path(figure.edges().get(i), style + " custom=\"" + tag + "\"");
    }
    for (int i = 0; i < figure.drawing().nodes().size(); i++) {
      node(still, i);
    }
    if (still.spot().isPresent()) {
      PicturePoint spot = still.spot().get();
      out.write("<path layer=\"labels\" stroke=\"fault\" pen=\"edge\">\n");
      out.write("16 0 0 16 " + pair(x(spot.x()), y(spot.y())) + " e\n</path>\n");
    }
    List<String> lines = Texts.wrapped(still.caption(), COLUMNS);
    for (int i = 0; i < lines.size(); i++) {
      text(MARGIN, footer + LINE - i * LINE, i == 0 ? "fault" : "black", lines.get(i));
    }
    out.write("</page>\n");
  }

  void finish() throws IOException {
    out.write("</ipe>\n");
  }

  private void path(List<PicturePoint> points, String attributes) throws IOException {
    out.write("<path layer=\"edges\" " + attributes + " join=\"1\">\n");
    for (int i = 0; i < points.size(); i++) {
      PicturePoint point = points.get(i);
      boolean repeated = i > 1 && point.equals(points.get(i - 1));
      if (!repeated) {
        out.write(pair(x(point.x()), y(point.y())) + (i == 0 ? " m\n" : " l\n"));
      }
    }
    out.write("</path>\n");
  }

  private void node(Still still, int index) throws IOException {
    Node node = still.figure().drawing().nodes().get(index);
    double x = x(still.figure().x(index));
    double y = y(still.figure().y(index));
    String style = still.markedNodes().contains(index) ? "fault" : "node";
    out.write(
        "<use layer=\"nodes\" name=\"mark/disk(sx)\" pos=\"%s\" size=\"%s\" stroke=\"%s\" custom=\"%s\"/>\n"
            .formatted(pair(x, y), style, style, Tag.naming(node)));
    if (still.labels(index)) {
      text(x + 3, y + 3, "node", Texts.label(node));
    }
  }

  private void text(double x, double y, String colour, String text) throws IOException {
    out.write(
        "<text layer=\"labels\" transformations=\"translations\" pos=\"%s\" stroke=\"%s\" type=\"label\" size=\"label\" valign=\"baseline\">%s</text>\n"
            .formatted(pair(x, y), colour, Texts.xml(Latex.of(text))));
  }

  private double x(long onGrid) {
    return width / 2 + side * onGrid / View.GRID;
  }

  private double y(long onGrid) {
    return (height + footer) / 2 + side * onGrid / View.GRID;
  }

  static String pair(double x, double y) {
    return Texts.decimal(x, 4) + " " + Texts.decimal(y, 4);
  }
}
