package org.orthomorph.oracle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.internal.oracle.Inspector;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.paper.Cell;
import org.orthomorph.paper.HalfEdge;

/**
 * What every right implementation of the paper must find in a pair. Nodes and edges are numbered
 * from 0 as the source lists them, and an edge runs as it does there.
 *
 * <p>A segment's <em>rotation</em> is the number of quarter turns to the left that take it from its
 * direction in the target to that in the source, counted without wrapping. The drawings fix the
 * rotations up to one multiple of 4 for each component. Here it is the one that puts the sum of the
 * least and the greatest rotation at the component's edge ends between −4 and 3.
 *
 * @param faces each is a closed walk of one component, with the face on its left. A walk starts at
 *     its half-edge of least index, and the faces are in the order of those.
 * @param components in the order of their first nodes
 * @param rotations those at the two ends of each edge
 * @param unified what a given unification adds
 */
public record Inspection(
    List<List<HalfEdge>> faces,
    List<ConnectedComponent> components,
    List<EndRotations> rotations,
    Optional<Unified> unified) {
  /**
   * A connected component.
   *
   * @param nodes its nodes
   * @param outerFace the index of its outer face, unless it is a node without an edge
   * @param containingFace the index of the innermost inner face that it lies in, if there is one
   */
  public record ConnectedComponent(
      List<Id> nodes, OptionalInt outerFace, OptionalInt containingFace) {}

  /**
   * The rotations of an edge's first and last segment.
   *
   * @param atSource that at the node which the edge leaves
   * @param atTarget that at the node which it reaches
   */
  public record EndRotations(int atSource, int atTarget) {}

  /**
   * What follows from a unification (Section 2), whichever way proper wires are laid (Section 3).
   *
   * @param segmentRotations for each edge, the rotation of each of its segments
   * @param nodeCells the cell of each node
   * @param bendCells for each edge, the cell of each of its bends
   * @param lrWires for each lr-wire from the bottom, the segments that it crosses, in order
   * @param tbWires the same for each tb-wire from the left
   */
  public record Unified(
      List<List<Integer>> segmentRotations,
      List<Cell> nodeCells,
      List<List<Cell>> bendCells,
      List<List<WireCrossing>> lrWires,
      List<List<WireCrossing>> tbWires) {}

  /**
   * Where a wire crosses an edge in the source.
   *
   * @param edge the edge's index
   * @param segment how many of the edge's segments come before the one that is crossed
   * @param spirality that of the crossing link, which is the segment's rotation
   */
  public record WireCrossing(int edge, int segment, int spirality) {}

  /**
   * Inspects a pair, without a unification.
   *
   * @throws org.orthomorph.model.RefusalException if the drawings are invalid or not equivalent
   */
  public static Inspection of(Drawing source, Drawing target) {
    return new Inspector(source, target).inspection(false);
  }

  /**
   * Inspects a pair whose bends, as they are listed, are its unification.
   *
   * @throws org.orthomorph.model.RefusalException if the drawings are invalid or not equivalent
   * @throws org.orthomorph.model.InputException if an edge has different numbers of bends in them,
   *     or a segment of length zero, or if the wires have more than ten million crossings
   */
  public static Inspection asListed(Drawing source, Drawing target) {
    return new Inspector(source, target).inspection(true);
  }
}
