package org.orthomorph.model;

/**
 * How the verifier pairs the two frames of a step where ids leave a choice. They do for parallel
 * edges without ids, and for the direction of a loop.
 */
public enum Pairing {
  /** In any way that makes the morph valid. */
  ANY_VALID,
  /** Only as a simple player would: those edges, and a loop's bends, in the order listed. */
  AS_LISTED
}
