package org.orthomorph.internal.formats;

import java.nio.file.Path;
import java.util.List;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;

/** Reads drawings from files. */
public final class DrawingFiles {
  /** A drawing, and what reading did to it, as lines for the summary. */
  public record One(Drawing drawing, List<String> notes) {}

  /** Two drawings whose boxes were treated alike, and lines for the summary. */
  public record Pair(Drawing source, Drawing target, List<String> notes) {}

  private DrawingFiles() {}

  /** Reads one drawing. */
  public static One read(Path file, ReadOptions options) {
    return new One(DrawingJson.read(file), List.of());
  }

  /** Reads two drawings that are to be compared or morphed. */
  public static Pair readPair(Path source, Path target, ReadOptions options) {
    return new Pair(DrawingJson.read(source), DrawingJson.read(target), List.of());
  }

  /** Reads one end of a morph, in the form that the given key frame of that morph has. */
  public static One readEnd(Path file, ReadOptions options, Drawing frame) {
    return read(file, options);
  }
}
