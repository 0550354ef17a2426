package org.orthomorph.internal.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramGroup;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.boxes.Ports;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Group;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.matching.Renumbering;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Two diagrams that were read to be animated. The boxes that both have are disjoint in each, and a
 * node is a point in both or in neither.
 *
 * @param notes what reading did, as lines for the summary
 */
public record DiagramFiles(Diagram before, Diagram after, List<String> notes) {

  private static final Rational QUARTER = Rational.of(1, 4);

  /**
   * Reads two files of any format.
   *
   * @throws org.orthomorph.model.RefusalException for a curve, a diagonal or overlapping boxes
   */
  public static DiagramFiles read(Path before, Path after, ReadOptions options) {
    List<Layout> layouts = Renumbering.reconciled(layout(before, options), layout(after, options));
    Layout first = layouts.get(0);
    Layout second = layouts.get(1);
    if (Stream.of(first, second)
            .flatMap(it -> it.looks().backdrop().flatMap(Backdrop::paper).stream())
            .distinct()
            .count()
        > 1) {
      first.file().note("ignored its background colour, for that of the second diagram");
    }
    return new DiagramFiles(
        diagram(first, second),
        diagram(second, first),
        Stream.of(first, second).flatMap(layout -> layout.file().summary().stream()).toList());
  }

  private static Layout layout(Path file, ReadOptions options) {
    InputFile input = InputFile.withFrames(file.toString(), options.tolerance());
    Layout layout = DrawingFiles.layout(input, InputText.bytes(file), options);
    if (edgeIdsCountUp(layout.drawing())) {
      input.serialIds(input.hasSerialNodeIds(), true);
    }
    return layout;
  }

  /** Programs that feed ELK or Graphviz often number the edges of a list, from 0 or from 1. */
  private static boolean edgeIdsCountUp(Drawing drawing) {
    Set<String> ids = drawing.edges().stream().map(Edge::name).collect(Collectors.toSet());
    String prefix = ids.stream().findAny().orElse("").replaceFirst("(?<!\\d)\\d++$", "");
    int first = ids.contains(prefix + 0) ? 0 : 1;
    return !ids.isEmpty()
        && IntStream.range(first, first + drawing.edges().size())
            .allMatch(i -> ids.contains(prefix + i));
  }

  private static Diagram diagram(Layout layout, Layout other) {
    Drawing drawing = layout.drawing();
    List<NodeBox> boxes = boxes(layout, other);
    requireDisjoint(layout, other.drawing());
    List<DiagramNode> nodes = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      nodes.add(
          new DiagramNode(
              node.id(),
              node.label(),
              boxes.get(nodes.size()),
              layout.looks().ofNode(nodes.size())));
    }
    List<DiagramEdge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      int index = edges.size();
      List<Point> visible =
          Ports.visible(
              layout,
              index,
              boxes.get(drawing.indexOf(edge.source())),
              boxes.get(drawing.indexOf(edge.target())));
      edges.add(
          new DiagramEdge(
              edge.id(),
              edge.source(),
              edge.target(),
              IdleBends.drop(visible),
              layout.hasArrowAtSource(index),
              layout.hasArrowAtTarget(index),
              layout.looks().ofEdge(index)));
    }
    List<DiagramGroup> groups = new ArrayList<>();
    for (Group group : layout.groups()) {
      group
          .frame()
          .ifPresent(
              frame ->
                  groups.add(
                      new DiagramGroup(
                          group.id(),
                          group.label(),
                          frame,
                          group.members(),
                          group.ports(),
                          layout.looks().ofGroup(group.id()))));
    }
    return new Diagram(nodes, edges, groups, layout.looks().backdrop());
  }

  /** Thickens each flat box, and each point that has a size in the other layout, a little. */
  private static List<NodeBox> boxes(Layout layout, Layout other) {
    Rational margin =
        EdgeRoutes.smallestGap(layout.points()).orElse(Rational.ONE).multiply(QUARTER);
    List<NodeBox> boxes = new ArrayList<>();
    for (Node node : layout.drawing().nodes()) {
      NodeBox box = layout.box(boxes.size());
      int partner = other.drawing().indexOf(node.id());
      boolean staysPoint = box.isPoint() && (partner < 0 || other.box(partner).isPoint());
      boolean hasArea = box.width().signum() > 0 && box.height().signum() > 0;
      boxes.add(staysPoint || hasArea ? box : box.grown(margin, margin));
    }
    return boxes;
  }

  /** A box that only one diagram has may lie anywhere, since it is gone while the others move. */
  private static void requireDisjoint(Layout layout, Drawing other) {
    List<Node> nodes = layout.drawing().nodes();
    List<Integer> fromLeft =
        IntStream.range(0, nodes.size())
            .filter(node -> other.indexOf(nodes.get(node).id()) >= 0)
            .boxed()
            .sorted(Comparator.comparing(node -> layout.box(node).left()))
            .toList();
    for (int i = 0; i < fromLeft.size(); i++) {
      NodeBox box = layout.box(fromLeft.get(i));
      for (int later : fromLeft.subList(i + 1, fromLeft.size())) {
        if (layout.box(later).left().compareTo(box.right()) > 0) {
          break;
        }
        if (box.meets(layout.box(later))) {
          throw layout.refusal(overlap(layout, fromLeft.get(i), later));
        }
      }
    }
  }

  private static Fault overlap(Layout layout, int first, int second) {
    List<Element> nodes =
        IntStream.of(first, second)
            .sorted()
            .mapToObj(i -> Element.node(layout.drawing(), i))
            .toList();
    Point at = layout.box(first).nearest(layout.box(second).centre());
    String message =
        "%s and %s overlap or touch at %s; %s"
            .formatted(nodes.get(0), nodes.get(1), at, layout.file().spacingAdvice());
    return new Fault("boxes-overlap", message, nodes, Optional.of(at));
  }
}
