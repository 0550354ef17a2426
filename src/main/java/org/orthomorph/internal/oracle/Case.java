package org.orthomorph.internal.oracle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.Doubles;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;

/**
 * A pair to give to a command. The command gets the texts as they are, since how a pair is written
 * may be what a case is about.
 *
 * @param name a single file name
 * @param folder where the two files lie, if they were read from a folder
 */
public record Case(
    String name, DrawingPair pair, String sourceText, String targetText, Optional<Path> folder) {
  /** The name of a case's first file. */
  public static final String SOURCE = "source.json";

  /** The name of a case's second file. */
  public static final String TARGET = "target.json";

  /** Returns the case that has the pair written our way. */
  public static Case of(String name, DrawingPair pair) {
    return new Case(
        name,
        pair,
        DrawingJson.text(pair.source()),
        DrawingJson.text(pair.target()),
        Optional.empty());
  }

  /**
   * Returns the case as a program that computes with doubles takes it, unless two different
   * coordinates of a drawing then become equal, or one is too large.
   */
  Optional<Case> inDoubles() {
    try {
      DrawingPair rounded =
          new DrawingPair(Doubles.nearest(pair.source()), Doubles.nearest(pair.target()));
      return lines(rounded.source()) + lines(rounded.target())
              < lines(pair.source()) + lines(pair.target())
          ? Optional.empty()
          : Optional.of(
              new Case(
                  name,
                  rounded,
                  JsonCopy.withPlainNumbers(sourceText),
                  JsonCopy.withPlainNumbers(targetText),
                  folder));
    } catch (InputException tooLarge) {
      return Optional.empty();
    }
  }

  private static long lines(Drawing drawing) {
    List<Point> points = Tags.points(drawing);
    return points.stream().map(Point::x).distinct().count()
        + points.stream().map(Point::y).distinct().count();
  }

  void writeTo(Path place) {
    Folders.create(place);
    AtomicFile.writeText(place.resolve(SOURCE), out -> out.write(sourceText));
    AtomicFile.writeText(place.resolve(TARGET), out -> out.write(targetText));
  }
}
