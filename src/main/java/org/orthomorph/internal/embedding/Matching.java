package org.orthomorph.internal.embedding;

import static org.orthomorph.internal.embedding.Embedding.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Fault;

/**
 * Matches the darts of two drawings of one graph so that the drawings are equivalent.
 *
 * <p>The cyclic orders carry the image of one dart to its whole component, so a component has at
 * most four candidates. Nodes have ids, so the components that a face holds are known by name, and
 * no choice for one component limits that for another. Apart from {@link Nesting} this is linear.
 */
final class Matching {
  private final Embedding source;
  private final Embedding target;
  private final SameGraph graph;
  private final Witnesses witnesses;
  private final int[] sourceHolders;
  private final int[] targetHolders;
  private final int[] image;

  /** Why a candidate failed, and how far it got, since the best candidate explains most. */
  private record Failure(long progress, Supplier<Fault> fault) {}

  /** A dart of the source, and the image that the cyclic orders force on it. */
  private record Forced(int dart, int image) {}

  Matching(Embedding source, Embedding target, SameGraph graph) {
    this.source = source;
    this.target = target;
    this.graph = graph;
    witnesses = new Witnesses(source, target);
    sourceHolders = Nesting.holders(source);
    targetHolders = Nesting.holders(target);
    image = Embedding.unset(2 * source.skeleton().edgeCount());
  }

  /** Returns the target's dart for a dart of the source, once {@link #search} has succeeded. */
  int image(int dart) {
    return image[dart];
  }

  private void setImage(int dart, int other) {
    image[dart] = other;
  }

  /** Looks for a matching, and returns a witness if there is none. */
  Optional<Fault> search() {
    for (int node = 0; node < source.skeleton().nodeCount(); node++) {
      if (!someTurnFits(source.dartsAt(node), target.dartsAt(counterpart(node)))) {
        return Optional.of(witnesses.cyclicOrder(node, counterpart(node)));
      }
    }
    List<List<Integer>> held = new ArrayList<>();
    IntStream.range(0, source.componentCount()).forEach(c -> held.add(new ArrayList<>()));
    for (int component = 0; component < held.size(); component++) {
      if (holder(component) != NONE) {
        held.get(source.componentOfFace(holder(component))).add(component);
      }
    }
    for (int component = 0; component < held.size(); component++) {
      if (holder(component) == NONE && holderInTarget(component) != NONE) {
        return Optional.of(misplaced(component));
      }
      Optional<Fault> fault = matchComponent(component, held.get(component));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  /** Tests one node alone, so that the witness is a node at which the difference can be seen. */
  private boolean someTurnFits(int[] darts, int[] others) {
    int degree = darts.length;
    return degree == 0
        || IntStream.range(0, degree)
            .anyMatch(
                turn ->
                    IntStream.range(0, degree)
                        .allMatch(i -> fits(darts[i], others[(i + turn) % degree])));
  }

  private boolean fits(int dart, int other) {
    return counterpart(source.tail(dart ^ 1)) == target.tail(other ^ 1)
        && graph.idsAgree(dart / 2, other / 2);
  }

  private Optional<Fault> matchComponent(int component, List<Integer> held) {
    int node = source.firstNode(component);
    if (source.outerFace(component) == NONE) {
      return Optional.empty();
    }
    int first = Arrays.stream(source.dartsAt(node)).findFirst().orElseThrow();
    List<Failure> failures = new ArrayList<>();
    for (int candidate : candidates(first)) {
      IntList matched = new IntList();
      Optional<Failure> failure =
          propagate(first, candidate, matched).or(() -> compareFaces(component, held));
      if (failure.isEmpty()) {
        return Optional.empty();
      }
      failures.add(failure.get());
      Arrays.stream(matched.toArray()).forEach(dart -> setImage(dart, NONE));
    }
    return failures.stream()
        .max(Comparator.comparingLong(Failure::progress))
        .map(failure -> failure.fault.get());
  }

  /** Where several would do, as in a figure of eight, the most similar dart moves least. */
  private List<Integer> candidates(int dart) {
    int direction = source.direction(dart, 0);
    return Arrays.stream(target.dartsAt(counterpart(source.tail(dart))))
        .filter(other -> fits(dart, other))
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(
                    other -> Math.abs(target.segments(other) - source.segments(dart)))
                .thenComparingInt(
                    other -> Math.abs(Turns.turn(direction, target.direction(other, 0)))))
        .toList();
  }

  private Optional<Failure> propagate(int first, int candidate, IntList matched) {
    setImage(first, candidate);
    matched.add(first);
    for (int done = 0; done < matched.size(); done++) {
      int dart = matched.get(done);
      Forced back = new Forced(dart ^ 1, image(dart) ^ 1);
      Forced next = new Forced(source.clockwise(dart), target.clockwise(image(dart)));
      for (Forced forced : List.of(back, next)) {
        if (image(forced.dart) == NONE && fits(forced.dart, forced.image)) {
          setImage(forced.dart, forced.image);
          matched.add(forced.dart);
        } else if (image(forced.dart) != forced.image) {
          int node = source.tail(forced.dart);
          return Optional.of(
              new Failure(done, () -> witnesses.parallelOrder(node, counterpart(node))));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Failure> compareFaces(int component, List<Integer> held) {
    long ordersAgree = image.length;
    int outer = source.outerFace(component);
    int other = componentInTarget(component);
    if (faceInTarget(outer) != target.outerFace(other)) {
      return Optional.of(new Failure(ordersAgree, () -> witnesses.outerFace(component, other)));
    }
    for (int i = 0; i < held.size(); i++) {
      int inner = held.get(i);
      if (faceInTarget(holder(inner)) != holderInTarget(inner)) {
        return Optional.of(new Failure(ordersAgree + 1 + i, () -> misplaced(inner)));
      }
    }
    return Optional.empty();
  }

  private Fault misplaced(int component) {
    return witnesses.holdingFace(component, holder(component), holderInTarget(component));
  }

  private int faceInTarget(int face) {
    return target.face(image(source.firstDart(face)));
  }

  private int holder(int component) {
    return sourceHolders[component];
  }

  private int holderInTarget(int component) {
    return targetHolders[componentInTarget(component)];
  }

  private int componentInTarget(int component) {
    return target.component(counterpart(source.firstNode(component)));
  }

  private int counterpart(int node) {
    return target.skeleton().drawing().indexOf(source.skeleton().drawing().nodes().get(node).id());
  }
}
