package org.orthomorph.internal.pipeline;

import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.PairTurn;

/** Phrases that several messages share. */
public final class Wording {
  private Wording() {}

  /** Returns a fault's instant, cause and kind. */
  public static String of(Fault fault) {
    String step = fault.step().isPresent() ? "step " + fault.step().getAsInt() : "";
    String instant = step + fault.time().map(time -> " at t = " + time).orElse("");
    return (instant.isEmpty() ? "" : instant + ": ") + fault.message() + " [" + fault.kind() + "]";
  }

  /** Returns the bound, and says if it may be weaker than it could be. */
  public static String of(LowerBound bound) {
    return "lower bound "
        + bound.steps()
        + (bound.allPairs() ? "" : " (from only some pairs of nodes)");
  }

  /** Returns how far the vector between two nodes turns. */
  public static String of(PairTurn turn) {
    boolean clockwise = turn.atLeast() < 0;
    int least = clockwise ? -turn.atMost() : turn.atLeast();
    int most = clockwise ? -turn.atLeast() : turn.atMost();
    String amount =
        least == most
            ? "exactly " + count(least, "half turn")
            : "between " + least + " and " + most + " half turns";
    String sense = most == 0 ? "" : clockwise ? " clockwise" : " counterclockwise";
    return "the vector from \"%s\" to \"%s\" turns from %s to %s by %s%s"
        .formatted(turn.from(), turn.to(), turn.before(), turn.after(), amount, sense);
  }

  /** Returns the size of a drawing's graph. */
  public static String of(Drawing drawing) {
    return count(drawing.nodes().size(), "node") + " and " + count(drawing.edges().size(), "edge");
  }

  /** Returns "1 step", "2 steps" and so on. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
