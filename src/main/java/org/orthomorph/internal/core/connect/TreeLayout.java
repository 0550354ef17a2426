package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthomorph.internal.core.geometry.CountingSort;

/** Draws one region's branches in one drawing, and cuts them into connectors where they fork. */
final class TreeLayout {
  private final TurnedDrawing drawing;
  private final Tracks tracks;
  private final Map<PortalCrossing, FineCoordinate> xs;
  private final List<Connector> connectors = new ArrayList<>();

  /** For each branch that is still to be drawn, the connector that ends where it starts. */
  private final Map<Attachment, Connector> leadingTo = new HashMap<>();

  /** The points of the connector that is being drawn, and the connector before it. */
  private final List<FinePoint> points = new ArrayList<>();

  private Optional<Connector> previous = Optional.empty();

  private TreeLayout(TurnedDrawing drawing, Tracks tracks, Map<PortalCrossing, FineCoordinate> xs) {
    this.drawing = drawing;
    this.tracks = tracks;
    this.xs = xs;
  }

  /** Returns the connectors, turned back with the drawing, in an order that both drawings share. */
  /*@ ensures \result.size() == 2 * branches.size() - 1; @*/
  static List<Connector> draw(
      TurnedDrawing drawing, Region region, RectangleGraph graph, List<Branch> branches) {
    Map<Optional<Attachment>, List<Branch>> children =
        CountingSort.by(Branch::rank, branches).stream()
            .collect(Collectors.groupingBy(Branch::parent));
    Tracks tracks = Tracks.of(graph, branches, region.root().map(drawing::stubEnd));
    TreeLayout layout =
        new TreeLayout(drawing, tracks, VerticalSegments.place(graph, tracks, branches));
    region.root().ifPresent(root -> layout.lineTo(FinePoint.of(drawing.point(root))));
    FineCoordinate rootX = FineCoordinate.of(graph.portal(graph.root()).from().x());
    layout.lineTo(new FinePoint(rootX, tracks.y(branches.get(0).crossings().get(0))));
    for (Branch branch : branches) {
      layout.draw(branch, children.getOrDefault(Optional.of(branch.terminal()), List.of()));
    }
    return layout.connectors;
  }

  private void draw(Branch branch, List<Branch> children) {
    List<PortalCrossing> crossings = branch.crossings();
    Connector before = leadingTo.remove(branch.terminal());
    if (before != null) {
      startAfter(before);
      lineTo(new FinePoint(x(crossings.get(0)), tracks.y(crossings.get(0))));
    }
    int passed = 0;
    for (Branch child : children) {
      int fork = child.depth() - branch.depth();
      pass(crossings.subList(passed, fork + 1));
      lineTo(new FinePoint(x(child.crossings().get(0)), tracks.y(crossings.get(fork))));
      Connector stretch = finish();
      leadingTo.put(child.terminal(), stretch);
      startAfter(stretch);
      passed = fork;
    }
    pass(crossings.subList(passed, crossings.size()));
    lineTo(FinePoint.of(drawing.stubEnd(branch.terminal())));
    lineTo(FinePoint.of(drawing.point(branch.terminal())));
    finish();
  }

  /** Draws the vertical segments between some consecutive crossings. */
  private void pass(List<PortalCrossing> crossings) {
    for (int i = 1; i < crossings.size(); i++) {
      FineCoordinate x = xs.get(crossings.get(i));
      if (x != null) {
        lineTo(new FinePoint(x, tracks.y(crossings.get(i - 1))));
        lineTo(new FinePoint(x, tracks.y(crossings.get(i))));
      }
    }
  }

  private FineCoordinate x(PortalCrossing crossing) {
    return Optional.ofNullable(xs.get(crossing)).orElseThrow();
  }

  private void startAfter(Connector connector) {
    previous = Optional.of(connector);
    points.clear();
    points.add(connector.end());
  }

  private void lineTo(FinePoint point) {
    FinePoint unturned = point.turned(drawing.quarters());
    if (points.isEmpty() || !points.get(points.size() - 1).equals(unturned)) {
      points.add(unturned);
    }
  }

  private Connector finish() {
    Connector connector = Connector.after(previous, List.copyOf(points));
    connectors.add(connector);
    return connector;
  }
}
