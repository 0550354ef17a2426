package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.orthomorph.model.Fault;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * The search for a partner in the target for each half-edge of the source, under which the two
 * embeddings are equal.
 *
 * <p>The cyclic orders carry the partner of one half-edge to its whole component, so a component
 * has no more candidates than its first vertex has half-edges. Nodes have ids, so the components in
 * a face are known by name, and no choice for one component limits that for another.
 */
final class Matching {
  private final Embedding source;
  private final Embedding target;
  private final SameGraph graph;
  private final ToIntBiFunction<HalfEdge, HalfEdge> cost;
  private final Witnesses witnesses;
  private final Map<HalfEdge, HalfEdge> partners = new HashMap<>();

  /** Why a candidate failed, and how many tests it passed, since the best one explains most. */
  private record Rejection(int passed, Supplier<Fault> fault) {}

  Matching(
      Embedding source,
      Embedding target,
      SameGraph graph,
      ToIntBiFunction<HalfEdge, HalfEdge> cost) {
    this.source = source;
    this.target = target;
    this.graph = graph;
    this.cost = cost;
    this.witnesses = new Witnesses(source, target);
  }

  /** Returns the partner of a half-edge, once {@link #search} has succeeded. */
  HalfEdge partner(HalfEdge half) {
    return Optional.ofNullable(partners.get(half)).orElseThrow();
  }

  /** Looks for a matching, and returns a witness if there is none. */
  Optional<Fault> search() {
    for (Vertex vertex : source.orders().graph().vertices()) {
      if (!ordersCanAgree(vertex)) {
        return Optional.of(witnesses.cyclicOrder(vertex, graph.partner(vertex)));
      }
    }
    Map<Component, List<Component>> contents = new HashMap<>();
    for (Component inner : source.orders().components()) {
      source
          .containingFace(inner)
          .map(source.orders()::component)
          .ifPresent(outer -> contents.computeIfAbsent(outer, c -> new ArrayList<>()).add(inner));
    }
    for (Component component : source.orders().components()) {
      if (source.containingFace(component).isEmpty() && isMisplaced(component)) {
        return Optional.of(witnesses.containingFace(component, inTarget(component)));
      }
      Optional<Fault> fault = match(component, contents.getOrDefault(component, List.of()));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  /** Tests one vertex alone, so that the witness is one at which the difference can be seen. */
  private boolean ordersCanAgree(Vertex vertex) {
    List<HalfEdge> order = source.orders().around(vertex);
    List<HalfEdge> other = target.orders().around(graph.partner(vertex));
    int degree = order.size();
    return degree == 0
        || IntStream.range(0, degree)
            .anyMatch(
                shift ->
                    IntStream.range(0, degree)
                        .allMatch(
                            i -> graph.mayMatch(order.get(i), other.get((i + shift) % degree))));
  }

  private Optional<Fault> match(Component component, List<Component> contents) {
    if (component.isIsolatedVertex()) {
      return Optional.empty();
    }
    HalfEdge first = component.halfEdges().get(0);
    List<HalfEdge> candidates =
        target.orders().around(graph.partner(first.origin())).stream()
            .filter(other -> graph.mayMatch(first, other))
            .sorted(Comparator.comparingInt(other -> cost.applyAsInt(first, other)))
            .toList();
    List<Rejection> rejections = new ArrayList<>();
    for (HalfEdge candidate : candidates) {
      component.halfEdges().forEach(partners::remove);
      partners.put(first, candidate);
      Optional<Rejection> rejection =
          followOrders(component).or(() -> compareFaces(component, contents));
      if (rejection.isEmpty()) {
        return Optional.empty();
      }
      rejections.add(rejection.get());
    }
    Rejection latest = Collections.max(rejections, Comparator.comparingInt(Rejection::passed));
    return Optional.of(latest.fault.get());
  }

  private Optional<Rejection> followOrders(Component component) {
    int passed = 0;
    for (HalfEdge half : component.halfEdges()) {
      HalfEdge next = source.orders().clockwise(half);
      boolean twinsMatch = assign(half.twin(), partner(half).twin());
      if (!twinsMatch || !assign(next, target.orders().clockwise(partner(half)))) {
        Vertex at = twinsMatch ? half.origin() : half.destination();
        return reject(passed, () -> witnesses.parallelOrder(at, graph.partner(at)));
      }
      passed++;
    }
    return Optional.empty();
  }

  private boolean assign(HalfEdge half, HalfEdge other) {
    return graph.mayMatch(half, other) && partners.computeIfAbsent(half, h -> other).equals(other);
  }

  private Optional<Rejection> compareFaces(Component component, List<Component> contents) {
    int passed = component.halfEdges().size();
    Component other = inTarget(component);
    if (!source.outerFace(component).map(this::faceInTarget).equals(target.outerFace(other))) {
      return reject(passed, () -> witnesses.outerFace(component, other));
    }
    for (Component inner : contents) {
      passed++;
      if (isMisplaced(inner)) {
        return reject(passed, () -> witnesses.containingFace(inner, inTarget(inner)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Rejection> reject(int passed, Supplier<Fault> fault) {
    return Optional.of(new Rejection(passed, fault));
  }

  private boolean isMisplaced(Component component) {
    Optional<Face> expected = source.containingFace(component).map(this::faceInTarget);
    return !expected.equals(target.containingFace(inTarget(component)));
  }

  private Face faceInTarget(Face face) {
    return target.orders().face(partner(face.first()));
  }

  private Component inTarget(Component component) {
    return target.orders().component(graph.partner(component.first()));
  }
}
