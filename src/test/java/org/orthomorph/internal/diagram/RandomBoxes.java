package org.orthomorph.internal.diagram;

import static org.orthomorph.internal.diagram.Texts.edge;
import static org.orthomorph.internal.diagram.Texts.graph;
import static org.orthomorph.internal.diagram.Texts.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Random layouts of boxes, rich in loops, parallel edges, shared sides and nested components. */
final class RandomBoxes {
  private static final int SIZE = 33;
  private static final int RADIUS = 2;
  private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  private record Cell(int x, int y) {}

  private final Random random;
  private final Set<Cell> taken = new HashSet<>();
  private final List<Cell> centres = new ArrayList<>();

  private RandomBoxes(Random random) {
    this.random = random;
  }

  static String gml(Random random) {
    return new RandomBoxes(random).gml();
  }

  private String gml() {
    List<String> elements = new ArrayList<>();
    List<Cell> places = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      places.add(new Cell(7 + 9 * (i % 3), 7 + 9 * (i / 3)));
    }
    Collections.shuffle(places, random);
    for (Cell centre : places.subList(0, 1 + random.nextInt(6))) {
      elements.add(node(centres.size(), centre.x, centre.y, 2 * RADIUS, 2 * RADIUS));
      centres.add(centre);
      for (int x = -RADIUS; x <= RADIUS; x++) {
        for (int y = -RADIUS; y <= RADIUS; y++) {
          taken.add(new Cell(centre.x + x, centre.y + y));
        }
      }
    }
    boolean onlyLoops = random.nextInt(4) == 0;
    for (int tries = random.nextInt(40); tries > 0; tries--) {
      int source = random.nextInt(onlyLoops ? 1 : centres.size());
      route(source, onlyLoops ? source : random.nextInt(centres.size())).ifPresent(elements::add);
    }
    return graph(elements.toArray(String[]::new));
  }

  /** Returns a random port of a box, and the cell outside it. */
  private List<Cell> port(int box) {
    int[] out = STEPS[random.nextInt(4)];
    int along = random.nextInt(2 * RADIUS - 1) - RADIUS + 1;
    Cell centre = centres.get(box);
    Cell port =
        new Cell(
            centre.x + RADIUS * out[0] + along * out[1],
            centre.y + RADIUS * out[1] + along * out[0]);
    return List.of(port, new Cell(port.x + out[0], port.y + out[1]));
  }

  /** Routes an edge by way of a random cell, so that it may go round other boxes. */
  private Optional<String> route(int source, int target) {
    List<Cell> from = port(source);
    List<Cell> to = port(target);
    Cell via =
        random.nextInt(3) == 0 ? new Cell(random.nextInt(SIZE), random.nextInt(SIZE)) : from.get(1);
    Set<Cell> blocked = new HashSet<>(taken);
    if (!blocked.add(to.get(1))) {
      return Optional.empty();
    }
    List<Cell> first = path(from.get(1), via, blocked);
    blocked.addAll(first);
    blocked.removeAll(List.of(via, to.get(1)));
    List<Cell> second = first.isEmpty() ? List.of() : path(via, to.get(1), blocked);
    if (second.isEmpty()) {
      return Optional.empty();
    }
    List<Cell> cells =
        Stream.of(from, first, second, to.subList(0, 1)).flatMap(List::stream).toList();
    taken.addAll(cells);
    return Optional.of(
        edge(source, target, cells.stream().flatMap(cell -> Stream.of(cell.x, cell.y)).toArray()));
  }

  private static List<Cell> path(Cell from, Cell to, Set<Cell> blocked) {
    if (blocked.contains(from) || blocked.contains(to)) {
      return List.of();
    }
    Map<Cell, Cell> onward = new HashMap<>(Map.of(to, to));
    Deque<Cell> queue = new ArrayDeque<>(List.of(to));
    while (!queue.isEmpty() && !onward.containsKey(from)) {
      Cell cell = queue.removeFirst();
      for (int[] step : STEPS) {
        Cell next = new Cell(cell.x + step[0], cell.y + step[1]);
        boolean onGrid = Math.min(next.x, next.y) >= 0 && Math.max(next.x, next.y) < SIZE;
        if (onGrid && !blocked.contains(next) && onward.putIfAbsent(next, cell) == null) {
          queue.addLast(next);
        }
      }
    }
    List<Cell> path = new ArrayList<>();
    for (Cell cell = from;
        onward.containsKey(cell);
        cell = cell.equals(to) ? null : onward.get(cell)) {
      path.add(cell);
    }
    return path;
  }
}
