package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Contour;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.EndFrame;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.RouteLine;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Appearance.Part;
import org.orthomorph.internal.render.Sprite.Role;

/** Draws an edge along the route that a shot gives it, with a look in the film's coordinates. */
final class EdgeDrawing {
  /** Between the parallel lines of one edge, as in Graphviz. */
  private static final double LINE_SPACING = 2;

  private static final double NOISE = 0.01;
  private static final double GRAZING = 0.6;

  /**
   * The straight run in which a route leaves a node.
   *
   * @param turn the index of the point at which it ends
   * @param port how far from the node's outline the route starts
   * @param length from the outline on
   */
  private record Run(EndFrame frame, int turn, double port, double length) {
    /** An arrowhead shrinks if its run is too short, and so stays on it. */
    double scale(EndLook end) {
      return end.length() > length ? length / end.length() : 1;
    }

    /** Moves the first points of the route to where its line begins. */
    void trim(List<Spot> points, double begin) {
      double x = Math.min(begin, length);
      for (int i = 0; i < turn && frame.local(points.get(i)).x() < Math.max(x, port + NOISE); i++) {
        points.set(i, frame.global(new Spot(x, 0)));
      }
    }
  }

  private final DiagramEdge edge;
  private final EdgeLook look;
  private final Part source;
  private final Part target;
  private final Shot home;

  /** Takes the parts of its two nodes, and a shot in which its labels are where the look says. */
  EdgeDrawing(DiagramEdge edge, EdgeLook look, Part source, Part target, Shot home) {
    this.edge = edge;
    this.look = look;
    this.source = source;
    this.target = target;
    this.home = home;
  }

  List<LineStyle> strokes() {
    return look.lines();
  }

  /** Returns the two ends, and then the labels. */
  List<Part> parts() {
    return Stream.concat(
            Stream.of(true, false).map(this::end), look.labels().stream().map(this::label))
        .toList();
  }

  private Part end(boolean atSource) {
    EndLook end = atSource ? look.atSource() : look.atTarget();
    return new Part(
        Role.ARROW,
        end.marks(),
        (mark, shot) -> {
          Run run = run(shot, atSource);
          return mark.map(point -> run.frame.global(point.times(run.scale(end))));
        });
  }

  /** A label keeps its place beside the nearest piece, so a dot on a junction stays on it. */
  private Part label(List<Mark> marks) {
    Spot centre = Area.round(marks).centre();
    List<RouteLine> pieces = home.pieces(edge.name());
    int piece =
        IntStream.range(0, pieces.size())
            .boxed()
            .min(
                Comparator.comparing(
                    i -> pieces.get(i).at(pieces.get(i).nearest(centre)).distance(centre)))
            .orElseThrow();
    double share = pieces.get(piece).nearest(centre);
    Spot foot = pieces.get(piece).at(share);
    return new Part(
        Role.ORNAMENT,
        marks,
        (mark, shot) -> mark.map(shot.pieces(edge.name()).get(piece).at(share).minus(foot)::plus));
  }

  private Run run(Shot shot, boolean atSource) {
    RouteLine route = shot.route(edge.name());
    List<Spot> points = (atSource ? route : route.reversed()).points();
    Spot port = points.get(0);
    Spot outwards =
        points.stream()
            .filter(it -> it.distance(port) > NOISE)
            .findFirst()
            .orElse(port)
            .minus(port)
            .axis();
    int turn = 0;
    while (turn + 1 < points.size()
        && Math.abs(points.get(turn + 1).minus(port).dot(outwards.left())) < NOISE) {
      turn++;
    }
    Area box = shot.box(atSource ? edge.source() : edge.target());
    // From a corner, the line along the side would only graze a diamond.
    double toMiddle = box.centre().minus(port).dot(outwards.left());
    double half = Math.abs(box.at(1, 1).minus(box.centre()).dot(outwards.left()));
    Spot inwards =
        outwards
            .left()
            .times(Math.abs(toMiddle) > half - GRAZING ? Math.copySign(GRAZING, toMiddle) : 0);
    double depth =
        box.isPoint()
            ? 0
            : Contour.depth((atSource ? source : target).in(shot), port.plus(inwards), outwards);
    return new Run(
        new EndFrame(port.minus(outwards.times(depth)), outwards),
        turn,
        depth,
        depth + points.get(turn).distance(port));
  }

  /** Returns the route from end to end, long enough for the ends of another look as well. */
  List<Spot> line(Shot shot, EdgeDrawing other) {
    List<Spot> points = new ArrayList<>(shot.route(edge.name()).points());
    run(shot, true)
        .trim(points, Math.min(look.atSource().length(), other.look.atSource().length()));
    Collections.reverse(points);
    run(shot, false)
        .trim(points, Math.min(look.atTarget().length(), other.look.atTarget().length()));
    Collections.reverse(points);
    return points;
  }

  /** Returns one of the edge's parallel lines. */
  Shape stroke(int index, List<Spot> line) {
    double offset = LINE_SPACING * (index - (look.lines().size() - 1) / 2.0);
    List<Spot> points = new ArrayList<>(line);
    for (int i = 0; i < line.size() && offset != 0; i++) {
      Spot behind = normal(line, i, -1);
      Spot ahead = normal(line, i, 1);
      points.set(
          i, line.get(i).plus((behind.equals(ahead) ? ahead : behind.plus(ahead)).times(offset)));
    }
    return Shape.line(points, look.lines().get(index));
  }

  /** Returns the left normal of the next segment one way that has a length, or 0 if none has. */
  private static Spot normal(List<Spot> line, int from, int way) {
    for (int i = from; 0 <= i && i < line.size(); i += way) {
      if (line.get(i).distance(line.get(from)) > NOISE) {
        return line.get(i).minus(line.get(from)).times(way).axis().left();
      }
    }
    return Spot.ORIGIN;
  }
}
