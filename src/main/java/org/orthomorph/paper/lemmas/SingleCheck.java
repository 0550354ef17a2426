package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.Offset;

/**
 * One statement, checked outside a run. Without a run's history it is not known how far an
 * iteration has come, so the constants are those that hold at every moment.
 */
final class SingleCheck {
  private SingleCheck() {}

  static Finding ofDrawing(Lemma lemma, WiredDrawing drawing) {
    Finding planar = WellFormed.check(drawing);
    return planar.holds() ? on(lemma, new Arrangement(drawing)) : planar;
  }

  static Finding ofPair(Lemma lemma, WiredDrawing target, WiredDrawing drawing) {
    return ifProper(lemma, target, drawing, (first, second) -> on(lemma, second));
  }

  static Finding ofOperation(
      Lemma lemma, Operation operation, WiredDrawing before, WiredDrawing after) {
    return ifProper(lemma, before, after, (first, second) -> on(lemma, operation, first, second));
  }

  private static Finding ifProper(
      Lemma lemma,
      WiredDrawing one,
      WiredDrawing other,
      BiFunction<Arrangement, Arrangement, Finding> check) {
    for (WiredDrawing drawing : List.of(one, other)) {
      Finding planar = WellFormed.check(drawing);
      if (!planar.holds()) {
        return planar;
      }
    }
    Arrangement first = new Arrangement(one);
    Arrangement second = new Arrangement(other);
    ProperWires wires = new ProperWires(first);
    Finding grid = wires.check(first);
    Finding proper = grid.holds() ? wires.check(second) : grid;
    return proper.holds() && lemma != Lemma.PROPER_WIRES ? check.apply(first, second) : proper;
  }

  private static Finding on(Lemma lemma, Arrangement arrangement) {
    WiredDrawing drawing = arrangement.drawing();
    return switch (lemma) {
      case WELL_FORMED -> WellFormed.check(drawing);
      case EQUAL_CROSSING_SPIRALITY -> EqualCrossingSpirality.check(arrangement);
      case LOWEST_SHORTEST_WIRES -> LowestShortestWires.check(drawing);
      case LOWER_LINK -> LowerLink.check(drawing);
      case RISING_LINKS -> RisingLinks.check(drawing);
      case LINEAR_SPIRALITY -> LinearSpirality.check(drawing);
      case FALLING_SPIRALITY -> FallingSpirality.atTheEnd(arrangement);
      case EQUAL_SEGMENT_SPIRALITY -> EqualSegmentSpirality.check(arrangement);
      case BEND_SEPARATION -> BendSeparation.checkEitherWay(arrangement, Moment.BETWEEN_ITERATIONS);
      case BEND_DIFFERENCE ->
          uncrossedEdge(arrangement)
              .orElseGet(() -> BendDifference.check(arrangement, Moment.AFTER_THE_OFFSET));
      case DEGREE_FOUR_SPIRALITY ->
          uncrossedEdge(arrangement)
              .orElseGet(() -> DegreeFourSpirality.check(arrangement, momentOf(drawing)));
      case CONSTANT_BENDS ->
          ConstantBends.check(
              arrangement, ConstantBends.allowed(Schedule.PAPER, Moment.AFTER_THE_OFFSET));
      case PROPER_WIRES -> throw needs(lemma, "check(target, drawing)");
      case INDEPENDENT_FAMILIES, COMBINED_SLIDES, REROUTED_WIRES, REMOVABLE_BENDS ->
          throw needs(lemma, "check(operation, before, after)");
    };
  }

  private static Finding on(
      Lemma lemma, Operation operation, Arrangement before, Arrangement after) {
    return switch (lemma) {
      case INDEPENDENT_FAMILIES, COMBINED_SLIDES, REMOVABLE_BENDS ->
          onItsKind(lemma, OperationChecks.of(operation, before, after));
      case REROUTED_WIRES -> {
        // A user's operation is taken for a rerouting. Of a built-in one it is known what it is.
        List<Finding> builtIn = OperationChecks.of(operation, before, after);
        Finding shape = onItsKind(lemma, builtIn);
        boolean reroutes = builtIn.isEmpty() || shape.holds() && shape.instances() > 0;
        yield reroutes ? ReroutedWires.check(before, after) : shape;
      }
      case FALLING_SPIRALITY -> FallingSpirality.ofOperation(before, after);
      case BEND_SEPARATION -> {
        boolean offset =
            operation instanceof Offset
                || !BendSeparation.checkEitherWay(before, Moment.BETWEEN_ITERATIONS).holds();
        yield BendSeparation.checkEitherWay(
            after, offset ? Moment.AFTER_THE_OFFSET : Moment.WITHIN_AN_ITERATION);
      }
      case CONSTANT_BENDS ->
          ConstantBends.check(after, ConstantBends.check(before, Integer.MAX_VALUE).extreme() + 1);
      default -> on(lemma, after);
    };
  }

  /** Only a drawing without bends is known not to be in the middle of an iteration. */
  private static Moment momentOf(WiredDrawing drawing) {
    return drawing.edges().stream().allMatch(edge -> edge.path().bendCount() == 0)
        ? Moment.BETWEEN_ITERATIONS
        : Moment.WITHIN_AN_ITERATION;
  }

  /** Lemma 7 is not reached if the operation does not have its shape, and then that is the news. */
  private static Finding onItsKind(Lemma lemma, List<Finding> findings) {
    return findings.stream()
        .filter(it -> it.lemma() == lemma || lemma == Lemma.COMBINED_SLIDES && !it.holds())
        .reduce((earlier, later) -> later)
        .orElse(lemma.holds(0, 0));
  }

  /** Proper wires cross every edge, and the lemmas on cells count on that. */
  private static Optional<Finding> uncrossedEdge(Arrangement arrangement) {
    return arrangement.drawing().graph().edges().stream()
        .filter(edge -> arrangement.firstLink(edge.forward()).isEmpty())
        .findFirst()
        .map(edge -> Lemma.PROPER_WIRES.refutedBy("no wire crosses %s", edge));
  }

  private static IllegalArgumentException needs(Lemma lemma, String call) {
    return new IllegalArgumentException(lemma.title() + " needs " + call);
  }
}
