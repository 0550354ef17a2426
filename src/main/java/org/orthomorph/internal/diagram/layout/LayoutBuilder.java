package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;

/**
 * Collects nodes and then edges in a file's own coordinates, and has the rules that all formats
 * share.
 */
public final class LayoutBuilder {
  /** Pens and rounding part an edge from its box by less than this, in points or pixels. */
  private static final Rational HAIRLINE = Rational.of(2);

  private final InputFile file;
  private final Looks looks;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Id, NodeBox> boxes = new LinkedHashMap<>();
  private final GroupFrames frames = new GroupFrames();
  private final Map<Id, Integer> repeats = new HashMap<>();
  private final List<Integer> nodeLines = new ArrayList<>();
  private final List<Integer> edgeLines = new ArrayList<>();
  private final List<Arrowheads> arrowheads = new ArrayList<>();
  private final List<Integer> linesOfGroupEdges = new ArrayList<>();
  private final List<Integer> linesOfShortEdges = new ArrayList<>();

  public LayoutBuilder(InputFile file) {
    this.file = file;
    looks = new Looks(file);
  }

  public Looks looks() {
    return looks;
  }

  public void node(Item place, Id id, Optional<String> label, NodeBox box) {
    requireFresh(place, id);
    if (box.width().signum() < 0 || box.height().signum() < 0) {
      throw place.error("node " + Numbers.quote(id.text()) + " has a negative size");
    }
    boxes.put(id, box);
    looks.add(id, box, false);
    nodes.add(new Node(id, box.centre(), label));
    nodeLines.add(place.line());
  }

  /** Adds a node that only holds other nodes. It is not part of the drawing. */
  public void group(Item place, Id id, Optional<String> label, Optional<NodeBox> frame) {
    requireFresh(place, id);
    frames.add(id, label, frame.filter(it -> it.width().min(it.height()).signum() > 0));
    frame.ifPresent(box -> looks.add(id, box, true));
  }

  /** Records that a node or a group lies directly in a group. */
  public void member(Id group, Id member) {
    frames.addMember(group, member);
  }

  private void requireFresh(Item place, Id id) {
    if (isTaken(id)) {
      throw place.error("duplicate node id " + Numbers.quote(id.text()));
    }
  }

  private boolean isTaken(Id id) {
    return boxes.containsKey(id) || frames.isGroup(id);
  }

  /**
   * Runs the code that reads and adds an edge. An edge at a group's frame is left out unless the
   * file is read with its frames, and also then if it cannot be read.
   */
  public void unlessLeftOut(Item edge, Id source, Id target, Runnable reading) {
    List<Id> plain = Stream.of(source, target).filter(end -> !frames.isGroup(end)).toList();
    plain.forEach(end -> box(edge, end));
    if (plain.size() == 2) {
      reading.run();
    } else if (!file.keepsFrames()) {
      linesOfGroupEdges.add(edge.line());
    } else {
      try {
        reading.run();
      } catch (RefusalException | InputException e) {
        linesOfGroupEdges.add(edge.line());
      }
    }
  }

  /** Returns the box of a node that an edge names, or the frame of a group. */
  public NodeBox box(Item edge, Id node) {
    return Optional.ofNullable(boxes.get(node))
        .or(() -> frames.frame(node))
        .orElseThrow(() -> edge.error("unknown node id " + Numbers.quote(node.text())));
  }

  /** Adds an edge that runs from one centre through the points to the other centre. */
  public void edge(Item place, Optional<Id> id, Id source, Id target, List<Point> points) {
    List<Point> route = new ArrayList<>(points);
    route.add(0, box(place, source).centre());
    route.add(box(place, target).centre());
    if (frames.isGroup(source) || frames.isGroup(target)) {
      edgeWithPorts(place, id, source, target, route);
    } else {
      add(place, new Edge(id, source, target, points));
    }
  }

  private void add(Item place, Edge edge) {
    edges.add(edge);
    looks.add(edge);
    edgeLines.add(place.line());
    arrowheads.add(Arrowheads.NONE);
  }

  /** Gives arrowheads to the edge that was added last. */
  public void arrowheads(boolean atSource, boolean atTarget) {
    arrowheads.set(edges.size() - 1, new Arrowheads(atSource, atTarget));
  }

  /** Adds an edge whose route includes its ports. */
  public void edgeWithPorts(Item place, Optional<Id> id, Id source, Id target, List<Point> route) {
    edgeWithPorts(place, new Edge(id, source, target, route), Optional.empty(), Optional.empty());
  }

