package org.orthomorph.internal.diagram;

import java.util.Optional;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;

/**
 * How files become drawings.
 *
 * @param match what names a node
 * @param boxes what becomes of nodes that have a size
 * @param tolerance the farthest that snapping may move a coordinate; each format has a default
 */
public record ReadOptions(Match match, Boxes boxes, Optional<Rational> tolerance) {
  /** Matches by id, prefers points, and snaps within each format's own tolerance. */
  public static final ReadOptions DEFAULT = new ReadOptions(Match.ID, Boxes.AUTO, Optional.empty());

  /** How the nodes of two drawings correspond. */
  public enum Match {
    /** By their ids. */
    ID,
    /** By their labels, which become their ids. Edges are then matched by their ends. */
    LABEL
  }

  /** What becomes of boxes. */
  public enum Boxes {
    /** Points if every box can shrink to one, else outlines. */
    AUTO,
    /** Points, or a refusal. */
    POINT,
    /** A cycle through each box's ports. */
    OUTLINE
  }

  /** Throws {@link InputException} for a negative tolerance. */
  public ReadOptions {
    if (tolerance.isPresent() && tolerance.get().signum() < 0) {
      throw new InputException("the tolerance for snapping must not be negative");
    }
  }
}
