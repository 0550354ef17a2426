package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.model.Drawing;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;

/**
 * All that a deformation of the plane keeps of a planar drawing.
 *
 * @param drawing gives the names, and the points of witnesses; its curves are not read
 * @param outerFaces the outer face of each component that has an edge
 * @param containingFaces the innermost inner face round each component that lies in one
 */
public /*@ pure @*/ record Embedding(
    Drawing drawing,
    CyclicOrders orders,
    Map<Component, Face> outerFaces,
    Map<Component, Face> containingFaces) {
  /*@ private invariant (\forall int i; 0 <= i && i < orders.components().size();
  @     orders.components().get(i).isIsolatedVertex()
  @         != outerFaces.containsKey(orders.components().get(i)));
  @*/

  /** Copies the maps. */
  public Embedding {
    outerFaces = Map.copyOf(outerFaces);
    containingFaces = Map.copyOf(containingFaces);
  }

  /** Returns the embedding of a planar drawing, in O(n log n) time. */
  public static Embedding of(RankedDrawing drawing) {
    CyclicOrders orders = CyclicOrders.of(drawing);
    Map<Component, Face> outerFaces = new HashMap<>();
    drawing.graph().halfEdges().stream()
        .map(orders::face)
        .distinct()
        .filter(face -> turnSum(drawing, orders, face) < 0)
        .forEach(face -> outerFaces.put(orders.component(face), face));
    return new Embedding(
        drawing.drawing(), orders, outerFaces, containingFaces(drawing, orders, outerFaces));
  }

  /*@ ensures \result == 4 || \result == -4; @*/
  private static int turnSum(RankedDrawing drawing, CyclicOrders orders, Face face) {
    return face.turnSum(
        half -> drawing.path(half).turnSum(),
        half -> drawing.clockwiseAngle(half, orders.clockwise(half)));
  }

  /**
   * Shoots a ray westwards from each component's westernmost point. It meets the face that contains
   * the component, or the outer face of a component farther west that lies in the same face.
   */
  private static Map<Component, Face> containingFaces(
      RankedDrawing drawing, CyclicOrders orders, Map<Component, Face> outerFaces) {
    Comparator<GridPoint> fromWest = Comparator.comparingInt(GridPoint::x);
    Map<GridPoint, Component> origins = new TreeMap<>(fromWest.thenComparingInt(GridPoint::y));
    List<HalfEdgeSegment> southward = new ArrayList<>();
    for (Component component : orders.components()) {
      List<GridPoint> points = new ArrayList<>(List.of(drawing.position(component.first())));
      for (HalfEdge half : component.halfEdges()) {
        points.addAll(drawing.path(half).points());
        southward.addAll(drawing.segments(half));
      }
      origins.put(Collections.min(points, fromWest), component);
    }
    southward.removeIf(segment -> segment.direction() != Direction.SOUTH);
    Map<GridPoint, HalfEdgeSegment> hits =
        Sweeps.firstHits(List.copyOf(origins.keySet()), Axis.VERTICAL, southward);
    Map<Component, Face> containing = new HashMap<>();
    origins.forEach(
        (origin, component) ->
            Optional.ofNullable(hits.get(origin))
                .map(hit -> orders.face(hit.half()))
                .map(
                    face ->
                        face.equals(outerFaces.get(orders.component(face)))
                            ? containing.get(orders.component(face))
                            : face)
                .ifPresent(face -> containing.put(component, face)));
    return containing;
  }

  /** Returns a component's outer face, unless it is an isolated vertex. */
  public Optional<Face> outerFace(Component component) {
    return Optional.ofNullable(outerFaces.get(component));
  }

  /** Returns the face that contains a component, unless it lies in the unbounded region. */
  public Optional<Face> containingFace(Component component) {
    return Optional.ofNullable(containingFaces.get(component));
  }

  /** Returns the embedding of the mirror image, in which left and right have changed places. */
  public Embedding mirrored() {
    CyclicOrders mirror = orders.reversed();
    return new Embedding(
        drawing, mirror, mirrored(outerFaces, mirror), mirrored(containingFaces, mirror));
  }

  private static Map<Component, Face> mirrored(Map<Component, Face> faces, CyclicOrders mirror) {
    Map<Component, Face> mirrored = new HashMap<>();
    faces.forEach(
        (component, face) ->
            mirrored.put(mirror.component(component.first()), mirror.face(face.first().twin())));
    return mirrored;
  }
}
