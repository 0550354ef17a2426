package org.orthomorph.internal.diagram.animate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/** Makes the film of two diagrams, verifies its steps, and checks that no box dents. */
public final class Animator {
  /** The algorithm of the paper. */
  public interface Core {
    /** Morphs equivalent drawings so that the given edges start with a segment of rotation 0. */
    Morph morph(Drawing source, Drawing target, Set<Id> unrotated);
  }

  private Animator() {}

  /**
   * Takes diagrams as {@link org.orthomorph.internal.diagram.DiagramFiles} reads them.
   *
   * @param keepEdges whether to keep as many edges as possible, and not to make the calmest film
   */
  public static Film film(Diagram before, Diagram after, boolean keepEdges, Core core) {
    Draft draft =
        keepEdges
            ? Draft.of(AlignedPart.of(EquivalentPart.largest(before, after)), core)
            : CalmSearch.between(before, after, core);
    EquivalentPart part = draft.part();
    Verdict verdict =
        check(
            draft.steps(),
            part.source().plane().drawing(),
            part.target().plane().drawing(),
            draft.boxes());
    Map<String, List<Id>> kept = part.source().walks();
    CommonPart common = part.common();
    return new Film(
        common.before(),
        common.after(),
        common.reflection(),
        new Morph(draft.steps(), draft.summary().map(it -> summary(it, verdict))),
        kept,
        common.source().edges().stream()
            .map(DiagramEdge::name)
            .filter(it -> !kept.containsKey(it))
            .toList(),
        draft.boxes());
  }

  private static Verdict check(
      List<Step> steps, Drawing source, Drawing target, Map<Id, List<Id>> boxes) {
    Verdict verdict =
        new Verifier(Optional.of(source), Optional.of(target), Pairing.AS_LISTED)
            .verify(new Morph(steps));
    if (verdict.fault().isPresent()) {
      throw new SelfCheckException("the verifier rejects our film: " + verdict.fault().get());
    }
    for (int step = 0; step < steps.size(); step++) {
      Optional<Id> dented = Rectangles.dented(steps.get(step), boxes);
      if (dented.isPresent()) {
        throw new SelfCheckException(
            "in step " + step + ", the box \"" + dented.get() + "\" is not a rectangle");
      }
    }
    return verdict;
  }

  private static Summary summary(Summary core, Verdict whole) {
    return new Summary(
        core.schedule(),
        whole.steps(),
        core.spirality(),
        core.complexity(),
        whole.peakComplexity(),
        core.shortcut(),
        whole.lowerBound());
  }
}
