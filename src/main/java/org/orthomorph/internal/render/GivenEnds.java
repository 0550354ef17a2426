package org.orthomorph.internal.render;

import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;

/** The drawings between which a morph was asked to run. An invalid morph may have other ends. */
public record GivenEnds(Optional<Drawing> source, Optional<Drawing> target) {
  public static final GivenEnds NONE = new GivenEnds(Optional.empty(), Optional.empty());

  /** Keeps only the drawing that the fault is about. */
  GivenEnds missedBy(Optional<Fault> fault) {
    String kind = fault.map(Fault::kind).orElse("");
    return new GivenEnds(
        source.filter(it -> kind.equals("wrong-source")),
        target.filter(it -> kind.equals("wrong-target")));
  }
}
