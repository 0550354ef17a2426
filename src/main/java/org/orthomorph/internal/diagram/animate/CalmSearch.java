package org.orthomorph.internal.diagram.animate;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.model.Rational;

/**
 * Looks for the film of least {@link Unrest}. It starts with as many edges as can stay if no port
 * passes more than one corner, and fades further ones while that pays.
 */
final class CalmSearch {
  /** No further edges are tried once the drafts have had this many nodes and edges in all. */
  private static final int WORK = 120;

  /** A flip must cut the boxes' travel to this share, or else they keep their order without it. */
  private static final Rational FLIP_GAIN = Rational.of(2, 3);

  /** An edge fades rather than pass its box closer than this share of the shorter side. */
  private static final Rational NARROWEST_LANE = Rational.of(1, 8);

  private record Rated(Draft draft, Unrest unrest) {}

  private final Animator.Core core;
  private int work;

  private CalmSearch(Animator.Core core) {
    this.core = core;
  }

  static Draft between(Diagram before, Diagram after, Animator.Core core) {
    CalmSearch search = new CalmSearch(core);
    CommonPart plain = CommonPart.of(before, after, Reflection.NONE);
    List<Rational> travels = Reflection.FLIPS.stream().map(plain::travel).toList();
    Rational least = Collections.min(travels);
    if (least.compareTo(plain.travel(Reflection.NONE).multiply(FLIP_GAIN)) >= 0) {
      return search.from(EquivalentPart.calm(0, plain).orElseThrow()).draft;
    }
    CommonPart mirrored =
        CommonPart.of(before, after, Reflection.FLIPS.get(travels.indexOf(least)));
    Rated flipped = search.from(EquivalentPart.calm(0, mirrored).orElseThrow());
    // Without the flip, one more edge may fade.
    return EquivalentPart.calm(flipped.draft.part().kept().cardinality() - 1, plain)
        .map(unflipped -> calmer(search.from(unflipped), flipped))
        .orElse(flipped)
        .draft;
  }

  private Rated from(EquivalentPart part) {
    Rated best = rated(withoutNarrowLanes(part));
    Set<BitSet> tried = new HashSet<>();
    while (work < WORK) {
      Optional<BitSet> suspect =
          best.unrest.suspects().stream().filter(it -> !tried.contains(it)).findFirst();
      if (suspect.isEmpty()) {
        break;
      }
      tried.add(suspect.get());
      best = withoutIfCalmer(suspect.get(), best);
    }
    boolean lengthy = best.draft.steps().size() > Unrest.MOST_CALM_STEPS;
    return lengthy ? withoutIfCalmer(best.draft.aligned().sliding(), best) : best;
  }

  private static AlignedPart withoutNarrowLanes(EquivalentPart part) {
    AlignedPart aligned = AlignedPart.of(part);
    BitSet narrow = aligned.closerThan(NARROWEST_LANE);
    return narrow.isEmpty() ? aligned : withoutNarrowLanes(part.without(narrow));
  }

  private Rated withoutIfCalmer(BitSet edges, Rated best) {
    EquivalentPart part = best.draft.part().without(edges);
    int toBeat = best.unrest.total();
    if (part.kept().equals(best.draft.part().kept())
        || Unrest.ofFades(part.common(), part.kept()) + Unrest.STEP >= toBeat) {
      return best;
    }
    AlignedPart aligned = withoutNarrowLanes(part);
    return Unrest.atLeast(aligned) < toBeat ? calmer(best, rated(aligned)) : best;
  }

  private static Rated calmer(Rated first, Rated second) {
    return second.unrest.total() < first.unrest.total() ? second : first;
  }

  private Rated rated(AlignedPart aligned) {
    EquivalentPart part = aligned.part();
    work += part.common().source().nodes().size() + part.kept().cardinality();
    Draft draft = Draft.of(aligned, core);
    return new Rated(draft, Unrest.of(draft));
  }
}
