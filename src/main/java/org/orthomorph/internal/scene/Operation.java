package org.orthomorph.internal.scene;

import java.util.List;

/** What was done to a scene. A level is the spirality of a link. */
public sealed interface Operation {
  /**
   * Every edge that the family crosses at this level or its negative gets one zigzag, and its wires
   * are rerouted through the zigzag's middle.
   *
   * @param family the wires that are rerouted
   * @param level a positive level
   */
  record Kink(Family family, int level) implements Operation {}

  /**
   * Every vertex whose edges all bend the same way, often enough, has its ports turned by a
   * quarter.
   *
   * @param leastBends how many bends each edge must have between the vertex and its wires
   */
  record Twist(int leastBends) implements Operation {}

  /**
   * Zigzag-eliminating slides along one axis, all at once.
   *
   * @param axis the direction of the move, and of the segments that vanish
   * @param family the wires that lose links
   * @param levels the signed levels of the links that vanish; empty if only edges lose segments
   * @param edgeZigzags whether the zigzags that a twist left along this axis vanish too
   */
  record Shear(Axis axis, Family family, List<Integer> levels, boolean edgeZigzags)
      implements Operation {}
}
