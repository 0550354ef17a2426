package org.orthomorph.internal.diagram.graphviz;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Id;

/** The subgraphs that Graphviz draws with a frame. A subgraph lists all nodes at any depth. */
final class GraphvizClusters {
  private GraphvizClusters() {}

  /** Other subgraphs may inherit a "bb", and a cluster without nodes has none. */
  static boolean isCluster(Item subgraph, String name) {
    boolean marked =
        name.regionMatches(true, 0, "cluster", 0, 7)
            || subgraph.text("cluster").equals(Optional.of("true"));
    return marked && subgraph.has("bb") && !GraphvizReader.list(subgraph, "nodes").isEmpty();
  }

  /**
   * Adds the clusters, which the file lists from the outside in.
   *
   * @param names of all objects, by their _gvid
   * @param shown the _gvid of each node that is in the layout
   * @param named tells whether an edge ends at a cluster, which must then keep its name
   */
  static void add(
      LayoutBuilder layout,
      List<Item> clusters,
      Map<Id, Id> names,
      Set<Id> shown,
      Predicate<String> named) {
    Set<Id> taken = shown.stream().map(it -> name(names, it)).collect(Collectors.toSet());
    Map<Id, Id> innermost = new LinkedHashMap<>();
    for (Item cluster : clusters) {
      Id name = name(names, GraphvizReader.gvid(cluster, "_gvid"));
      // A node may have a cluster's name, and so may a cluster in another subgraph.
      Id id = name;
      while (!taken.add(id) && !named.test(id.text())) {
        id = Id.of(id + "'");
      }
      Optional<String> label =
          cluster.has("label") ? GraphvizText.label(cluster, "", name.text()) : Optional.empty();
      layout.group(cluster, id, label, frame(cluster));
      GraphvizLook.box(layout.looks(), id, cluster);
      List<Id> nodes = GraphvizReader.list(cluster, "nodes").stream().map(Item::id).toList();
      Id parent = nodes.isEmpty() ? null : innermost.get(nodes.get(0));
      if (parent != null) {
        layout.member(parent, id);
      }
      for (Id node : nodes) {
        innermost.put(node, id);
      }
    }
    innermost.keySet().retainAll(shown);
    innermost.forEach((node, cluster) -> layout.member(cluster, name(names, node)));
  }

  private static Id name(Map<Id, Id> names, Id gvid) {
    return names.getOrDefault(gvid, gvid);
  }

  private static Optional<NodeBox> frame(Item cluster) {
    String[] box = cluster.text("bb").orElse("").split(",", -1);
    if (box.length != 4) {
      return Optional.empty();
    }
    List<String> corners = List.of(box[0] + "," + box[1], box[2] + "," + box[3]);
    return Optional.of(
        cluster.parsed(() -> NodeBox.hull(corners.stream().map(Item::pointOf).toList())));
  }
}
