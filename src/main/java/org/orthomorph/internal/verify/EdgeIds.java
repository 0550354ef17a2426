package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.verify.certificate.ListedAlike;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Id;

/** An edge keeps its id through a whole morph, also in the frames that leave the id out. */
final class EdgeIds {
  private EdgeIds() {}

  /**
   * Returns a frame in which each edge without an id has that of the same edge in an earlier one.
   *
   * @param earlier has the frame's edges in the same order
   * @throws FaultFound if the frame changes an edge's id, or gives an id to another edge
   */
  static Drawing inherit(Drawing frame, Drawing earlier) throws FaultFound {
    if (ListedAlike.sameEdgeIds(frame, earlier)) {
      return frame;
    }
    Set<Id> taken = new HashSet<>();
    earlier.edges().forEach(edge -> edge.id().ifPresent(taken::add));
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : frame.edges()) {
      Optional<Id> old = earlier.edges().get(edges.size()).id();
      if (edge.id().isPresent()
          && !edge.id().equals(old)
          && (old.isPresent() || taken.contains(edge.id().get()))) {
        throw renamed(earlier, edges.size(), edge);
      }
      edges.add(new Edge(edge.id().or(() -> old), edge.source(), edge.target(), edge.bends()));
    }
    return new Drawing(frame.nodes(), edges);
  }

  private static FaultFound renamed(Drawing earlier, int index, Edge now) {
    Element edge = Element.edge(earlier, index);
    String message =
        "%s becomes \"%s\", which disagrees with the ids of an earlier frame"
            .formatted(edge, now.name());
    return new FaultFound(
        FaultKind.DIFFERENT_EDGES.fault(message, earlier.node(now.source()).position(), edge));
  }
}
