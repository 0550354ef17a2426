package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.Direction;

/**
 * What a file shows, with y pointing up.
 *
 * @param drawing has each node at the centre of its box. Within a box, an edge may be diagonal.
 * @param boxes one for each node, or none if the drawing is exact
 * @param nodeLines where the file has each node; none if the drawing is exact
 * @param edgeLines likewise for edges
 * @param arrowheads one for each edge; none if the drawing is exact
 * @param groups each before those that lie in it
 */
public record Layout(
    InputFile file,
    Drawing drawing,
    List<NodeBox> boxes,
    List<Integer> nodeLines,
    List<Integer> edgeLines,
    List<Arrowheads> arrowheads,
    List<Group> groups,
    Looks looks) {

  /** Returns the layout of a drawing that is to be taken just as it stands. */
  public static Layout exact(InputFile file, Drawing drawing) {
    return new Layout(
        file, drawing, List.of(), List.of(), List.of(), List.of(), List.of(), new Looks(file));
  }

  public boolean isExact() {
    return boxes.isEmpty();
  }

  public boolean hasBoxes() {
    return boxes.stream().anyMatch(box -> !box.isPoint());
  }

  public NodeBox box(int node) {
    return isExact() ? NodeBox.at(drawing.nodes().get(node).position()) : boxes.get(node);
  }

  public boolean hasArrowAtSource(int edge) {
    return !isExact() && arrowheads.get(edge).atSource();
  }

  public boolean hasArrowAtTarget(int edge) {
    return !isExact() && arrowheads.get(edge).atTarget();
  }

  /** Returns the layout with other names for the same nodes and edges. */
  public Layout with(Drawing renamed) {
    UnaryOperator<Id> name =
        id -> drawing.indexOf(id) < 0 ? id : renamed.nodes().get(drawing.indexOf(id)).id();
    List<Group> regrouped = groups.stream().map(group -> group.renamed(name)).toList();
    return new Layout(file, renamed, boxes, nodeLines, edgeLines, arrowheads, regrouped, looks);
  }

  /** Returns the nodes, the bends, and two opposite corners of each box. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>(EdgeRoutes.nodesAndBends(drawing));
    for (NodeBox box : boxes) {
      points.add(box.cornerAfter(Direction.EAST));
      points.add(box.cornerAfter(Direction.WEST));
    }
    return points;
  }

  public Layout snapped() {
    // The segment from a centre to a port is hidden by the box, so it has the weaker claim.
    List<Snapping.LinkedPoints> between = new ArrayList<>();
    List<Snapping.LinkedPoints> all = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      between.addAll(Snapping.segments(edge.bends()));
      all.addAll(Snapping.segments(drawing.polyline(edge)));
    }
    Snapping snapping = new Snapping(file, points(), List.of(between, all));
    return new Layout(
        file,
        drawing.mapPoints(snapping::apply),
        boxes.stream().map(box -> box.map(snapping::apply)).toList(),
        nodeLines,
        edgeLines,
        arrowheads,
        groups.stream().map(group -> group.map(snapping::apply)).toList(),
        looks);
  }

  /** Returns a refusal for a fault whose elements are this layout's. */
  public RefusalException refusal(Fault fault) {
    Stream<Integer> lines =
        fault.elements().stream().map(it -> (it.isNode() ? nodeLines : edgeLines).get(it.index()));
    return file.refusal(fault, isExact() ? List.of() : lines.toList());
  }
}
