package org.orthomorph.internal.diagram.matching;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.diagram.boxes.Outlines;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;

/** Matching by label: labels become ids. */
public final class Labels {
  private Labels() {}

  /**
   * Names each node by its label, if it has one. Edges lose their ids, since a program that numbers
   * its nodes afresh on saving does the same to its edges.
   */
  public static Layout asIds(Layout layout) {
    Drawing drawing = layout.drawing();
    if (Outlines.isOutlined(drawing)) {
      return layout;
    }
    layout.file().serialIds(false, false);
    Map<Id, Node> named = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      Id called = id(node.label().filter(label -> !label.isBlank()).orElse(node.id().text()));
      Id id = called.equals(node.id()) ? node.id() : called;
      Node rival = named.put(id, node);
      if (rival != null) {
        String cause =
            "--match label needs distinct labels, but the nodes %s and %s are both called %s"
                .formatted(
                    Numbers.quote(rival.id().text()),
                    Numbers.quote(node.id().text()),
                    Numbers.quote(id.text()));
        throw layout.isExact()
            ? new InputException(layout.file().name() + ": " + cause)
            : layout.file().error(layout.nodeLines().get(nodes.size()), cause);
      }
      nodes.add(new Node(id, node.position(), node.label()));
    }
    return layout.with(
        renamed(drawing, nodes, Collections.nCopies(drawing.edges().size(), Optional.empty())));
  }

  /** Labels that look the same give the same id, however their accents are stored. */
  public static Id id(String label) {
    return Item.idOf(Normalizer.normalize(label.strip(), Normalizer.Form.NFC));
  }

  /** Returns the drawing with other nodes in the same order, and other ids for its edges. */
  public static Drawing renamed(Drawing drawing, List<Node> nodes, List<Optional<Id>> edgeIds) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      edges.add(
          new Edge(
              edgeIds.get(edges.size()),
              nodes.get(drawing.indexOf(edge.source())).id(),
              nodes.get(drawing.indexOf(edge.target())).id(),
              edge.bends()));
    }
    return new Drawing(nodes, edges);
  }
}
