package org.orthomorph.internal.diagram.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.matching.Labels;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.diagram.syntax.Markup;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/**
 * Gets our own drawing back from the {@link Tag}s in a file that we wrote. An editor may keep the
 * tags while it moves things, so their coordinates count only if the file still shows them.
 */
public final class Restoration {
  private final List<Optional<Tag>> nodeTags = new ArrayList<>();
  private final List<Optional<Tag>> edgeTags = new ArrayList<>();

  /** Records the next node's tag, which may be any text. */
  public void node(Item place, String tag) {
    nodeTags.add(place.parsed(() -> Tag.parse(tag)));
  }

  /** Records the next edge's tag, which may be any text. */
  public void edge(Item place, String tag) {
    edgeTags.add(place.parsed(() -> Tag.parse(tag)));
  }

  /** Tells whether the tags give each node an id of its own, as they do until one is added. */
  public boolean namesAllNodes() {
    return nodeTags.stream().flatMap(tag -> tag.flatMap(Tag::id).stream()).distinct().count()
        == nodeTags.size();
  }

  /** Returns the exact drawing if the file is as we wrote it, and otherwise what the file shows. */
  public Layout exactOrSnapped(Layout layout) {
    if (nodeTags.isEmpty() || !namesAllNodes()) {
      return layout.snapped();
    }
    Layout named = named(layout);
    Optional<Drawing> exact =
        named.boxes().size() == nodeTags.size() ? recorded(named.drawing()) : Optional.empty();
    if (exact.isPresent() && samePicture(new Export(exact.get()).shown(), named.drawing())) {
      layout.file().note("exact, as orthomorph wrote it");
      return Layout.exact(layout.file(), exact.get());
    }
    layout.file().note("changed since orthomorph wrote it");
    return named.snapped();
  }

  /**
   * Gives nodes and edges the ids in their tags, and nodes their labels unless those were edited.
   */
  public Layout named(Layout layout) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : layout.drawing().nodes()) {
      // The points at which edges meet a frame come last, and have no tag.
      Optional<Tag> tag =
          nodes.size() < nodeTags.size() ? nodeTags.get(nodes.size()) : Optional.empty();
      nodes.add(
          tag.map(it -> new Node(it.id().orElseThrow(), node.position(), it.label())).orElse(node));
    }
    List<String> gmlLabels = GmlWriter.labels(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      Node recorded = nodes.get(i);
      String caption = Export.caption(recorded);
      List<String> written =
          Stream.of(caption, GmlWriter.shortened(caption), gmlLabels.get(i))
              .flatMap(text -> Stream.of(text, Markup.ofEditor(text)))
              .toList();
      Optional<String> shown = layout.drawing().nodes().get(i).label();
      if (shown.isPresent() && !written.contains(shown.get())) {
        nodes.set(i, new Node(recorded.id(), recorded.position(), shown));
      }
    }
    layout.file().serialIds(false, false);
    // A copied edge has its original's tag.
    Set<Id> used = new HashSet<>();
    List<Optional<Id>> edgeIds =
        edgeTags.stream().map(tag -> tag.flatMap(Tag::id).filter(used::add)).toList();
    return layout.with(Labels.renamed(layout.drawing(), nodes, edgeIds));
  }

  private Optional<Drawing> recorded(Drawing named) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : named.nodes()) {
      List<Point> points = nodeTags.get(nodes.size()).orElseThrow().points();
      if (points.size() != 1) {
        return Optional.empty();
      }
      nodes.add(node.withPosition(points.get(0)));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : named.edges()) {
      edges.add(edge.withBends(edgeTags.get(edges.size()).map(Tag::points).orElse(List.of())));
    }
    return Optional.of(new Drawing(nodes, edges));
  }

  private static boolean samePicture(Drawing a, Drawing b) {
    return EdgeRoutes.tidied(a).equals(EdgeRoutes.tidied(b));
  }
}
