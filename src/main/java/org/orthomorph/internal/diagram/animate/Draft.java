package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.BoxOutline.BoxPort;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/**
 * The steps for one choice of reflection and edges, before they are checked as a whole.
 *
 * @param summary that of the main morph
 * @param boxes for each box, the edges of the steps that form its outline
 */
record Draft(
    AlignedPart aligned, List<Step> steps, Optional<Summary> summary, Map<Id, List<Id>> boxes) {

  static Draft of(AlignedPart aligned, Animator.Core core) {
    Map<Id, List<Id>> boxes = new LinkedHashMap<>();
    for (BoxOutline outline : aligned.part().source().plane().outlines()) {
      boxes.put(outline.node(), outline.ports().stream().map(BoxPort::onward).toList());
    }
    PortSlides early = aligned.early();
    PortSlides late = aligned.late();
    Set<Id> sides = Set.copyOf(boxes.values().stream().flatMap(List::stream).toList());
    Morph middle = core.morph(early.end(), late.end(), sides);
    List<Step> steps = new ArrayList<>(early.steps());
    steps.addAll(BoxSizes.restore(middle.steps(), boxes));
    for (int i = late.steps().size() - 1; i >= 0; i--) {
      steps.add(new Step(late.steps().get(i).to(), late.steps().get(i).from()));
    }
    return new Draft(aligned, steps, middle.summary(), boxes);
  }

  EquivalentPart part() {
    return aligned.part();
  }

  /** Returns the common nodes' boxes in each key frame. */
  List<Map<Id, NodeBox>> keyFrames() {
    List<Id> nodes = part().common().source().nodes().stream().map(DiagramNode::id).toList();
    return Stream.concat(Stream.of(steps.get(0).from()), steps.stream().map(Step::to))
        .map(frame -> Rectangles.ofNodes(nodes, frame, boxes))
        .toList();
  }
}
