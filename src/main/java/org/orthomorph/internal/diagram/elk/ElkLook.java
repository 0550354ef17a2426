package org.orthomorph.internal.diagram.elk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.elk.ElkGraph.ElkEdge;
import org.orthomorph.internal.diagram.elk.ElkGraph.End;
import org.orthomorph.internal.diagram.layout.Looks;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.EndFrame;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.Lettering;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.PlainLook;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/**
 * ELK places boxes, ports, labels and junctions, and leaves colours and shapes to its caller. So
 * this draws those things in our plain look. Nodes show their ids only if none has a label.
 */
final class ElkLook {
  private static final double FONT_SIZE = 12;

  private final Looks looks;
  private final ElkGraph graph;
  private final boolean showsIds;
  private final PlainLook plain;
  private final Set<Id> portsWithEdges = new HashSet<>();

  ElkLook(Looks looks, ElkGraph graph) {
    this.looks = looks;
    this.graph = graph;
    List<ElkNode> leaves = graph.nodes().stream().skip(1).filter(it -> !it.isGroup()).toList();
    showsIds = leaves.stream().allMatch(it -> it.label().isEmpty());
    List<Double> sizes = new ArrayList<>();
    for (ElkNode node : leaves) {
      Area area = looks.area(node.box());
      sizes.add(PlainLook.fontFor(unplaced(node, showsIds), area.width(), area.height()));
    }
    plain = new PlainLook(PlainLook.usual(sizes).orElse(FONT_SIZE));
    for (ElkEdge edge : graph.edges()) {
      if (!edge.points().isEmpty()) {
        Stream.of(edge.source(), edge.target())
            .forEach(end -> end.port().ifPresent(portsWithEdges::add));
      }
    }
    ElkNode root = graph.nodes().get(0);
    if (root.label().isPresent() && root.item().members("ports").isEmpty()) {
      looks.leaveOut("root label");
    }
    looks.backdrop(() -> new Backdrop(Optional.empty(), plain.fontSize(), List.of()));
  }

  /** Reads a node or a group. A port at which an edge ends goes with that edge. */
  void box(ElkNode node) {
    looks.box(
        node.id(),
        area -> {
          List<Mark> marks =
              new ArrayList<>(List.of(node.isGroup() ? plain.frame(area) : plain.box(area)));
          marks.addAll(
              node.isGroup()
                  ? plain.title(unplaced(node, showsIds), area, headroom(node, area))
                  : plain.label(unplaced(node, showsIds), area));
          node.item().members("labels").stream()
              .filter(ElkLook::isPlaced)
              .forEach(label -> marks.addAll(label(label, graph.corner(node, label))));
          for (Item port : node.item().members("ports")) {
            Point corner = graph.corner(node, port);
            if (!portsWithEdges.contains(port.get("id").id())) {
              marks.add(plain.port(looks.area(ElkNode.box(corner, port))));
            }
            port.members("labels")
                .forEach(label -> marks.addAll(label(label, graph.corner(node, corner, label))));
          }
          return marks;
        });
  }

  /** Returns the room above a group's highest child. */
  private double headroom(ElkNode group, Area frame) {
    return group.item().members("children").stream()
        .mapToDouble(child -> frame.at(0, 1).y() - looks.spot(graph.corner(group, child)).y())
        .min()
        .orElse(frame.height());
  }

  /** Returns as lines the labels that ELK was not asked to place. */
  private static String unplaced(ElkNode node, boolean showsIds) {
    return showsIds && node.label().isEmpty()
        ? node.id().text()
        : node.item().members("labels").stream()
            .filter(label -> !isPlaced(label))
            .flatMap(label -> label.text("text").stream())
            .collect(Collectors.joining("\n"));
  }

  private static boolean isPlaced(Item label) {
    return !isZero(label, "width") && !isZero(label, "height") && !isAtOrigin(label);
  }

  private static boolean isAtOrigin(Item label) {
    return isZero(label, "x") && isZero(label, "y");
  }

  /** A malformed number counts as not zero, and is noted when it is used. */
  private static boolean isZero(Item shape, String key) {
    return shape.all(key).stream().allMatch(it -> it.text().matches("-?[0.]*"));
  }

  private List<Mark> label(Item label, Point corner) {
    return label(label, looks.area(ElkNode.box(corner, label)));
  }

  private List<Mark> label(Item label, Area area) {
    String text = label.text("text").orElse("");
    double fitting = Lettering.fill(text, area.width(), area.height());
    return Lettering.set(
        text, area.centre(), fitting > 0 ? fitting : 0.8 * plain.fontSize(), Font.PLAIN);
  }

  /** Reads the edge that was added last, whose labels and junctions are relative to a point. */
  void edge(ElkEdge edge, Point origin, boolean hasArrow) {
    looks.lastEdge(
        (route, source, target) -> {
          List<List<Mark>> labels = new ArrayList<>();
          for (Item label : edge.item().members("labels")) {
            labels.add(
                isAtOrigin(label)
                    ? label(label, new Area(route.at(0.5), 0, 0))
                    : label(label, ElkNode.within(origin, label)));
          }
          for (Item junction : edge.item().members("junctionPoints")) {
            labels.add(List.of(plain.junction(looks.spot(ElkNode.within(origin, junction)))));
          }
          return new EdgeLook(
              List.of(plain.line()),
              port(edge.source(), source),
              port(edge.target(), target).then(plain.end(hasArrow)),
              labels);
        });
  }

  private EndLook port(End end, EndFrame at) {
    Area area = looks.area(end.box()).map(at::local);
    return end.port().isEmpty() || area.isPoint()
        ? EndLook.BARE
        : new EndLook(List.of(plain.port(area)), Math.max(0, area.at(1, 0).x()));
  }
}
