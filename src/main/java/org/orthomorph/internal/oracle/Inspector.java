package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.embedding.PortRotations;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.oracle.Inspection;
import org.orthomorph.oracle.Inspection.EndRotations;
import org.orthomorph.paper.HalfEdge;

/** Reads an {@link Inspection} off the embedding and the rotations that our morpher uses. */
public final class Inspector {
  private final Drawing source;
  private final Drawing target;
  private final Embedding embedding;
  private final PortRotations ports;

  /** Refuses drawings that are invalid or not equivalent. */
  public Inspector(Drawing source, Drawing target) {
    this.source = source;
    this.target = Equivalence.align(source, target);
    RankedDrawing ranked = RankedDrawing.of(source);
    this.embedding = Embedding.of(ranked);
    this.ports = PortRotations.of(ranked, RankedDrawing.of(this.target));
  }

  /** Returns the inspection, with or without the unification that the listed bends give. */
  public Inspection inspection(boolean asListed) {
    CyclicOrders orders = embedding.orders();
    List<List<HalfEdge>> walks = new ArrayList<>();
    Map<Face, Integer> numbers = new HashMap<>();
    for (HalfEdge half : orders.graph().halfEdges()) {
      if (numbers.putIfAbsent(orders.face(half), walks.size()) == null) {
        List<HalfEdge> walk = new ArrayList<>(orders.face(half).walk());
        Collections.rotate(walk, -walk.indexOf(half));
        walks.add(List.copyOf(walk));
      }
    }
    List<EndRotations> rotations = centredRotations();
    return new Inspection(
        List.copyOf(walks),
        components(numbers),
        rotations,
        asListed ? Optional.of(ListedUnification.of(source, target, rotations)) : Optional.empty());
  }

  /** Chooses each component's full turns by the rule that {@link Inspection} states. */
  private List<EndRotations> centredRotations() {
    int[] rotations = new int[2 * source.edges().size()];
    for (Component component : embedding.orders().components()) {
      IntSummaryStatistics range =
          component.halfEdges().stream().mapToInt(ports::at).summaryStatistics();
      int fullTurns = Math.floorDiv(range.getMin() + range.getMax() + 4, 8);
      component.halfEdges().forEach(h -> rotations[h.index()] = ports.at(h) - 4 * fullTurns);
    }
    return embedding.orders().graph().edges().stream()
        .map(e -> new EndRotations(rotations[e.forward().index()], rotations[e.backward().index()]))
        .toList();
  }

  private List<Inspection.ConnectedComponent> components(Map<Face, Integer> numbers) {
    CyclicOrders orders = embedding.orders();
    Map<Component, List<Id>> nodes =
        orders.graph().vertices().stream()
            .collect(
                Collectors.groupingBy(
                    orders::component,
                    Collectors.mapping(
                        vertex -> source.nodes().get(vertex.index()).id(), Collectors.toList())));
    return orders.components().stream()
        .map(
            component ->
                new Inspection.ConnectedComponent(
                    List.copyOf(nodes.getOrDefault(component, List.of())),
                    number(embedding.outerFace(component), numbers),
                    number(embedding.containingFace(component), numbers)))
        .toList();
  }

  private static OptionalInt number(Optional<Face> face, Map<Face, Integer> numbers) {
    return face.map(numbers::get).map(OptionalInt::of).orElse(OptionalInt.empty());
  }
}
