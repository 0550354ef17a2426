package org.orthomorph.internal.lemmas;

import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * All that the checks need to know of one sound scene, derived once from its polylines.
 *
 * @param segments its segments and links, with their levels
 * @param vertices its vertices
 * @param crossings what each path crosses
 * @param edges the shape of each edge
 * @param lrStrips for each vertex, how many lr-wires lie below it
 * @param tbStrips for each vertex, how many tb-wires lie to its left
 */
record Survey(
    Segments segments,
    Vertices vertices,
    Crossings crossings,
    List<EdgeShape> edges,
    int[] lrStrips,
    int[] tbStrips) {

  /** Surveys a scene, or refutes that it is sound. */
  static Survey of(UnifiedGraph graph, Scene scene) {
    Segments segments = new Segments(scene);
    Vertices vertices = new Vertices(graph, segments);
    Soundness.requireNoNegativeCoordinate(segments);
    Soundness.requireFrame(Family.LR, segments);
    Soundness.requireFrame(Family.TB, segments);
    Intervals horizontals = new Intervals(Axis.HORIZONTAL, segments, vertices);
    Intervals verticals = new Intervals(Axis.VERTICAL, segments, vertices);
    Soundness.requireNoTouch(horizontals, segments, vertices);
    Soundness.requireNoTouch(verticals, segments, vertices);
    Crossings crossings = new Crossings(segments, horizontals, verticals);
    Soundness.requirePlanarDrawing(segments, crossings);
    return new Survey(
        segments,
        vertices,
        crossings,
        IntStream.range(0, segments.edgeCount())
            .mapToObj(edge -> EdgeShape.of(edge, segments, crossings))
            .toList(),
        Strips.of(Family.LR, horizontals, segments, vertices),
        Strips.of(Family.TB, verticals, segments, vertices));
  }

  /** Returns the verdict that a survey is, with the segments and links and with the links alone. */
  LemmaVerdict soundness() {
    return Lemma.SOUND_SCENE.holds(
        segments.pointCount() - segments.pathCount(), segments.scene().links());
  }

  int strip(Family family, int vertex) {
    return (family == Family.LR ? lrStrips : tbStrips)[vertex];
  }

  /** Returns the family whose wires cross an edge. */
  Family familyAcross(int edge) {
    return segments.family(segments.path(edges.get(edge).linkAt(0)));
  }

  /** Returns for each end of each edge its bends in the cell of its vertex. */
  int[] bendsAtEnds() {
    return IntStream.range(0, 2 * edges.size())
        .map(end -> edges.get(end / 2).bendsAt(end % 2))
        .toArray();
  }

  /** Returns the largest absolute level at which a wire crosses an edge. */
  int largestEdgeLevel() {
    int largest = 0;
    for (EdgeShape edge : edges) {
      largest = Math.max(largest, Spiralities.largestAbsolute(edge.levels()));
    }
    return largest;
  }
}
