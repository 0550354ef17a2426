package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.kernel.SlideMap;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.WiredDrawing;

/**
 * The paper's zigzag-eliminating slide, on a link from beta up to gamma. Unlike {@code ZigzagSlide}
 * it keeps true lengths, and cuts any number of pieces.
 */
public record PaperSlide(int x, int beta, int gamma) {
  public static PaperSlide on(Link link) {
    return new PaperSlide(link.from().x(), link.from().y(), link.to().y());
  }

  int rise(int pointX, int pointY) {
    return Math.toIntExact(SlideMap.height(pointX, pointY, x, beta, gamma) - pointY);
  }

  public WiredDrawing apply(WiredDrawing drawing) {
    return drawing.redrawn(curve -> apply(curve.path()));
  }

  private OrthogonalPath apply(OrthogonalPath path) {
    List<GridPoint> points = new ArrayList<>();
    GridPoint last = path.first();
    for (GridPoint point : path.points()) {
      int y = point.y();
      if ((last.x() - x) * (point.x() - x) < 0) {
        points.add(new GridPoint(x, y + rise(last.x(), y)));
        points.add(new GridPoint(x, y + rise(point.x(), y)));
      }
      points.add(new GridPoint(point.x(), y + rise(point.x(), y)));
      last = point;
    }
    return OrthogonalPath.withoutIdleBends(points);
  }
}
