package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.SlideAndReroute;
import org.orthomorph.paper.operations.ZigzagSlide;

/** What {@code checktrace} has to compare with the Lean model's operations. */
enum Compared {
  /** Merged slides whose middles are crossed at most once. The next four are kinds of those. */
  SLIDES,
  SLIDES_THAT_CUT_AN_EDGE,
  SLIDES_THAT_CUT_A_WIRE,
  SLIDES_OF_BOTH_SIGNS,
  SLIDES_ON_EDGES,
  /** An iteration of {@code basic} or {@code paper}. The next three happen within those. */
  ITERATION,
  SUBDIVISION,
  REROUTING_OF_SEVERAL_WIRES,
  REMOVAL_OF_EXCESS_BENDS;

  /** Returns each as often as the run has it. */
  static List<Compared> allIn(Run run) {
    List<Compared> all = new ArrayList<>();
    for (Run.Change change : run.changes) {
      for (Compared kind : values()) {
        if (kind.isIn(change) && (areSlidesOfTheModel(change) || run.schedule != Schedule.FUSED)) {
          all.add(kind);
        }
      }
    }
    if (run.schedule != Schedule.FUSED) {
      run.iterations.forEach(it -> all.add(ITERATION));
    }
    return all;
  }

  static boolean areSlidesOfTheModel(Run.Change change) {
    return change.operation() instanceof MergedSlides
        && zigzags(change).stream().allMatch(it -> crossers(change, it).size() <= 1);
  }

  private boolean isIn(Run.Change change) {
    List<Zigzag> slid = areSlidesOfTheModel(change) ? zigzags(change) : List.of();
    List<Piece> middles = slid.stream().map(Zigzag::middle).toList();
    List<Piece> cut = slid.stream().flatMap(it -> crossers(change, it).stream()).toList();
    return switch (this) {
      case SLIDES -> !slid.isEmpty();
      case SLIDES_THAT_CUT_AN_EDGE -> !cut.stream().allMatch(Link.class::isInstance);
      case SLIDES_THAT_CUT_A_WIRE -> cut.stream().anyMatch(Link.class::isInstance);
      case SLIDES_OF_BOTH_SIGNS -> slid.stream().map(Zigzag::rises).distinct().count() == 2;
      case SLIDES_ON_EDGES -> !middles.stream().allMatch(Link.class::isInstance);
      case ITERATION -> false;
      case SUBDIVISION -> change.operation() instanceof MergedSlides && slid.isEmpty();
      case REROUTING_OF_SEVERAL_WIRES ->
          change.operation() instanceof SlideAndReroute reroute
              && change.after().wires(reroute.family()).stream()
                  .anyMatch(wire -> wire.spirality() > reroute.spirality());
      case REMOVAL_OF_EXCESS_BENDS -> change.operation() instanceof Offset;
    };
  }

  private static List<Zigzag> zigzags(Run.Change change) {
    return ((MergedSlides) change.operation()).zigzagsIn(change.before());
  }

  private static List<Piece> crossers(Run.Change change, Zigzag zigzag) {
    return new ZigzagSlide(zigzag).crossersIn(change.before());
  }
}
