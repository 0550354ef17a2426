package org.orthomorph.paper;

/**
 * What a schedule does to a drawing with its wires. The paper's operations are in {@link
 * org.orthomorph.paper.operations}, and {@link org.orthomorph.paper.operations.Redrawing} helps to
 * write others.
 *
 * <p>An operation takes a planar drawing with proper wires, and must return one. The lemma checks
 * decide whether it did. If it is not the first of its step, the edges may have points at which
 * they do not turn. It has to keep those, and {@link Arrangement} needs the {@link
 * WiredDrawing#simplified} drawing.
 */
@FunctionalInterface
public interface Operation {
  /**
   * Returns what the operation makes of a drawing.
   *
   * @throws IllegalArgumentException if the drawing breaks the operation's precondition
   */
  Move applyTo(WiredDrawing before);
}
