package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EndFrame;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.RouteLine;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;

/**
 * How a file's nodes, groups and edges look. Only films ask for that. A look that cannot be read is
 * left out with a note, and never makes the file unusable.
 */
public final class Looks {
  /** Reads the look of an edge, given its route and where that meets its two nodes. */
  public interface EdgeReading {
    EdgeLook read(RouteLine route, EndFrame source, EndFrame target);
  }

  private final InputFile file;
  private final Map<Id, NodeBox> boxes = new HashMap<>();
  private final Map<Id, List<Mark>> marks = new HashMap<>();
  private final List<Id> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Integer, EdgeLook> edgeLooks = new HashMap<>();
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private Optional<Backdrop> backdrop = Optional.empty();

  Looks(InputFile file) {
    this.file = file;
  }

  void add(Id id, NodeBox box, boolean isGroup) {
    if (file.keepsFrames()) {
      boxes.put(id, box);
      nodes.addAll(isGroup ? List.of() : List.of(id));
    }
  }

  void add(Edge edge) {
    if (file.keepsFrames()) {
      edges.add(edge);
    }
  }

  /** Returns a point of the file, with y pointing up. */
  public Spot spot(Point point) {
    return Spot.of(file.flipped(point));
  }

  /** Does the same for a box. */
  public Area area(NodeBox box) {
    return Area.of(box.map(file::flipped));
  }

  /** Sets the look of the whole diagram, without which no other look counts. */
  public void backdrop(Supplier<Backdrop> reading) {
    attempt(() -> backdrop = Optional.of(reading.get()));
  }

  /** Gives a node or a group its marks, which are in the diagram's coordinates. */
  public void box(Id id, Function<Area, List<Mark>> reading) {
    NodeBox box = boxes.get(id);
    if (box != null) {
      attempt(() -> marks.put(id, reading.apply(area(box))));
    }
  }

  /** Gives the edge that was added last its look. */
  public void lastEdge(EdgeReading reading) {
    attempt(
        () -> {
          Edge edge = edges.get(edges.size() - 1);
          List<Spot> points = new ArrayList<>(edge.bends().stream().map(this::spot).toList());
          if (points.size() < 2) {
            return;
          }
          RouteLine route = new RouteLine(points);
          edgeLooks.put(
              edges.size() - 1,
              reading.read(
                  route,
                  attachment(edge.source(), route),
                  attachment(edge.target(), route.reversed())));
        });
  }

  private EndFrame attachment(Id node, RouteLine route) {
    Area box = area(boxes.getOrDefault(node, NodeBox.at(Point.of(0, 0))));
    return EndFrame.of(box, marks.getOrDefault(node, List.of()), route.points());
  }

  private void attempt(Runnable reading) {
    try {
      if (file.keepsFrames()) {
        reading.run();
      }
    } catch (InputException malformed) {
      leaveOut("malformed style");
    }
  }

  /** Counts one more thing of a kind that films do not show. */
  public void leaveOut(String thing) {
    leftOut.merge(thing, 1, Integer::sum);
  }

  /** Notes what is left out. That is everything if the diagram lies too far out for pictures. */
  void finish() {
    if (boxes.values().stream()
        .map(this::area)
        .flatMap(it -> it.corners().stream())
        .anyMatch(corner -> corner.distance(Spot.ORIGIN) > Spot.LARGEST / 2)) {
      backdrop = Optional.empty();
    }
    if (backdrop.isPresent()) {
      leftOut.forEach((thing, count) -> file.noteIgnored(count, thing));
    } else if (file.keepsFrames()) {
      file.note(
          "drew plain boxes and lines, without any colours, shapes or edge labels of the file");
    }
  }

  public Optional<Backdrop> backdrop() {
    return backdrop;
  }

  /** Returns the marks of the node at an index of the layout, relative to its centre. */
  public Optional<List<Mark>> ofNode(int index) {
    return index < nodes.size() ? ofGroup(nodes.get(index)) : Optional.empty();
  }

  /** Does the same for a group. */
  public Optional<List<Mark>> ofGroup(Id id) {
    NodeBox box = boxes.get(id);
    return box == null || backdrop.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(marks.get(id))
            .map(it -> Mark.shifted(it, area(box).centre().times(-1)));
  }

  public Optional<EdgeLook> ofEdge(int index) {
    return backdrop.flatMap(it -> Optional.ofNullable(edgeLooks.get(index)));
  }
}
