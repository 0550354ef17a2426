package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * How hard a film is to follow, in tenths of a step.
 *
 * @param ofFades what the rerouted edges and the flip cost
 * @param ofMotion what the steps cost
 * @param suspects sets of edges whose fading may calm the motion
 */
record Unrest(int ofFades, int ofMotion, List<BitSet> suspects) {
  static final int STEP = 10;
  static final int FADED_EDGE = 40;
  private static final int FLIP = 20;
  static final int MOST_CALM_STEPS = 6;
  private static final int FURTHER_STEP = 50;
  private static final int SWOLLEN_BOX = 80;

  /** The cost of a box whose detour is as long as the diagram's width and height together. */
  private static final int DETOUR = 100;

  private static final Rational SWOLLEN = Rational.of(5, 4);

  int total() {
    return ofFades + ofMotion;
  }

  /** Returns what a film costs at least, as far as that is known before its main morph is made. */
  static int atLeast(AlignedPart aligned) {
    return ofFades(aligned.part().common(), aligned.part().kept()) + ofSteps(aligned.leastSteps());
  }

  private static int ofSteps(int steps) {
    return STEP * steps + FURTHER_STEP * Math.max(0, steps - MOST_CALM_STEPS);
  }

  static int ofFades(CommonPart common, BitSet kept) {
    return FADED_EDGE * (common.source().edges().size() - kept.cardinality())
        + (common.reflection() == Reflection.NONE ? 0 : FLIP);
  }

  static Unrest of(Draft draft) {
    EquivalentPart part = draft.part();
    List<Map<Id, NodeBox>> frames = draft.keyFrames();
    Set<Id> swollen = swollen(frames);

    Map<Id, Integer> detours = detours(frames);
    int longest = detours.values().stream().mapToInt(it -> it).max().orElse(0);
    Set<Id> restless = new HashSet<>(swollen);
    detours.forEach(
        (node, detour) -> {
          if (detour == longest && detour >= STEP) {
            restless.add(node);
          }
        });

    BitSet sliding = draft.aligned().sliding();
    List<BitSet> suspects = new ArrayList<>();
    BitSet astray = part.edgesAt(restless);
    // An edge that both slides and ends at a restless box is the likeliest cause.
    Stream.of(sliding.stream().filter(astray::get), sliding.stream())
        .flatMap(IntStream::boxed)
        .forEach(edge -> suspects.add(KeptEdges.set(List.of(edge))));

    astray.stream().forEach(edge -> suspects.add(KeptEdges.set(List.of(edge))));
    return new Unrest(
        ofFades(part.common(), part.kept()),
        ofSteps(draft.steps().size()) + SWOLLEN_BOX * swollen.size() + longest,
        suspects.stream().distinct().toList());
  }

  /** Returns the boxes that grow by more than a quarter beyond their sizes at both ends. */
  static Set<Id> swollen(List<Map<Id, NodeBox>> frames) {
    Set<Id> swollen = new HashSet<>();
    for (Id node : frames.get(0).keySet()) {
      for (Function<NodeBox, Rational> side :
          List.<Function<NodeBox, Rational>>of(NodeBox::width, NodeBox::height)) {
        List<Rational> sizes = course(frames, node).map(side).toList();
        Rational atEnds = sizes.get(0).max(sizes.get(sizes.size() - 1));
        if (Collections.max(sizes).compareTo(atEnds.multiply(SWOLLEN)) > 0) {
          swollen.add(node);
        }
      }
    }
    return swollen;
  }

  /** Returns what it costs that each box goes farther than it must, as the others see it. */
  private static Map<Id, Integer> detours(List<Map<Id, NodeBox>> frames) {
    List<Id> nodes = List.copyOf(frames.get(0).keySet());
    Map<Id, Integer> detours = new HashMap<>();
    if (nodes.size() < 2) {
      return detours;
    }
    List<List<Point>> centres =
        frames.stream().map(it -> it.values().stream().map(NodeBox::centre).toList()).toList();
    List<Point> first = centres.get(0);
    List<Point> last = centres.get(centres.size() - 1);
    List<Rational> ways = new ArrayList<>(Travel.ofEach(last, first));
    ways.replaceAll(Rational::negate);
    for (int key = 1; key < centres.size(); key++) {
      List<Rational> moves = Travel.ofEach(centres.get(key - 1), centres.get(key));
      for (int node = 0; node < nodes.size(); node++) {
        ways.set(node, ways.get(node).add(moves.get(node)));
      }
    }
    Rational size = Travel.span(first).max(Travel.span(last));
    for (int node = 0; node < nodes.size(); node++) {
      Rational cost = ways.get(node).max(Rational.ZERO).multiply(Rational.of(DETOUR)).divide(size);
      Rational capped = cost.min(Rational.of(DETOUR * DETOUR));
      detours.put(nodes.get(node), capped.numerator().divide(capped.denominator()).intValueExact());
    }
    return detours;
  }

  private static Stream<NodeBox> course(List<Map<Id, NodeBox>> frames, Id node) {
    return frames.stream().flatMap(frame -> Optional.ofNullable(frame.get(node)).stream());
  }
}
