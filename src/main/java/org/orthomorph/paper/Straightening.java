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
   * Adds an operation to the next step. Within a step, a segment must get its new points before
   * anything moves along it.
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
