package org.orthomorph.internal.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.orthomorph.internal.render.Sprite.Role;

/** Writes a film as an Ipe document, with a page for each key frame. Lengths are in points. */
final class FilmIpe {
  private static final double MARGIN = 24;

  /** That of the style sheet's labels. */
  private static final double FONT_SIZE = 8;

  private final Reel reel;
  private final Writer out;

  private FilmIpe(Reel reel, Writer out) {
    this.reel = reel;
    this.out = out;
  }

  static void write(Reel reel, Writer out) throws IOException {
    FilmIpe document = new FilmIpe(reel, out);
    IpeDocument.open(
        Math.ceil(FONT_SIZE * reel.width() + 2 * MARGIN),
        Math.ceil(FONT_SIZE * reel.height() + 2 * MARGIN),
        out);
    int last = reel.scenes().size();
    for (int key = 0; key <= last; key++) {
      IpeDocument.openPage("key frame " + key, out);
      for (Sprite sprite : reel.sprites()) {
        if (sprite.showsAt(key, last)) {
          for (double[] line : sprite.pose(key)) {
            document.draw(sprite, line, sprite.opacityAt(key));
          }
        }
      }
      out.write("</page>\n");
    }
    out.write("</ipe>\n");
  }

  private void draw(Sprite sprite, double[] line, double opacity) throws IOException {
    // Of two labels that fade into each other, a page has room for one.
    if (opacity < 0.5 || opacity == 0.5 && sprite.opacityAt(0) > 0) {
      return;
    }
    switch (sprite.role()) {
      case LABEL -> label(sprite.text(), line);
      case DOT ->
          out.write(
              "<use layer=\"nodes\" name=\"mark/disk(sx)\" pos=\"%s\" size=\"node\" stroke=\"node\"/>\n"
                  .formatted(point(line[0], line[1])));
      case BOX -> path("layer=\"nodes\" stroke=\"node\" pen=\"edge\"", line, sprite.role());
      case ARROW -> path("layer=\"edges\" fill=\"edge\"", line, sprite.role());
      case EDGE -> path("layer=\"edges\" stroke=\"edge\" pen=\"edge\"", line, sprite.role());
    }
  }

  private void path(String attributes, double[] line, Role role) throws IOException {
    out.write("<path " + attributes + ">\n");
    for (int i = 0; i < line.length; i += 2) {
      out.write(point(line[i], line[i + 1]) + (i == 0 ? " m\n" : " l\n"));
    }
    out.write(role == Role.EDGE ? "</path>\n" : "h\n</path>\n");
  }

  private void label(List<String> lines, double[] pose) throws IOException {
    String size = Texts.decimal(Math.max(0.01, pose[2]), 3);
    for (int i = 0; i < lines.size(); i++) {
      out.write(
          ("<text layer=\"labels\" matrix=\"%1$s 0 0 %1$s %2$s\" transformations=\"affine\" pos=\"0 0\" stroke=\"black\""
                  + " type=\"label\" size=\"label\" halign=\"center\" valign=\"baseline\">%3$s</text>\n")
              .formatted(
                  size,
                  point(pose[0], pose[1] - pose[2] * Lettering.baseline(i, lines.size())),
                  Texts.xml(Latex.of(lines.get(i)))));
    }
  }

  private String point(double x, double y) {
    return IpeDocument.pair(
        MARGIN + FONT_SIZE * (x - reel.xs().getMin()),
        MARGIN + FONT_SIZE * (y - reel.ys().getMin()));
  }
}
