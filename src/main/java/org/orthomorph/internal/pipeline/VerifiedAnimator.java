package org.orthomorph.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.animate.Animator;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.MorphObserver;

/** Joins the animation of diagrams to the core. */
public final class VerifiedAnimator {
  private VerifiedAnimator() {}

  /** Returns a film whose steps are verified, and whose boxes are checked to stay rectangles. */
  public static Film animate(Diagram before, Diagram after, boolean keepEdges) {
    return Animator.film(before, after, keepEdges, VerifiedAnimator::morph);
  }

  private static Morph morph(Drawing source, Drawing target, Set<Id> unrotated) {
    // Where it is valid, nothing is calmer than plain interpolation.
    Optional<Shortcut> shortcut =
        Shortcut.between(source, target).filter(it -> it.verdict().proved());
    if (shortcut.isPresent()) {
      return new Morph(List.of(shortcut.get().step()), Optional.of(shortcut.get().summary()));
    }
    List<Step> steps = new ArrayList<>();
    Summary summary =
        VerifiedMorpher.morph(
            source, target, unrotated, Schedule.FUSED, MorphObserver.NONE, steps::add);
    return new Morph(steps, Optional.of(summary));
  }
}
