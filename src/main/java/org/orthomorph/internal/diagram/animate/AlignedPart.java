package org.orthomorph.internal.diagram.animate;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.orthomorph.model.Id;
import org.orthomorph.model.Rational;

/**
 * An equivalent part whose ports have slid to where every side of every box has rotation 0.
 *
 * @param early the slides in the source
 * @param late those in the target, which a film plays backwards
 */
record AlignedPart(EquivalentPart part, PortSlides early, PortSlides late) {
  static AlignedPart of(EquivalentPart part) {
    PlaneDiagram source = part.source().plane();
    PlaneDiagram target = part.target().plane();
    PortAlignment alignment =
        PortAlignment.of(PortSlides.offCorners(source), PortSlides.offCorners(target));
    return new AlignedPart(
        part,
        PortSlides.of(source, alignment.inSource()),
        PortSlides.of(target, alignment.inTarget()));
  }

  /** Returns the steps of the slides, and one for the main morph. */
  int leastSteps() {
    return early.steps().size() + 1 + late.steps().size();
  }

  /** Returns the edges with a port that passes a corner. */
  BitSet sliding() {
    return withLane(lane -> true);
  }

  /** Returns those that pass closer to the box than a share of its shorter side. */
  BitSet closerThan(Rational share) {
    return withLane(lane -> lane.compareTo(share) < 0);
  }

  private BitSet withLane(Predicate<Rational> test) {
    Set<Id> ports = new HashSet<>();
    for (PortSlides slides : List.of(early, late)) {
      slides
          .lanes()
          .forEach(
              (port, lane) -> {
                if (test.test(lane)) {
                  ports.add(port);
                }
              });
    }
    return part.edgesAt(ports);
  }
}
