package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.SOUND_SCENE;

import java.util.Arrays;
import org.orthomorph.internal.geometry.Offsets;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/**
 * All points of a scene, numbered through its paths: the edges, the lr-wires and the tb-wires. A
 * segment has the number of its first point. Its level is the sum of its path's earlier turns.
 */
final class Segments {
  private final Scene scene;
  private final int edgeCount;
  private final int firstTbWire;
  private final Offsets firstPoints;
  private final int[] spirality;
  private final int[] xs;
  private final int[] ys;
  private final int[] paths;
  private final int[] levels;
  private final byte[] directions;

  /** Refutes a scene unless each path is orthogonal and turns by a quarter at each inner point. */
  Segments(Scene scene) {
    this.scene = scene;
    edgeCount = scene.edges().size();
    firstTbWire = scene.firstPathOf(Family.TB);
    firstPoints = new Offsets(scene.paths().stream().mapToInt(Polyline::size).toArray());
    int points = firstPoints.total();
    spirality = new int[scene.paths().size()];
    xs = new int[points];
    ys = new int[points];
    paths = new int[points];
    levels = new int[points];
    directions = new byte[points];
    for (int path = 0; path < spirality.length; path++) {
      Polyline line = scene.paths().get(path);
      int first = firstPoints.start(path);
      Arrays.fill(paths, first, first + line.size(), path);
      for (int i = 0; i < line.size(); i++) {
        xs[first + i] = line.x(i);
        ys[first + i] = line.y(i);
      }
      int[] own = Spiralities.prefixSums(turns(scene, path, directions, first));
      System.arraycopy(own, 0, levels, first, own.length);
      spirality[path] = Spiralities.largestAbsolute(own);
    }
  }

  /** Returns a path's turns, and stores its directions from an offset. */
  private static int[] turns(Scene scene, int path, byte[] directions, int offset) {
    Polyline line = scene.paths().get(path);
    int[] turns = new int[line.segments() - 1];
    for (int i = 0; i < line.segments(); i++) {
      if ((line.x(i) == line.x(i + 1)) == (line.y(i) == line.y(i + 1))) {
        throw SOUND_SCENE.fails("%s is neither horizontal nor vertical", segment(scene, path, i));
      }
      int direction = Turns.direction(line.x(i), line.y(i), line.x(i + 1), line.y(i + 1));
      directions[offset + i] = (byte) direction;
      if (i > 0) {
        turns[i - 1] = Turns.turn(directions[offset + i - 1], direction);
        if (Math.abs(turns[i - 1]) != 1) {
          throw SOUND_SCENE.fails("%s does not start with a quarter turn", segment(scene, path, i));
        }
      }
    }
    return turns;
  }

  Scene scene() {
    return scene;
  }

  int pointCount() {
    return xs.length;
  }

  int pathCount() {
    return spirality.length;
  }

  int edgeCount() {
    return edgeCount;
  }

  /** Returns the path that is a family's first wire. */
  int firstWire(Family family) {
    return family == Family.LR ? edgeCount : firstTbWire;
  }

  /** Returns the path after a family's last wire. */
  int endOfWires(Family family) {
    return family == Family.LR ? firstTbWire : pathCount();
  }

  Family family(int wire) {
    return wire < firstTbWire ? Family.LR : Family.TB;
  }

  int first(int path) {
    return firstPoints.start(path);
  }

  /** Returns a path's last point, which is one more than its last segment. */
  int last(int path) {
    return first(path + 1) - 1;
  }

  /** Returns the number of a path's segments. */
  int length(int path) {
    return last(path) - first(path);
  }

  int path(int point) {
    return paths[point];
  }

  boolean isOnEdge(int point) {
    return point < first(edgeCount);
  }

  /** Returns a point's x for the horizontal axis and its y for the vertical one. */
  int coordinate(Axis axis, int point) {
    return axis == Axis.HORIZONTAL ? xs[point] : ys[point];
  }

  int direction(int segment) {
    return directions[segment];
  }

  Axis axis(int segment) {
    return direction(segment) % 2 == 0 ? Axis.HORIZONTAL : Axis.VERTICAL;
  }

  /** Returns the coordinate that all points of a segment share. */
  int line(int segment) {
    return coordinate(axis(segment).other(), segment);
  }

  /** Tells whether a segment runs east or north. */
  boolean ascends(int segment) {
    return direction(segment) <= Turns.NORTH;
  }

  /** Returns the least coordinate along a segment. */
  int low(int segment) {
    return coordinate(axis(segment), ascends(segment) ? segment : segment + 1);
  }

  /** Returns the greatest coordinate along a segment. */
  int high(int segment) {
    return coordinate(axis(segment), ascends(segment) ? segment + 1 : segment);
  }

  int level(int segment) {
    return levels[segment];
  }

  /** Returns the levels of all segments, which the caller must not change. */
  int[] levels() {
    return levels;
  }

  boolean isZigzagMiddle(int segment) {
    int path = path(segment);
    return first(path) < segment
        && segment + 1 < last(path)
        && Spiralities.isZigzagMiddle(levels, segment);
  }

  int spirality(int wire) {
    return spirality[wire];
  }

  /** Returns the paper's s: the largest spirality of a wire. */
  int spirality() {
    return Arrays.stream(spirality, edgeCount, pathCount()).max().orElse(0);
  }

  String describePath(int path) {
    return path(scene, path);
  }

  String describe(int segment) {
    return segment(scene, path(segment), segment - first(path(segment)));
  }

  String describePoint(int point) {
    return "(" + coordinate(Axis.HORIZONTAL, point) + ", " + coordinate(Axis.VERTICAL, point) + ")";
  }

  private static String path(Scene scene, int path) {
    if (path < scene.firstPathOf(Family.LR)) {
      return "edge " + path;
    }
    return path < scene.firstPathOf(Family.TB)
        ? "lr-wire " + (path - scene.firstPathOf(Family.LR))
        : "tb-wire " + (path - scene.firstPathOf(Family.TB));
  }

  private static String segment(Scene scene, int path, int i) {
    Polyline line = scene.paths().get(path);
    return String.format(
        "%s from (%s, %s) to (%s, %s)",
        path(scene, path), line.x(i), line.y(i), line.x(i + 1), line.y(i + 1));
  }
}
