package org.orthomorph.internal.pipeline;

import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;

/** Phrases that several messages share. */
public final class Wording {
  private Wording() {}

  /** Returns a fault's instant, cause and kind. */
  public static String of(Fault fault) {
    String step = fault.step().isPresent() ? "step " + fault.step().getAsInt() : "";
    String instant = step + fault.time().map(time -> " at t = " + time).orElse("");
    return (instant.isEmpty() ? "" : instant + ": ") + fault.message() + " [" + fault.kind() + "]";
  }

  /** Returns the size of a drawing's graph. */
  public static String of(Drawing drawing) {
    return count(drawing.nodes().size(), "node") + " and " + count(drawing.edges().size(), "edge");
  }

  /** Returns "1 step", "2 steps" and so on. */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
