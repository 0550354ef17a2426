package org.orthomorph.internal.diagram.animate;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;

/**
 * How one diagram turns into another: what only the first has fades out, the rest is reflected and
 * morphed, and what only the second has fades in. The edges of each diagram have distinct names.
 *
 * @param reflection what happens to the first diagram before the steps
 * @param morph of the common nodes and the kept edges, with boxes as outlines
 * @param kept for each common edge that moves, the edges of the steps along which it runs, in order
 * @param rerouted the other common edges, which fade out and in again
 * @param boxes for each common box, the edges of the steps that form its outline, counterclockwise
 */
public record Film(
    Diagram before,
    Diagram after,
    Reflection reflection,
    Morph morph,
    Map<String, List<Id>> kept,
    List<String> rerouted,
    Map<Id, List<Id>> boxes) {

  /** The nodes and edges that only one of the diagrams has. */
  public record Edit(List<Id> nodes, List<String> edges) {}

  /** Returns the nodes that both diagrams have. */
  public List<Id> commonNodes() {
    Set<Id> later = after.nodes().stream().map(DiagramNode::id).collect(toSet());
    return before.nodes().stream().map(DiagramNode::id).filter(later::contains).toList();
  }

  /** Returns what only the first diagram has. */
  public Edit vanishing() {
    return onlyIn(before, after);
  }

  /** Returns what only the second diagram has. */
  public Edit appearing() {
    return onlyIn(after, before);
  }

  private Edit onlyIn(Diagram diagram, Diagram other) {
    Set<Id> others = new HashSet<>(other.nodes().stream().map(DiagramNode::id).toList());
    others.addAll(diagram.framePorts());
    Set<String> faded = Set.copyOf(rerouted);
    return new Edit(
        diagram.nodes().stream().map(DiagramNode::id).filter(id -> !others.contains(id)).toList(),
        diagram.edges().stream()
            .map(DiagramEdge::name)
            .filter(name -> !kept.containsKey(name) && !faded.contains(name))
            .toList());
  }

  /** Returns what was kept, faded and flipped, in phrases. */
  public List<String> facts() {
    List<String> facts = new ArrayList<>();
    Set<Id> nodes = new HashSet<>(commonNodes());
    nodes.removeAll(before.framePorts());
    facts.add("kept " + size(nodes.size(), kept.size()));
    describe("faded out", vanishing(), facts);
    describe("faded in", appearing(), facts);
    if (!rerouted.isEmpty()) {
      facts.add("faded out and in again " + count(rerouted.size(), "rerouted edge"));
    }
    facts.add(reflection == Reflection.NONE ? "not flipped" : "flipped (" + reflection + ")");
    facts.add(count(morph.steps().size(), "step"));
    return facts;
  }

  private static void describe(String fate, Edit edit, List<String> facts) {
    if (!edit.nodes().isEmpty() || !edit.edges().isEmpty()) {
      facts.add(fate + " " + size(edit.nodes().size(), edit.edges().size()));
    }
  }

  private static String size(int nodes, int edges) {
    if (nodes == 0 || edges == 0) {
      return nodes == 0 && edges == 0
          ? "nothing"
          : count(nodes + edges, nodes == 0 ? "edge" : "node");
    }
    return count(nodes, "node") + " and " + count(edges, "edge");
  }

  /** Returns "1 step", "2 steps" and so on. */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
