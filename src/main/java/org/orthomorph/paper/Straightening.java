package org.orthomorph.paper;

/**
 * A morph under way, as a {@link MorphSchedule} sees it. The lemmas are checked after each
 * operation, and the verifier judges each step.
 */
public interface Straightening {
  /** Returns the pair that is being morphed. */
  /*@ pure @*/
  Unification pair();

  /**
   * Returns the drawing after the latest operation. Until the step ends, its edges keep the points
   * at which they no longer turn.
   */
  /*@ pure @*/
  WiredDrawing drawing();

  /**
   * Adds an operation to the next step. These make one planar linear morph, in this order: any
   * number of operations that move points only by ε, such as {@code Reroute} and the offset; slides
   * along one axis; and slides along the other that cut no edge. For anything else, take a step
   * each.
   *
   * @throws IllegalStateException if it adds a point to a segment along which this step has already
   *     moved something
   */
  void apply(Operation operation);

  /**
   * Applies these operations, and makes one linear morph of all since the last step. If no edge has
   * to move, no step is made.
   */
  void step(Operation... operations);

  /**
   * Says that the iteration for a spirality is over: edges are now crossed only at spiralities that
   * are nearer to 0. Iterations count down. A schedule need not have any.
   */
  void endIteration(int spirality);
}
