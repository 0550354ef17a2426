package org.orthomorph.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.ReadOptions.Match;
import org.orthomorph.internal.diagram.export.GmlWriter;
import org.orthomorph.internal.diagram.export.GraphMlWriter;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;

/** Any bytes give a drawing that keeps the readers' promises, or an error that names the file. */
public final class DrawingTarget {
  private static final String NAME = "fuzzed";

  private DrawingTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    DrawingFiles.One one;
    try {
      one = DrawingFiles.parse(NAME, bytes, options(bytes.length));
    } catch (InputException | RefusalException e) {
      require(e.getMessage().startsWith(NAME + ": "), "the error names the file");
      return;
    }
    Drawing drawing = one.drawing();
    require(
        Planarity.check(drawing).isEmpty() || isExactAndUnchanged(one, bytes),
        "a drawing that is foreign, or that reading has changed, is valid");
    StringWriter text = new StringWriter();
    try {
      switch (bytes.length % 3) {
        case 0 -> GmlWriter.write(drawing, text);
        case 1 -> GraphMlWriter.write(drawing, text);
        default -> text.write(DrawingJson.text(drawing));
      }
    } catch (IOException | InputException e) {
      require(e.getMessage().contains("past the limit"), "only a limit stops a writer");
      return;
    }
    byte[] written = text.toString().getBytes(UTF_8);
    require(
        drawing.equals(DrawingFiles.parse(NAME, written, ReadOptions.DEFAULT).drawing()),
        "what we write comes back unchanged");
  }

  /** Such a drawing may be invalid, since the commands judge it. It may be outlines already. */
  private static boolean isExactAndUnchanged(DrawingFiles.One one, byte[] bytes) {
    String origin = one.notes().isEmpty() ? "" : one.notes().get(0);
    ReadOptions asked = options(bytes.length);
    ReadOptions unforced = new ReadOptions(asked.match(), Boxes.AUTO, asked.tolerance());
    return (!origin.startsWith(NAME + ": ") || origin.contains("exact, as orthomorph"))
        && one.drawing().equals(DrawingFiles.parse(NAME, bytes, unforced).drawing());
  }

  /** The length picks the options, so that a saved input is a file that the command line takes. */
  private static ReadOptions options(int length) {
    return new ReadOptions(
        length % 7 == 0 ? Match.LABEL : Match.ID,
        length % 4 == 0 ? Boxes.OUTLINE : Boxes.AUTO,
        length % 5 == 0 ? Optional.of(Rational.ONE) : Optional.empty());
  }

  static void require(boolean holds, String promise) {
    if (!holds) {
      throw new AssertionError("broken promise: " + promise);
    }
  }
}
