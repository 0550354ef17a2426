package org.orthomorph.internal.lemmas;

import org.orthomorph.internal.geometry.RankSet;
import org.orthomorph.internal.scene.Family;

/** Finds between which two wires of a family each vertex lies. */
final class Strips {
  private Strips() {}

  /**
   * Returns for each vertex how many of the family's wires are below it or to its left. A ray from
   * the vertex in that direction meets a link first, whose heading tells the vertex's side.
   *
   * @param intervals those along the family's links of level 0
   */
  static int[] of(Family family, Intervals intervals, Segments segments, Vertices vertices) {
    int firstLink = segments.first(segments.firstWire(family));
    int endOfLinks = segments.first(segments.endOfWires(family));
    int[] strips = new int[vertices.count()];
    RankSet open = new RankSet(intervals.lineCount());
    int[] latest = new int[intervals.lineCount()];
    for (int next = 0; next < intervals.count(); next++) {
      int point = intervals.point(next);
      if (firstLink <= point && point < endOfLinks) {
        open.add(intervals.line(next));
        latest[intervals.line(next)] = next;
      } else if (intervals.isVertex(next)) {
        // The ray runs just before the vertex's coordinate, so it meets no bend.
        int line = open.lower(intervals.line(next));
        while (line != RankSet.NONE && intervals.high(latest[line]) < intervals.low(next)) {
          open.remove(line);
          line = open.lower(line);
        }
        if (line != RankSet.NONE) {
          int link = intervals.point(latest[line]);
          int wire = segments.path(link) - segments.firstWire(family);
          strips[vertices.at(point)] = segments.level(link) % 4 == 0 ? wire + 1 : wire;
        }
      }
    }
    return strips;
  }
}
