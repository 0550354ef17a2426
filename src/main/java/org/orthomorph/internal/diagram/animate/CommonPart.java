package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The nodes and edges that two diagrams both have.
 *
 * @param before the whole first diagram, with a distinct name for each edge
 * @param after the whole second diagram, in which each common edge has its partner's name and
 *     direction
 * @param source the common part of the first diagram, reflected
 * @param target the common part of the second, in the same order
 */
record CommonPart(
    Diagram before, Diagram after, Reflection reflection, Diagram source, Diagram target) {

  static CommonPart of(Diagram before, Diagram after, Reflection reflection) {
    List<DiagramEdge> olds = before.map(reflection::apply).edges();
    List<DiagramEdge> news = new ArrayList<>(after.edges());
    Map<Integer, Integer> partners = partners(olds, news);
    List<DiagramEdge> named = new ArrayList<>(before.edges());
    FreshNames names = new FreshNames(Set.of());
    partners.forEach(
        (old, partner) -> {
          DiagramEdge first = olds.get(old);
          DiagramEdge second = news.get(partner);
          String name = names.like((first.id().isPresent() ? first : second).name());
          named.set(old, named.get(old).named(name));
          news.set(partner, directedLike(first, second).named(name));
        });
    List<DiagramEdge> sourceEdges = partners.keySet().stream().map(named::get).toList();
    List<DiagramEdge> targetEdges = partners.values().stream().map(news::get).toList();
    nameTheRest(named, Set.copyOf(partners.keySet()));
    nameTheRest(news, Set.copyOf(partners.values()));

    Map<Id, DiagramNode> later = new HashMap<>();
    after.nodes().forEach(node -> later.put(node.id(), node));
    List<DiagramNode> nodes =
        before.nodes().stream().filter(it -> later.containsKey(it.id())).toList();
    return new CommonPart(
        before.withEdges(named),
        after.withEdges(news),
        reflection,
        new Diagram(nodes, sourceEdges).map(reflection::apply),
        new Diagram(
            nodes.stream().map(it -> later.getOrDefault(it.id(), it)).toList(), targetEdges));
  }

  /** Returns how far the nodes move against each other in all, after a further reflection. */
  Rational travel(Reflection further) {
    return Travel.ofEach(centres(source).stream().map(further::apply).toList(), centres(target))
        .stream()
        .reduce(Rational.ZERO, Rational::add);
  }

  private static List<Point> centres(Diagram diagram) {
    return diagram.nodes().stream().map(node -> node.box().centre()).toList();
  }

  /** Counts the ends of edges that leave in different directions in the two diagrams. */
  int movedPorts() {
    return IntStream.range(0, source.edges().size()).map(this::movedPorts).sum();
  }

  int movedPorts(int edge) {
    DiagramEdge from = source.edges().get(edge);
    DiagramEdge to = target.edges().get(edge);
    return (from.leaving() == to.leaving() ? 0 : 1)
        + (from.reversed().leaving() == to.reversed().leaving() ? 0 : 1);
  }

  /** Matches by id first, then by the ends in their direction, and only then against it. */
  private static Map<Integer, Integer> partners(List<DiagramEdge> olds, List<DiagramEdge> news) {
    BiPredicate<DiagramEdge, DiagramEdge> sameId =
        (a, b) -> a.id().isPresent() && a.id().equals(b.id());
    BiPredicate<DiagramEdge, DiagramEdge> noId = (a, b) -> a.id().isEmpty() || b.id().isEmpty();
    BiPredicate<DiagramEdge, DiagramEdge> forwards = (a, b) -> a.source().equals(b.source());
    BiPredicate<DiagramEdge, DiagramEdge> undirected = (a, b) -> isUndirected(a) && isUndirected(b);
    Map<Integer, Integer> partners = new TreeMap<>();
    Map<Set<Id>, List<Integer>> unmatched = byEnds(news);
    byEnds(olds)
        .forEach(
            (ends, bundle) -> {
              List<Integer> free = unmatched.getOrDefault(ends, new ArrayList<>());
              for (BiPredicate<DiagramEdge, DiagramEdge> rule :
                  List.of(
                      sameId.and(forwards.or(undirected)),
                      noId.and(forwards),
                      noId.and(undirected))) {
                for (int old : bundle) {
                  for (int i = 0; i < free.size() && !partners.containsKey(old); i++) {
                    if (rule.test(olds.get(old), news.get(free.get(i)))) {
                      partners.put(old, free.remove(i));
                    }
                  }
                }
              }
            });
    return partners;
  }

  /** Parallel edges come from left to right, so that those without ids need not change places. */
  private static Map<Set<Id>, List<Integer>> byEnds(List<DiagramEdge> edges) {
    Map<Set<Id>, List<Integer>> bundles = new LinkedHashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      Set<Id> ends = Set.copyOf(List.of(edges.get(i).source(), edges.get(i).target()));
      bundles.computeIfAbsent(ends, it -> new ArrayList<>()).add(i);
    }
    for (List<Integer> bundle : bundles.values()) {
      DiagramEdge first = edges.get(bundle.get(0));
      bundle.sort(Comparator.comparing(i -> areaBetween(edges.get(i), first)));
    }
    return bundles;
  }

  private static Rational areaBetween(DiagramEdge edge, DiagramEdge other) {
    if (edge.source().equals(edge.target())) {
      return area(edge.route()).abs();
    }
    List<Point> ring = new ArrayList<>(canonical(edge).route());
    ring.addAll(canonical(other).reversed().route());
    return area(ring);
  }

  /** Returns twice the area that a polyline encloses once it is closed, negative if clockwise. */
  private static Rational area(List<Point> polyline) {
    List<Point> ring = new ArrayList<>(polyline);
    ring.add(ring.get(0));
    return EdgeRoutes.shoelace(ring);
  }

  private static DiagramEdge canonical(DiagramEdge edge) {
    return edge.source().text().compareTo(edge.target().text()) <= 0 ? edge : edge.reversed();
  }

  private static boolean isUndirected(DiagramEdge edge) {
    return !edge.arrowAtSource() && !edge.arrowAtTarget();
  }

  private static DiagramEdge directedLike(DiagramEdge first, DiagramEdge second) {
    boolean turnedLoop =
        first.source().equals(first.target())
            && isUndirected(first)
            && isUndirected(second)
            && area(first.route()).signum() != area(second.route()).signum();
    return turnedLoop || !first.source().equals(second.source()) ? second.reversed() : second;
  }

  private static void nameTheRest(List<DiagramEdge> edges, Set<Integer> common) {
    FreshNames names = new FreshNames(common.stream().map(i -> edges.get(i).name()).toList());
    IntStream.range(0, edges.size())
        .filter(i -> !common.contains(i))
        .forEach(i -> edges.set(i, edges.get(i).named(names.like(edges.get(i).name()))));
  }
}
