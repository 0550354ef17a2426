package org.orthomorph.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.internal.trace.TraceEvent.Kind;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/** Tells a trace that plainly comes from another run than a morph does. */
public final class TraceMatch {
  private TraceMatch() {}

  /** Returns the names that our trace gives to a drawing's nodes. */
  public static List<String> names(Drawing drawing) {
    return drawing.nodes().stream().map(node -> node.label().orElse(node.id().text())).toList();
  }

  /** Returns what differs, such as "the sources". A trace without names says little. */
  public static Optional<String> difference(Trace trace, Morph morph) {
    if (morph.summary().filter(it -> it.method() == MorphMethod.CHORDS).isPresent()) {
      return Optional.of("the methods");
    }
    Optional<Schedule> made = morph.summary().filter(it -> !it.shortcut()).map(Summary::schedule);
    Optional<Schedule> traced = trace.header().schedule();
    boolean bothOurs = made.isPresent() && traced.isPresent();
    if (bothOurs && !made.equals(traced)) {
      return Optional.of("the schedules");
    }
    if (trace.header().names().isEmpty() || morph.steps().isEmpty()) {
      return Optional.empty();
    }
    Drawing source = morph.steps().get(0).from();
    if (!trace.header().names().equals(names(source))) {
      return Optional.of("the nodes");
    }
    for (TraceEvent event : trace.events()) {
      if (event.kind() == Kind.SOURCE || event.kind() == Kind.TARGET) {
        Drawing frame =
            event.kind() == Kind.SOURCE ? source : morph.steps().get(morph.steps().size() - 1).to();
        if (names(frame).equals(names(source))
            && !areSimilar(event.drawing().orElseThrow(), frame, bothOurs)) {
          return Optional.of("the " + Values.word(event.kind()) + "s");
        }
      }
    }
    return Optional.empty();
  }

  /** Compares the order of the nodes, and that of the bends if we have unified a connected pair. */
  private static boolean areSimilar(WiredDrawing scene, Drawing frame, boolean withBends) {
    List<Vertex> vertices = scene.graph().vertices().subList(0, frame.nodes().size());
    if (vertices.stream().anyMatch(vertex -> scene.graph().leaving(vertex).isEmpty())) {
      return true;
    }
    List<Point> traced = new ArrayList<>(Lists.map(vertices, it -> exact(scene.position(it))));
    List<Point> drawn = new ArrayList<>(Lists.map(frame.nodes(), Node::position));
    List<List<Point>> polylines = polylines(scene, vertices.size());
    // A hidden edge ends in a node, and is one more polyline, or else in a new branch.
    boolean noneHidden =
        polylines.size() == frame.edges().size()
            && scene.graph().vertices().stream()
                .skip(vertices.size())
                .allMatch(vertex -> scene.graph().leaving(vertex).size() == 2);
    if (withBends && noneHidden) {
      frame.edges().forEach(edge -> drawn.addAll(IdleBends.drop(frame.polyline(edge))));
      polylines.forEach(traced::addAll);
    }
    return ranks(traced).equals(ranks(drawn));
  }

  /** Each of the user's edges is a run of consecutive edges that ends in a node. */
  private static List<List<Point>> polylines(WiredDrawing scene, int nodes) {
    List<List<Point>> polylines = new ArrayList<>();
    List<Point> run = new ArrayList<>();
    for (DrawnEdge edge : scene.edges()) {
      edge.path().points().forEach(point -> run.add(exact(point)));
      if (edge.edge().second().index() < nodes) {
        polylines.add(IdleBends.drop(run));
        run.clear();
      }
    }
    return polylines;
  }

  private static Point exact(GridPoint point) {
    return new Point(Rational.of(point.x()), Rational.of(point.y()));
  }

  private static List<GridPoint> ranks(List<Point> points) {
    return Lists.map(points, Ranking.of(points)::rank);
  }
}