  /**
   * Adds an edge whose bends include its ports, which the file may name. One that stops short of a
   * box is led on to it, with a note, and one that would miss the box is refused.
   */
  public void edgeWithPorts(
      Item place, Edge edge, Optional<Id> sourcePort, Optional<Id> targetPort) {
    List<Point> forward = fromBox(place, edge, edge.source(), sourcePort, edge.bends());
    List<Point> route =
        EdgeRoutes.reversed(
            fromBox(place, edge, edge.target(), targetPort, EdgeRoutes.reversed(forward)));
    if (frames.isGroup(edge.source()) || frames.isGroup(edge.target())) {
      requireDrawable(place, edge, route);
    }
    Point last = route.get(route.size() - 1);
    Id source = end(place, edge.source(), sourcePort, edge.target(), route.get(0));
    Id target = end(place, edge.target(), targetPort, edge.source(), last);
    add(place, new Edge(edge.id(), source, target, route));
  }

  /** Returns the route, of which the first point belongs to the given end, from that end's box. */
  private List<Point> fromBox(Item place, Edge edge, Id end, Optional<Id> port, List<Point> route) {
    NodeBox box = box(place, end);
    if (frames.isGroup(end)) {
      return frames.fromFrame(box, port, route);
    }
    Point start = route.get(0);
    Point nearest = box.nearest(start);
    NodeBox gap = NodeBox.hull(List.of(start, nearest));
    if (isSlanted(List.of(start, nearest)) && !isSlanted(edge.bends())) {
      throw refusal(
          place,
          edge,
          start,
          "ends at %s and misses the box of node %s, whose nearest corner is %s"
              .formatted(
                  file.flipped(start),
                  Numbers.quote(end.text()),
                  file.place(file.flipped(nearest))));
    }
    if (gap.width().max(gap.height()).compareTo(HAIRLINE) > 0) {
      linesOfShortEdges.add(place.line());
    }
    return Stream.concat(Stream.of(nearest), route.stream()).toList();
  }

  private boolean isSlanted(List<Point> route) {
    return EdgeRoutes.slant(route).compareTo(file.tolerance()) > 0;
  }

  /** An edge at a frame must be orthogonal, and show outside the box at its other end. */
  private void requireDrawable(Item place, Edge edge, List<Point> route) {
    List<NodeBox> plain =
        Stream.of(edge.source(), edge.target())
            .flatMap(end -> Optional.ofNullable(boxes.get(end)).stream())
            .toList();
    Point first = route.get(0);
    Point last = route.get(route.size() - 1);
    Point onFrame = frames.isGroup(edge.source()) ? first : last;
    if (isSlanted(route)
        || first.equals(last)
        || plain.stream().anyMatch(box -> box.contains(onFrame))) {
      throw refusal(place, edge, first, "cannot be drawn to its frame");
    }
  }

  /** Returns the node at an end of an edge. For a group, that is a point on its frame. */
  private Id end(Item place, Id end, Optional<Id> port, Id otherEnd, Point at) {
    if (!frames.isGroup(end)) {
      return end;
    }
    return frames
        .portAt(at)
        .orElseGet(
            () -> {
              Id wanted = port.orElse(Id.of(end + "/" + otherEnd));
              Id name = wanted;
              while (isTaken(name)) {
                int number = repeats.getOrDefault(wanted, 1) + 1;
                repeats.put(wanted, number);
                name = Id.of(wanted + "/" + number);
              }
              node(place, name, Optional.of(""), NodeBox.at(at));
              frames.addPort(end, name, at);
              return name;
            });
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
    List<Group> groups = frames.groups();
    file.noteIgnored(file.keepsFrames() ? 0 : groups.size(), "group frame");
    note("ignored %s to a group's frame", linesOfGroupEdges, "edge");
    note("lengthened %s that stopped short of a box", linesOfShortEdges, "edge end");
    List<Id> ids = edges.stream().flatMap(edge -> edge.id().stream()).toList();
    if (new HashSet<>(ids).size() < ids.size()) {
      // NetworkX, for one, starts its ids again for each pair of nodes.
      file.note("dropped the edges' ids, since they repeat");
      edges.replaceAll(it -> new Edge(Optional.empty(), it.source(), it.target(), it.bends()));
    }
    looks.finish();
    return new Layout(
        file,
        new Drawing(nodes, edges).mapPoints(file::flipped),
        boxes.values().stream().map(box -> box.map(file::flipped)).toList(),
        nodeLines,
        edgeLines,
        arrowheads,
        groups.stream().map(group -> group.map(file::flipped)).toList(),
        looks);
  }

  private void note(String sentence, List<Integer> lines, String thing) {
    if (!lines.isEmpty()) {
      file.note(
          "%s (first on line %s)"
              .formatted(
                  sentence.formatted(InputFile.counted(lines.size(), thing)),
                  Collections.min(lines)));
    }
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
    return refusal(place, edge, start, "is curved from " + file.flipped(start) + "; " + advice);
  }

  private RefusalException refusal(Item place, Edge edge, Point at, String cause) {
    Element element = new Element(false, edges.size(), edge.name());
    String message = element + " " + cause;
    return file.refusal(
        new Fault("diagonal", message, List.of(element), Optional.of(file.flipped(at))),
        List.of(place.line()));
  }
}
