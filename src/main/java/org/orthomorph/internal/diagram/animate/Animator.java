package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.animate.BoxOutline.BoxPort;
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

  /** Takes diagrams as {@link org.orthomorph.internal.diagram.DiagramFiles} reads them. */
  public static Film film(Diagram before, Diagram after, Core core) {
    EquivalentPart part = EquivalentPart.of(before, after);
    PlaneDiagram source = part.source().plane();
    PlaneDiagram target = part.target().plane();
    Map<Id, List<Id>> boxes = new LinkedHashMap<>();
    for (BoxOutline outline : source.outlines()) {
      boxes.put(outline.node(), outline.ports().stream().map(BoxPort::onward).toList());
    }
    Map<String, List<Id>> kept = part.source().walks();
    CommonPart common = part.common();
    return new Film(
        common.before(),
        common.after(),
        common.reflection(),
        morph(source, target, boxes, core),
        kept,
        common.source().edges().stream()
            .map(DiagramEdge::name)
            .filter(it -> !kept.containsKey(it))
            .toList(),
        boxes);
  }

  private static Morph morph(
      PlaneDiagram source, PlaneDiagram target, Map<Id, List<Id>> boxes, Core core) {
    List<Step> steps = new ArrayList<>();
    List<Step> backwards = new ArrayList<>();
    PortAlignment alignment =
        PortAlignment.of(PortSlides.offCorners(source), PortSlides.offCorners(target));
    Drawing start = PortSlides.slide(source, alignment.inSource(), steps::add).drawing();
    Drawing end = PortSlides.slide(target, alignment.inTarget(), backwards::add).drawing();
    Set<Id> sides = Set.copyOf(boxes.values().stream().flatMap(List::stream).toList());
    Morph middle = core.morph(start, end, sides);
    steps.addAll(BoxSizes.restore(middle.steps(), boxes));
    for (int i = backwards.size() - 1; i >= 0; i--) {
      steps.add(new Step(backwards.get(i).to(), backwards.get(i).from()));
    }
    Verdict verdict = check(steps, source.drawing(), target.drawing(), boxes);
    return new Morph(steps, middle.summary().map(it -> summary(it, verdict)));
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
