package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MovablePoint;

/**
 * The source with the frame and the feet of the target's {@link Rectangulation}, but no chord yet.
 * The feet of an edge keep their order. Within that, each stands opposite the other end of its
 * chord, so that a chord is straight where the two drawings are alike.
 */
final class FramedSource {
  private FramedSource() {}

  /** Gives each part of an edge that edge's rotation as its level, and the frame level 0. */
  /*@ ensures \result.topLevel() == target.pair().largestRotation(); @*/
  static LevelledDrawing of(Rectangulation target) {
    Unification pair = target.pair();
    List<GridPoint> given = Rectangulation.framed(pair.graph(), pair.source());
    Map<Vertex, GridPoint> opposite = new HashMap<>();
    for (GraphEdge chord : target.chords()) {
      for (HalfEdge half : List.of(chord.forward(), chord.backward())) {
        if (half.origin().index() >= given.size()) {
          opposite.put(half.origin(), given.get(half.destination().index()));
        }
      }
    }
    List<MovablePoint> points =
        Lists.tabulate(
            target.vertexCount(), i -> new MovablePoint(given.get(i < given.size() ? i : 0)));
    List<Integer> levels = new ArrayList<>();
    for (int i = 0; i < target.runs().size(); i++) {
      List<GraphEdge> run = target.runs().get(i);
      placeFeet(run, opposite, points);
      int level = i < pair.rotations().size() ? pair.rotations().get(i) : 0;
      levels.addAll(Collections.nCopies(run.size(), level));
    }
    int[] xs = Ranks.of(points.stream().mapToLong(at -> at.on(Axis.HORIZONTAL)).toArray());
    int[] ys = Ranks.of(points.stream().mapToLong(at -> at.on(Axis.VERTICAL)).toArray());
    List<OrthogonalPath> paths = new ArrayList<>();
    for (GraphEdge part : target.parts()) {
      int from = part.first().index();
      int to = part.second().index();
      paths.add(OrthogonalPath.of(xs[from], ys[from], xs[to], ys[to]));
    }
    return new LevelledDrawing(
        WiredDrawing.of(new Graph(points.size(), target.parts()), paths, List.of(), List.of()),
        Lists.map(target.parts(), part -> target.direction(part.forward())),
        levels);
  }

  /** Puts each foot at least ε beyond the one before, and leaves ε for each that is to come. */
  private static void placeFeet(
      List<GraphEdge> run, Map<Vertex, GridPoint> opposite, List<MovablePoint> points) {
    MovablePoint first = points.get(run.get(0).first().index());
    MovablePoint last = points.get(run.get(run.size() - 1).second().index());
    Direction along = Direction.between(first.start(), last.start());
    Axis axis = along.axis();
    long reached = along.sign() * first.on(axis);
    for (int i = 1; i < run.size(); i++) {
      Vertex foot = run.get(i).first();
      long wanted = new MovablePoint(opposite.getOrDefault(foot, first.start())).on(axis);
      long furthest = along.sign() * last.on(axis) - (run.size() - i);
      reached = Math.min(Math.max(along.sign() * wanted, reached + 1), furthest);
      points.get(foot.index()).set(axis, along.sign() * reached);
      points.get(foot.index()).set(axis.other(), first.on(axis.other()));
    }
  }
}
