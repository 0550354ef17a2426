package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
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
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/**
 * The steps for one choice of reflection and edges, before they are checked as a whole.
 *
 * @param summary that of the main morph
 * @param boxes for each box, the edges of the steps that form its outline
 * @param lanes for each port that passes a corner, the least distance of its edge from the box as a
 *     share of the box's shorter side
 */
record Draft(
    EquivalentPart part,
    List<Step> steps,
    Optional<Summary> summary,
    Map<Id, List<Id>> boxes,
    Map<Id, Rational> lanes) {

  static Draft of(EquivalentPart part, Animator.Core core) {
    PlaneDiagram source = part.source().plane();
    PlaneDiagram target = part.target().plane();
    Map<Id, List<Id>> boxes = new LinkedHashMap<>();
    for (BoxOutline outline : source.outlines()) {
      boxes.put(outline.node(), outline.ports().stream().map(BoxPort::onward).toList());
    }
    PortAlignment alignment =
        PortAlignment.of(PortSlides.offCorners(source), PortSlides.offCorners(target));
    PortSlides early = PortSlides.of(source, alignment.inSource());
    PortSlides late = PortSlides.of(target, alignment.inTarget());
    Set<Id> sides = Set.copyOf(boxes.values().stream().flatMap(List::stream).toList());
    Morph middle = core.morph(early.end(), late.end(), sides);
    List<Step> steps = new ArrayList<>(early.steps());
    steps.addAll(BoxSizes.restore(middle.steps(), boxes));
    for (int i = late.steps().size() - 1; i >= 0; i--) {
      steps.add(new Step(late.steps().get(i).to(), late.steps().get(i).from()));
    }
    Map<Id, Rational> lanes = new HashMap<>(early.lanes());
    late.lanes().forEach((port, lane) -> lanes.merge(port, lane, Rational::min));
    return new Draft(part, steps, middle.summary(), boxes, lanes);
  }

  /** Returns the edges with a port that passes a corner. */
  BitSet slidingEdges() {
    return part.edgesAt(lanes.keySet());
  }

  /** Returns the common nodes' boxes in each key frame. */
  List<Map<Id, NodeBox>> keyFrames() {
    List<Id> nodes = part.common().source().nodes().stream().map(DiagramNode::id).toList();
    return Stream.concat(Stream.of(steps.get(0).from()), steps.stream().map(Step::to))
        .map(frame -> Rectangles.ofNodes(nodes, frame, boxes))
        .toList();
  }
}
