package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.SvgPanel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Sprite.Fade;
import org.orthomorph.internal.render.Sprite.Role;

/** Writes a film as an animated SVG image. Where nothing may move, it shows the second diagram. */
final class FilmSvg {
  private static final double MARGIN = 20;

  private final Reel reel;
  private final Writer out;
  private final SvgLoop loop;
  private int gradients;

  private FilmSvg(Reel reel, Writer out) {
    this.reel = reel;
    this.out = out;
    loop = new SvgLoop(reel.seconds(), out);
  }

  static void write(Reel reel, List<String> facts, Writer out) throws IOException {
    FilmSvg svg = new FilmSvg(reel, out);
    Area sheet = reel.sheet().grown(MARGIN);
    out.write(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img">
        <title>One diagram turns into another: %3$s</title>
        <style>
        %4$s</style>
        <rect %5$s width="%1$s" height="%2$s" rx="12"/>
        """
            .formatted(
                number(Math.ceil(sheet.width())),
                number(Math.ceil(sheet.height())),
                Texts.xml(String.join("; ", facts)),
                Texts.resource("film.css"),
                reel.paper()
                    .map(colour -> paint("fill", colour).strip())
                    .orElse("class=\"paper\"")));
    List<String> views = reel.views().stream().map(FilmSvg::viewBox).toList();
    out.write("<svg class=\"moving\" viewBox=\"" + views.get(0) + "\">");
    svg.loop.ease("animate attributeName=\"viewBox\"", 0, views);
    for (Sprite sprite : reel.sprites()) {
      svg.draw(sprite);
    }
    int last = reel.scenes().size();
    out.write("</svg>\n<svg class=\"still\" viewBox=\"" + views.get(last) + "\">\n");
    for (Sprite sprite : reel.sprites()) {
      if (sprite.showsAt(last, last)) {
        svg.draw(
            new Sprite(
                sprite.role(),
                sprite.id(),
                0,
                Collections.nCopies(last + 1, sprite.pose(last)),
                Sprite.OPAQUE));
      }
    }
    out.write("</svg>\n</svg>\n");
  }

  private static String viewBox(Area view) {
    Area area = view.grown(MARGIN);
    return point(area.at(-1, 1)) + " " + number(area.width()) + " " + number(area.height());
  }

  private void draw(Sprite sprite) throws IOException {
    boolean always = sprite.first() == 0 && sprite.last() == reel.scenes().size();
    List<String> opacities = sprite.opacity().stream().map(it -> number(it.opacity())).toList();
    String state =
        (always ? "" : loop.visibility(sprite.first()))
            + (opacities.get(0).equals("1") ? "" : " opacity=\"" + opacities.get(0) + "\"");
    if (sprite.style() instanceof Text text) {
      openLabel(sprite, text, state);
    } else if (sprite.style() instanceof Shape shape) {
      openPath(sprite, shape, state);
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

  private void openPath(Sprite sprite, Shape shape, String state) throws IOException {
    List<String> data = sprite.poses().stream().map(pose -> path(pose, shape)).toList();
    LineStyle stroke = shape.stroke();
    String fill = reel.colour(shape.fill().colour());
    String line = reel.colour(stroke.colour());
    String paint =
        (shape.fill().isGradient() ? gradient(shape.fill()) : paint("fill", fill))
            + paint("stroke", line)
            + (stroke.equals(LineStyle.NONE)
                ? ""
                : " stroke-width=\"" + number(stroke.width()) + "\"")
            + (stroke.dashes().isEmpty()
                ? ""
                : stroke.dashes().stream()
                    .map(SvgPanel::number)
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
    out.write(
        "<path class=\"%s%s%s\" d=\"%s\"%s%s>"
            .formatted(
                sprite.role(),
                themed("fill", fill),
                themed("stroke", line),
                data.get(0),
                paint,
                state));
    if (!sprite.id().isEmpty()) {
      out.write("<title>" + Texts.xml(sprite.id()) + "</title>");
    }
    loop.ease("animate attributeName=\"d\"", sprite.first(), data);
  }

  /** Writes a gradient, and returns the attribute that uses it. */
  private String gradient(Fill fill) throws IOException {
    List<Spot> axis = fill.axis();
    String tag = axis.isEmpty() ? "radialGradient" : "linearGradient";
    out.write("<%s id=\"g%s\"".formatted(tag, ++gradients));
    for (int i = 0; i < axis.size(); i++) {
      out.write(
          " x%1$s=\"%2$s\" y%1$s=\"%3$s\""
              .formatted(i + 1, number(axis.get(i).x()), number(1 - axis.get(i).y())));
    }
    out.write(">");
    for (Fill.ColourStop stop : fill.stops()) {
      String colour = stop.colour().equals(Colours.NONE) ? "#ffffff00" : stop.colour();
      out.write(
          "<stop offset=\"%s\" stop-color=\"%s\"/>"
              .formatted(Spot.decimal(stop.share()), Colours.inLight(colour)));
    }
    out.write("</" + tag + ">");
    return " fill=\"url(#g" + gradients + ")\"";
  }

  /** Returns the attribute for the light theme. In the dark one, the class overrides it. */
  private static String paint(String property, String colour) {
    return " " + property + "=\"" + Colours.inLight(colour) + "\"";
  }

  private static String themed(String property, String colour) {
    return Colours.inLight(colour).equals(colour) ? "" : " " + property + "-" + colour;
  }

  private void openLabel(Sprite sprite, Text text, String state) throws IOException {
    List<Text> poses = sprite.poses().stream().map(pose -> (Text) pose.get(0)).toList();
    List<String> places = poses.stream().map(it -> point(it.anchor())).toList();
    List<String> scales =
        poses.stream().map(it -> Texts.decimal(it.size() / Pen.FONT_SIZE, 3)).toList();
    Font font = text.font();
    String colour = reel.colour(font.colour());
    out.write(
        "<g class=\"label%s\" transform=\"translate(%s)\"%s%s>"
            .formatted(themed("fill", colour), places.get(0), paint("fill", colour), state));
    out.write(
        "<g transform=\"scale(%s)\"><text font-family=\"%s\" text-anchor=\"%s\"%s%s%s>%s</text>"
            .formatted(
                scales.get(0),
                font.families(),
                List.of("start", "middle", "end").get((int) (2 * text.align())),
                font.bold() ? " font-weight=\"bold\"" : "",
                font.italic() ? " font-style=\"italic\"" : "",
                font.family().isEmpty()
                    ? " textLength=\""
                        + number(Pen.FONT_SIZE * text.length())
                        + "\" lengthAdjust=\"spacingAndGlyphs\""
                    : "",
                Texts.xml(text.text())));
    loop.ease(
        "animateTransform attributeName=\"transform\" type=\"scale\"", sprite.first(), scales);
    out.write("</g>");
    loop.ease(
        "animateTransform attributeName=\"transform\" type=\"translate\"", sprite.first(), places);
  }

  private static String path(List<Mark> pose, Shape style) {
    StringBuilder data = new StringBuilder();
    for (Mark mark : pose) {
      for (int i = 0; i < mark.points().size(); i++) {
        data.append(i == 0 ? 'M' : !style.curved() ? 'L' : i % 3 == 1 ? 'C' : ' ')
            .append(point(mark.points().get(i)));
      }
      data.append(style.closed() ? "Z" : "");
    }
    return data.toString();
  }

  private static String point(Spot point) {
    return number(point.x()) + " " + number(-point.y());
  }
}
