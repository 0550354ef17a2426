package org.orthomorph.internal.diagram.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orthomorph.internal.diagram.boxes.BoxGraph;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;

/**
 * yEd, OGDF and others number nodes and edges afresh on each save, so that after an edit an id may
 * name something else. Such serial ids count only while they fit the other drawing.
 */
public final class Renumbering {
  /** What precedes the number, as in 7, e7 and n1::n7. */
  private static final Pattern PREFIX = Pattern.compile("(?:.*::)?[ne]?");

  private Renumbering() {}

  /** Tells whether the ids of the graphs' nodes or edges count up from 0, within each group. */
  public static boolean areSerial(List<Item> graphs, String kind, String key) {
    Map<String, Integer> counts = new HashMap<>();
    for (Item graph : graphs) {
      for (Item element : graph.all(kind)) {
        String id = element.text(key).orElse("");
        int digits = id.length();
        while (digits > 0 && Character.isDigit(id.charAt(digits - 1))) {
          digits--;
        }
        String prefix = id.substring(0, digits);
        int count = counts.getOrDefault(prefix, 0);
        if (!PREFIX.matcher(prefix).matches() || !id.equals(prefix + count)) {
          return false;
        }
        counts.put(prefix, count + 1);
      }
    }
    return !counts.isEmpty();
  }

  public static boolean isSerial(Layout layout) {
    return layout.file().hasSerialNodeIds() || layout.file().hasSerialEdgeIds();
  }

  /** Tells whether serial ids could have changed places unseen, as those of parallel edges can. */
  public static boolean mayHaveMixedUpEdges(Layout layout) {
    return layout.file().hasSerialEdgeIds()
        && multiplicities(layout.drawing()).size() < layout.drawing().edges().size();
  }

  /** Returns both layouts, after one that has serial ids has followed the other. */
  public static List<Layout> reconciled(Layout source, Layout target) {
    return isSerial(target)
        ? List.of(source, following(source.drawing(), target))
        : List.of(following(target.drawing(), source), target);
  }

  /** Returns the layout with ids that fit another drawing, which may have outlines. */
  public static Layout following(Drawing other, Layout layout) {
    Layout followed = layout;
    if (layout.file().hasSerialNodeIds()) {
      followed = withNodeIdsOf(BoxGraph.names(other), layout);
    }
    return layout.file().hasSerialEdgeIds()
            && edgeIdsConflict(BoxGraph.names(other), followed.drawing())
        ? withoutEdgeIds(followed)
        : followed;
  }

  public static Layout withoutEdgeIds(Layout layout) {
    layout.file().noteOnIds("edges matched by their ends, since their ids seem renumbered");
    layout.file().serialIds(layout.file().hasSerialNodeIds(), false);
    Drawing drawing = layout.drawing();
    List<Optional<Id>> none = Collections.nCopies(drawing.edges().size(), Optional.empty());
    return layout.with(Labels.renamed(drawing, drawing.nodes(), none));
  }

  /**
   * Goes by the labels if the two graphs then share more edges. If they share no more, the labels
   * may have been exchanged on purpose.
   */
  private static Layout withNodeIdsOf(Drawing other, Layout layout) {
    Drawing drawing = layout.drawing();
    Map<Id, Id> theirs = idsByLabel(other);
    Map<Id, Id> partners = new HashMap<>();
    idsByLabel(drawing)
        .forEach(
            (label, id) ->
                Optional.ofNullable(theirs.get(label)).ifPresent(it -> partners.put(id, it)));
    if (partners.entrySet().stream().allMatch(it -> it.getKey().equals(it.getValue()))) {
      return layout;
    }
    Set<Id> taken = new HashSet<>(partners.values());
    List<Node> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      Id id = partners.getOrDefault(node.id(), node.id());
      while (!partners.containsKey(node.id()) && !taken.add(id)) {
        id = Id.of(id + "'");
      }
      nodes.add(new Node(id, node.position(), node.label()));
    }
    Drawing renamed =
        Labels.renamed(drawing, nodes, drawing.edges().stream().map(Edge::id).toList());
    if (sharedEdges(other, renamed) > sharedEdges(other, drawing)) {
      layout.file().noteOnIds("nodes matched by their labels, since their ids seem renumbered");
      return layout.with(renamed);
    }
    layout
        .file()
        .noteOnIds("labels have moved to other ids; if those were renumbered, use --match label");
    return layout;
  }

  /** Returns the nodes whose label no other node has. */
  private static Map<Id, Id> idsByLabel(Drawing drawing) {
    Map<Id, Id> ids = new HashMap<>();
    Set<Id> repeated = new HashSet<>();
    for (Node node : drawing.nodes()) {
      // An outline shows its box's id if that has no label.
      Optional<Id> label =
          node.label().filter(it -> !it.isBlank() && !it.equals(node.id().text())).map(Labels::id);
      if (label.isPresent() && ids.put(label.get(), node.id()) != null) {
        repeated.add(label.get());
      }
    }
    ids.keySet().removeAll(repeated);
    return ids;
  }

  private static long sharedEdges(Drawing a, Drawing b) {
    Map<Set<Id>, Long> inB = multiplicities(b);
    return multiplicities(a).entrySet().stream()
        .mapToLong(it -> Math.min(it.getValue(), inB.getOrDefault(it.getKey(), 0L)))
        .sum();
  }

  private static Map<Set<Id>, Long> multiplicities(Drawing drawing) {
    return drawing.edges().stream()
        .collect(Collectors.groupingBy(Renumbering::ends, Collectors.counting()));
  }

  /** Tells whether some edge would lose its partner, or get a wrong one, by its id. */
  private static boolean edgeIdsConflict(Drawing other, Drawing drawing) {
    Map<Id, Set<Id>> theirEnds = new HashMap<>();
    other.edges().forEach(edge -> edge.id().ifPresent(id -> theirEnds.put(id, ends(edge))));
    Set<Set<Id>> joined = new HashSet<>(theirEnds.values());
    for (Edge edge : drawing.edges()) {
      Optional<Set<Id>> ends = edge.id().map(theirEnds::get);
      if (ends.isPresent() ? !ends.get().equals(ends(edge)) : joined.contains(ends(edge))) {
        return edge.id().isPresent();
      }
    }
    return false;
  }

  private static Set<Id> ends(Edge edge) {
    return Set.copyOf(List.of(edge.source(), edge.target()));
  }
}
