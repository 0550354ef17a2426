package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.SvgPanel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.orthomorph.internal.render.Sprite.Fade;
import org.orthomorph.internal.render.Sprite.Role;

/** Writes a film as an animated SVG image. Where nothing may move, it shows the second diagram. */
final class FilmSvg {
  private static final double MARGIN = 20;
  private static final double FONT_SIZE = 14;

  private final Reel reel;
  private final Writer out;
  private final SvgLoop loop;

  private FilmSvg(Reel reel, Writer out) {
    this.reel = reel;
    this.out = out;
    loop = new SvgLoop(reel.seconds(), out);
  }

  static void write(Reel reel, List<String> facts, Writer out) throws IOException {
    FilmSvg svg = new FilmSvg(reel, out);
    String title = "One diagram turns into another: " + String.join("; ", facts);
    SvgSheet.open(
        FONT_SIZE * reel.width() + 2 * MARGIN, FONT_SIZE * reel.height() + 2 * MARGIN, title, out);
    int last = reel.scenes().size();
    out.write("<g class=\"film moving\">\n");
    for (Sprite sprite : reel.sprites()) {
      svg.draw(sprite);
    }
    out.write("</g>\n<g class=\"film still\">\n");
    for (Sprite sprite : reel.sprites()) {
      if (sprite.showsAt(last, last)) {
        List<List<double[]>> poses = Collections.nCopies(last + 1, sprite.pose(last));
        svg.draw(new Sprite(sprite.role(), sprite.text(), 0, poses, Sprite.OPAQUE));
      }
    }
    out.write("</g>\n</svg>\n");
  }

  private void draw(Sprite sprite) throws IOException {
    boolean always = sprite.first() == 0 && sprite.last() == reel.scenes().size();
    List<String> opacities = sprite.opacity().stream().map(it -> number(it.opacity())).toList();
    String state =
        (always ? "" : loop.visibility(sprite.first()))
            + (opacities.get(0).equals("1") ? "" : " opacity=\"" + opacities.get(0) + "\"");
    if (sprite.role() == Role.LABEL) {
      openLabel(sprite, state);
    } else {
      openPath(sprite, state);
    }
    if (!always) {
      loop.showBetween(sprite.first(), sprite.last());
    }
    loop.easeAt(
        "animate attributeName=\"opacity\"",
        sprite.opacity().stream().map(Fade::at).toList(),
        opacities);
    out.write(sprite.role() == Role.LABEL ? "</g>\n" : "</path>\n");
  }

  private void openPath(Sprite sprite, String state) throws IOException {
    List<String> data = values(sprite, pose -> path(pose, sprite.role()));
    out.write("<path class=\"%s\" d=\"%s\"%s>".formatted(sprite.role(), data.get(0), state));
    for (String id : sprite.text()) {
      out.write("<title>" + Texts.xml(id) + "</title>");
    }
    loop.ease("animate attributeName=\"d\"", sprite.first(), data);
  }

  private void openLabel(Sprite sprite, String state) throws IOException {
    List<String> places = values(sprite, pose -> point(pose.get(0), 0));
    List<String> scales = values(sprite, pose -> Texts.decimal(pose.get(0)[2], 3));
    out.write("<g class=\"label\" transform=\"translate(%s)\"%s>".formatted(places.get(0), state));
    out.write("<g transform=\"scale(" + scales.get(0) + ")\">");
    List<String> lines = sprite.text();
    for (int i = 0; i < lines.size(); i++) {
      out.write(
          "<text y=\"%s\" textLength=\"%s\" lengthAdjust=\"spacingAndGlyphs\">%s</text>"
              .formatted(
                  number(FONT_SIZE * Lettering.baseline(i, lines.size())),
                  number(FONT_SIZE * Lettering.width(lines.get(i))),
                  Texts.xml(lines.get(i))));
    }
    loop.ease(
        "animateTransform attributeName=\"transform\" type=\"scale\"", sprite.first(), scales);
    out.write("</g>");
    loop.ease(
        "animateTransform attributeName=\"transform\" type=\"translate\"", sprite.first(), places);
  }

  private static List<String> values(Sprite sprite, Function<List<double[]>, String> value) {
    return sprite.poses().stream().map(value).toList();
  }

  private String path(List<double[]> polylines, Role role) {
    StringBuilder data = new StringBuilder();
    for (double[] line : polylines) {
      for (int i = 0; i < line.length; i += 2) {
        data.append(i == 0 ? 'M' : 'L').append(point(line, i));
      }
      data.append(role == Role.EDGE ? "" : role == Role.DOT ? "h.01" : "Z");
    }
    return data.toString();
  }

  private String point(double[] line, int at) {
    return number(MARGIN + FONT_SIZE * (line[at] - reel.xs().getMin()))
        + " "
        + number(MARGIN + FONT_SIZE * (reel.ys().getMax() - line[at + 1]));
  }
}
