package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.kernel.PathTerms;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;

/**
 * A drawing's points, copied into the arrays that {@link PathTerms} describes. First come the
 * vertices, as paths of one point, then the edges, the lr-wires and the tb-wires.
 */
final class PathPoints {
  final int[] x;
  final int[] y;
  final int[] path;

  /** The number of the first lr-wire's path. */
  final int wires;

  private final Map<Curve, Integer> starts = new IdentityHashMap<>();

  /** Lists each edge once, or else a second time, from its other vertex. */
  PathPoints(WiredDrawing drawing, boolean bothWays) {
    List<List<GridPoint>> paths = new ArrayList<>();
    drawing.graph().vertices().forEach(vertex -> paths.add(List.of(drawing.position(vertex))));
    if (bothWays) {
      drawing.edges().forEach(edge -> paths.add(edge.path().reversed().points()));
    }
    wires = paths.size() + drawing.edges().size();
    int count = paths.stream().mapToInt(List::size).sum();
    for (Curve curve : drawing.curves()) {
      starts.put(curve, count);
      paths.add(curve.path().points());
      count += curve.path().points().size();
    }
    x = new int[count];
    y = new int[count];
    path = new int[count];
    int next = 0;
    for (int number = 0; number < paths.size(); number++) {
      for (GridPoint point : paths.get(number)) {
        x[next] = point.x();
        y[next] = point.y();
        path[next++] = number;
      }
    }
  }

  /** Returns the index of the point at which one of this drawing's own pieces starts. */
  int indexOf(Piece piece) {
    return starts.getOrDefault(piece.curve(), 0) + piece.index();
  }

  /** Returns a value at the start of each piece, and that of a curve's last piece at its end. */
  int[] valuesOn(List<? extends Curve> curves, ToIntFunction<Piece> value) {
    int[] values = new int[path.length];
    for (Curve curve : curves) {
      for (Piece piece : curve.pieces()) {
        values[indexOf(piece)] = value.applyAsInt(piece);
        values[indexOf(piece) + 1] = values[indexOf(piece)];
      }
    }
    return values;
  }
}
