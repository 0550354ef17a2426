package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;
import org.orthomorph.internal.core.routing.DualGraph;
import org.orthomorph.internal.core.routing.LowestShortestPath;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;

/**
 * Lays chords in a connected drawing. Each face is a disk, so a chord has just one homotopy class.
 * It is straight if its ends face each other with nothing in between, and is otherwise the {@link
 * LowestShortestPath} of that class. Such paths overlap but do not cross, and {@link ChordLanes}
 * parts them.
 *
 * <p>For m points and p portals passed, the time is O((m + p) log(m + p)).
 */
final /*@ pure @*/ class ChordRouter {
  private ChordRouter() {}

  /**
   * Lays the first of the waiting chords, and then more while they have passed no more than so many
   * portals of the drawing's vertical decomposition.
   */
  /*@ requires !waiting.isEmpty() && allowance >= 0;
  @ ensures \result.graph().edges().size() > ranked.graph().edges().size();
  @*/
  static LevelledDrawing lay(List<Chord> waiting, long allowance, LevelledDrawing ranked) {
    LevelledDrawing odd = ranked.stretched(x -> 2 * x + 1, y -> 2 * y + 1);
    List<EdgeSegment> walls = odd.drawing().segments();
    GridPoint far = odd.farCorner();
    DualGraph dual =
        new DualGraph(
            new VerticalDecomposition(walls, new Rectangle(-1, -1, far.x() + 2, far.y() + 2)));
    List<ChordEnd> starts = Lists.map(waiting, it -> ChordEnd.of(it.from(), it.heading(), odd));
    Map<Direction, Map<GridPoint, GridPoint>> rayEnds = new EnumMap<>(Direction.class);
    for (Direction ray : Direction.values()) {
      List<GridPoint> from =
          starts.stream().filter(it -> it.direction() == ray).map(ChordEnd::at).toList();
      rayEnds.put(ray, Sweeps.rayEnds(from, ray, walls));
    }
    List<LevelledDrawing.Laid> laid = new ArrayList<>();
    for (long passed = 0; laid.size() < waiting.size() && passed <= allowance; ) {
      Chord chord = waiting.get(laid.size());
      ChordEnd start = starts.get(laid.size());
      ChordEnd end = ChordEnd.of(chord.to(), chord.heading().opposite(), odd);
      GridPoint seen = rayEnds.getOrDefault(start.direction(), Map.of()).get(start.at());
      List<GridPoint> points = new ArrayList<>(start.firstPoints());
      if (!Objects.equals(seen, end.at()) || end.direction() != start.direction().opposite()) {
        List<Portal> sleeve = dual.treePath(start.portal(), end.portal().reversed());
        passed += sleeve.size();
        points.addAll(LowestShortestPath.between(withEnds(start, sleeve, end)));
      }
      points.addAll(List.of(end.firstPoints().get(1), end.at()));
      laid.add(
          new LevelledDrawing.Laid(
              chord.from(),
              chord.to(),
              chord.heading(),
              odd.chordLevel(chord.from()),
              OrthogonalPath.withoutIdleBends(points)));
    }
    return ChordLanes.parted(odd.with(laid), waiting.subList(0, laid.size()));
  }

  private static List<Portal> withEnds(ChordEnd start, List<Portal> sleeve, ChordEnd end) {
    List<Portal> fromStart = start.followedBy(sleeve);
    List<Portal> fromEnd = end.followedBy(backwards(fromStart.subList(1, fromStart.size())));
    fromEnd.add(fromStart.get(0).reversed());
    return backwards(fromEnd);
  }

  private static List<Portal> backwards(List<Portal> portals) {
    List<Portal> reversed = Lists.map(portals, Portal::reversed);
    Collections.reverse(reversed);
    return reversed;
  }
}
