package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Turn;

/** Pairs of paths that are built from their turns, to force a high spirality or many links. */
public final class HardPaths {
  private HardPaths() {}

  /** Two paths that each make the same turn at every node: 1 is left, -1 right and 0 a line. */
  public static DrawingPair spirals(int size, int sourceTurn, int targetTurn, Dice dice) {
    int turns = Math.max(0, size - 2);
    LatticeDrawing source =
        LatticeDrawing.path(outwards(Collections.nCopies(turns, Turn.of(sourceTurn))));
    LatticeDrawing target =
        LatticeDrawing.path(outwards(Collections.nCopies(turns, Turn.of(targetTurn))));
    return DrawingPair.of(source.compacted(), target.turned(dice.below(4)));
  }

  /** The same directions of the edges, grown once from each end of the path. */
  public static DrawingPair parallel(int size, Dice dice) {
    List<Turn> turns = new ArrayList<>();
    Turn turn = Turn.of(dice.sign());
    for (int i = 2; i < size; i++) {
      turn = dice.percent(70) ? turn : turn.reversed();
      turns.add(turn);
    }
    List<Turn> backwards = new ArrayList<>(turns.stream().map(Turn::reversed).toList());
    Collections.reverse(backwards);
    List<LatticePoint> inwards = outwards(backwards);
    Collections.reverse(inwards);
    int toEast = inwards.get(0).directionTo(inwards.get(1)).angleTo(Direction.EAST);
    return DrawingPair.of(
        LatticeDrawing.path(outwards(turns)).compacted(),
        LatticeDrawing.path(inwards).turned(toEast));
  }

  /**
   * Three staircases. The edge from the first to the second winds in the source, and that from the
   * second to the third winds the other way in the target. So the parts' rotations are 0, k and 2k,
   * and no winding of the whole drawing brings two of them near 0.
   */
  public static DrawingPair biedl(int size, int sense) {
    int part = Math.max(2, size / 3);
    int bends = 4 * Math.max(1, part / 4);
    return DrawingPair.of(
        threeParts(part, Collections.nCopies(bends, Turn.of(sense)), List.of()),
        threeParts(part, List.of(), Collections.nCopies(bends, Turn.of(-sense))));
  }

  private static LatticeDrawing threeParts(int part, List<Turn> first, List<Turn> second) {
    List<Turn> turns = new ArrayList<>();
    List<Integer> stops = new ArrayList<>();
    for (List<Turn> link : List.of(first, second, List.<Turn>of())) {
      for (int i = 0; i < part; i++) {
        stops.add(turns.size());
        turns.add(stops.size() % 2 == 0 ? Turn.LEFT : Turn.RIGHT);
      }
      turns.addAll(link);
    }
    return LatticeDrawing.path(outwards(turns.subList(1, turns.size() - 1)), stops).compacted();
  }

  /**
   * The target is a spiral with two straight tails, so a wire through its middle circles the inner
   * tail once for each winding. In the source the tails are staircases side by side, and each of
   * those circles must climb the narrow corridor between them.
   */
  public static DrawingPair quadraticWires(int size, int sense) {
    int tail = 2 * Math.max(1, size / 6);
    int middle = Math.max(4, size - 2 * tail);
    List<LatticePoint> hairpin = new ArrayList<>();
    for (int i = tail; i > 0; i--) {
      hairpin.add(stair(i).scaled(2L * middle));
    }
    IntStream.range(0, middle - 1).forEach(i -> hairpin.add(new LatticePoint(0, -i)));
    hairpin.add(new LatticePoint(0, -middle));
    for (int i = 1; i <= tail; i++) {
      hairpin.add(stair(i).scaled(2L * middle).plus(middle, -middle));
    }
    List<Turn> turns = new ArrayList<>(Collections.nCopies(tail - 1, Turn.STRAIGHT));
    turns.addAll(Collections.nCopies(middle, Turn.of(sense)));
    turns.addAll(Collections.nCopies(tail - 1, Turn.STRAIGHT));
    return DrawingPair.of(
        LatticeDrawing.path(hairpin).compacted(), LatticeDrawing.path(outwards(turns)).compacted());
  }

  private static LatticePoint stair(int step) {
    return new LatticePoint((step + 1) / 2, step / 2);
  }

  /**
   * Starts eastwards and makes the given turns. Each segment ends beyond all before it, so the next
   * one has its line to itself, and the path is simple whatever the turns are.
   */
  private static List<LatticePoint> outwards(List<Turn> turns) {
    List<LatticePoint> line = new ArrayList<>(List.of(LatticePoint.ORIGIN));
    Map<Direction, Long> reach = new EnumMap<>(Direction.class);
    Direction direction = Direction.EAST;
    for (int i = 0; i <= turns.size(); i++) {
      direction = i == 0 ? direction : direction.turned(turns.get(i - 1));
      long beyond = reach.getOrDefault(direction, 0L) + 1;
      reach.put(direction, beyond);
      int angle = Direction.EAST.angleTo(direction);
      line.add(new LatticePoint(beyond, line.get(i).turned(-angle).y()).turned(angle));
    }
    return line;
  }
}
