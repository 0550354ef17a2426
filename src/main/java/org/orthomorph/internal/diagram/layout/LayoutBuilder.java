package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;

/**
 * Collects nodes and then edges in a file's own coordinates, and has the rules that all formats
 * share.
 */
public final class LayoutBuilder {
  private final InputFile file;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Id, NodeBox> boxes = new LinkedHashMap<>();
  private final Set<Id> groups = new HashSet<>();
  private final List<Integer> nodeLines = new ArrayList<>();
  private final List<Integer> edgeLines = new ArrayList<>();
  private final List<Layout.Arrowheads> arrowheads = new ArrayList<>();
  private final List<Integer> linesOfGroupEdges = new ArrayList<>();

  public LayoutBuilder(InputFile file) {
    this.file = file;
  }

  public void node(Item place, Id id, Optional<String> label, NodeBox box) {
    requireFresh(place, id);
    if (box.width().signum() < 0 || box.height().signum() < 0) {
      throw place.error("node " + Numbers.quote(id.text()) + " has a negative size");
    }
    boxes.put(id, box);
    nodes.add(new Node(id, box.centre(), label));
    nodeLines.add(place.line());
  }

  /** Adds a node that only holds other nodes. It is not part of the drawing. */
  public void group(Item place, Id id) {
    requireFresh(place, id);
    groups.add(id);
  }

  private void requireFresh(Item place, Id id) {
    if (boxes.containsKey(id) || groups.contains(id)) {
      throw place.error("duplicate node id " + Numbers.quote(id.text()));
    }
  }

  /** Tells whether an edge ends at a group's frame, and so is left out with it. */
  public boolean leavesOut(Item edge, Id source, Id target) {
    List<Id> plain = Stream.of(source, target).filter(end -> !groups.contains(end)).toList();
    plain.forEach(end -> box(edge, end));
    if (plain.size() < 2) {
      linesOfGroupEdges.add(edge.line());
    }
    return plain.size() < 2;
  }

  /** Returns the box of a node that an edge names. */
  public NodeBox box(Item edge, Id node) {
    NodeBox box = boxes.get(node);
    if (box == null) {
      throw edge.error("unknown node id " + Numbers.quote(node.text()));
    }
    return box;
  }

  /** Adds an edge that runs from one centre through the points to the other centre. */
  public void edge(Item place, Optional<Id> id, Id source, Id target, List<Point> points) {
    box(place, source);
    box(place, target);
    edges.add(new Edge(id, source, target, points));
    edgeLines.add(place.line());
    arrowheads.add(new Layout.Arrowheads(false, false));
  }

  /** Gives arrowheads to the edge that was added last. */
  public void arrowheads(boolean atSource, boolean atTarget) {
    arrowheads.set(edges.size() - 1, new Layout.Arrowheads(atSource, atTarget));
  }

  /** Adds an edge whose route includes its ports. One that stops short of a box is led on to it. */
  public void edgeWithPorts(Item place, Optional<Id> id, Id source, Id target, List<Point> route) {
    List<Point> points = new ArrayList<>();
    points.add(box(place, source).nearest(route.get(0)));
    points.addAll(route);
    points.add(box(place, target).nearest(route.get(route.size() - 1)));
    edge(place, id, source, target, points);
  }

  /** Returns the ends of a curve that is in fact straight, and refuses any other. */
  public List<Point> straightened(Item place, Edge curve) {
    List<Point> controls = curve.bends();
    if (controls.size() > 2 && !EdgeRoutes.isStraight(controls, file.tolerance())) {
      throw curved(place, curve, controls.get(0));
    }
    return List.of(controls.get(0), controls.get(controls.size() - 1));
  }

  public Layout build() {
    file.noteIgnored(groups.size(), "group frame");
    if (!linesOfGroupEdges.isEmpty()) {
      file.note(
          "ignored %s to a group's frame (first on line %s)"
              .formatted(
                  InputFile.counted(linesOfGroupEdges.size(), "edge"),
                  Collections.min(linesOfGroupEdges)));
    }
    List<Id> ids = edges.stream().flatMap(edge -> edge.id().stream()).toList();
    if (new HashSet<>(ids).size() < ids.size()) {
      // NetworkX, for one, starts its ids again for each pair of nodes.
      file.note("dropped the edges' ids, since they repeat");
      edges.replaceAll(it -> new Edge(Optional.empty(), it.source(), it.target(), it.bends()));
    }
    return new Layout(
        file,
        new Drawing(nodes, edges).mapPoints(file::flipped),
        boxes.values().stream().map(box -> box.map(file::flipped)).toList(),
        nodeLines,
        edgeLines,
        arrowheads);
  }

  public static InputException noLayout(Item place, String what) {
    return place.error(what + "; the file must hold a finished layout, not only a graph");
  }

  public static InputException noPosition(Item place, Id node) {
    return noLayout(place, "node " + Numbers.quote(node.text()) + " has no position");
  }

  public static InputException closedGroup(Item place, Id group) {
    return place.error(
        "the group " + Numbers.quote(group.text()) + " is closed; open it and save again");
  }

  /** Returns the refusal of an edge that is a curve. */
  public RefusalException curved(Item place, Edge edge, Point start) {
    String advice = file.routingAdvice().orElse("draw it as a polyline");
    Element element = new Element(false, edges.size(), edge.name());
    String message = element + " is curved from " + file.flipped(start) + "; " + advice;
    return file.refusal(
        new Fault("diagonal", message, List.of(element), Optional.of(file.flipped(start))),
        List.of(place.line()));
  }
}
