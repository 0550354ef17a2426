package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.WiredDrawing;

/**
 * The unified graph within a drawing that also has a frame, feet and chords. An edge always runs
 * straight through a foot, so its points are its two ends and the bends of its parts.
 */
final /*@ pure @*/ class Projection {
  private final Graph graph;
  private final List<List<GraphEdge>> runs;

  /*@ private invariant runs.size() == graph.edges().size(); @*/

  Projection(Rectangulation target) {
    this.graph = target.pair().graph();
    this.runs = target.runs().subList(0, graph.edges().size());
  }

  WiredDrawing of(WiredDrawing whole) {
    return WiredDrawing.of(graph, Lists.map(runs, run -> joined(run, whole)), List.of(), List.of());
  }

  Move of(Move whole) {
    List<List<Move.Origin>> origins = new ArrayList<>();
    for (GraphEdge edge : graph.edges()) {
      int latestOld = 0;
      List<Move.Origin> own = new ArrayList<>();
      own.add(new Move.Origin(new EdgePoint(edge, 0), false));
      for (GraphEdge part : runs.get(edge.index())) {
        List<Move.Origin> points = whole.origins().get(part.index());
        for (Move.Origin bend : points.subList(1, points.size() - 1)) {
          latestOld += bend.isNew() ? 0 : 1;
          own.add(new Move.Origin(new EdgePoint(edge, latestOld), bend.isNew()));
        }
      }
      own.add(new Move.Origin(new EdgePoint(edge, latestOld + 1), false));
      origins.add(own);
    }
    return new Move(of(whole.before()), of(whole.after()), origins);
  }

  private static OrthogonalPath joined(List<GraphEdge> run, WiredDrawing whole) {
    if (run.size() == 1) {
      return whole.drawn(run.get(0)).path();
    }
    List<GridPoint> points = new ArrayList<>(List.of(whole.drawn(run.get(0)).path().first()));
    for (GraphEdge part : run) {
      OrthogonalPath path = whole.drawn(part).path();
      points.addAll(path.points().subList(1, path.segmentCount()));
    }
    points.add(whole.drawn(run.get(run.size() - 1)).path().last());
    return new OrthogonalPath(points);
  }
}
