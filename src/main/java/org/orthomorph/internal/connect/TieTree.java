package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Draws one face's routes in one drawing, and cuts them into ties where they branch. */
final class TieTree {
  private final Site site;
  private final List<Strand> strands = new ArrayList<>();
  private final long[][] ys;
  private final long[][] xs;

  private TieTree(Site site, Routes routes, Traffic traffic, Branching tree) {
    this.site = site;
    int[] shared = traffic.shared();
    for (int route = 0; route < routes.count(); route++) {
      int[] crossings = routes.crossings(route);
      int depth = tree.depth(route, shared);
      strands.add(
          new Strand(
              depth,
              site.turnAtRoot() + routes.turning(crossings, depth + 1),
              Arrays.copyOfRange(crossings, depth, crossings.length),
              Arrays.copyOfRange(traffic.heights(route, crossings), depth, crossings.length)));
    }
    OptionalLong start = site.root().stream().mapToLong(p -> site.view().terminal(p).y()).findAny();
    ys = Lanes.of(site.maze(), strands, start);
    xs = Risers.of(site.rooms(), site.maze(), strands, ys, tree);
  }

  /** Returns the ties in an order that depends on the branching alone. */
  static List<Tie> draw(Site site, Routes routes, Traffic traffic, Branching tree) {
    TieTree drawn = new TieTree(site, routes, traffic, tree);
    List<List<Integer>> children = new ArrayList<>();
    IntStream.range(0, routes.count()).forEach(route -> children.add(new ArrayList<>()));
    IntStream.range(1, routes.count())
        .boxed()
        .sorted(Comparator.comparingInt(tree::rank))
        .forEachOrdered(route -> children.get(tree.parent(route)).add(route));
    List<Tie> ties = new ArrayList<>();
    for (int route = 0; route < routes.count(); route++) {
      List<Spot> start = route == 0 ? drawn.trunkStart() : drawn.rung(route, tree.parent(route));
      drawn.cut(route, start, children.get(route), ties);
    }
    return ties.stream().map(tie -> tie.turned(site.view().quarters())).toList();
  }

  private List<Spot> trunkStart() {
    Spot door = new Spot(site.maze().door(site.maze().root()).x(), y(0, 0));
    return site.root()
        .filter(site.view()::needsStub)
        .map(root -> List.of(site.view().spot(root), door))
        .orElse(List.of(door));
  }

  private List<Spot> rung(int route, int parent) {
    long parentY = y(parent, strands.get(route).depth() - strands.get(parent).depth());
    return List.of(new Spot(x(route, 0), parentY), new Spot(x(route, 0), y(route, 0)));
  }

  private void cut(int route, List<Spot> start, List<Integer> children, List<Tie> ties) {
    Strand strand = strands.get(route);
    List<Spot> spots = new ArrayList<>(start);
    int heading = route == 0 ? 0 : strand.turning() + 1;
    int drawn = 0;
    for (int child : children) {
      int index = strands.get(child).depth() - strand.depth();
      addRisers(route, drawn, index, spots);
      spots.add(rung(child, route).get(0));
      ties.add(new Tie(heading, List.copyOf(spots)));
      spots.subList(0, spots.size() - 1).clear();
      heading = strands.get(child).turning();
      drawn = index;
    }
    addRisers(route, drawn, strand.length() - 1, spots);
    int tip = site.maze().tipAt(strand.crossing(strand.length() - 1));
    Place place = site.tips().get(tip);
    if (site.view().needsStub(place)) {
      spots.add(site.view().terminal(place));
    }
    spots.add(site.view().spot(place));
    ties.add(new Tie(heading, List.copyOf(spots)));
  }

  private void addRisers(int route, int fromCrossing, int toCrossing, List<Spot> spots) {
    for (int i = fromCrossing + 1; i <= toCrossing; i++) {
      if (y(route, i - 1) != y(route, i)) {
        spots.add(new Spot(x(route, i), y(route, i - 1)));
        spots.add(new Spot(x(route, i), y(route, i)));
      }
    }
  }

  private long x(int route, int crossing) {
    return xs[route][crossing];
  }

  private long y(int route, int crossing) {
    return ys[route][crossing];
  }
}
