package org.orthomorph.internal.connect;

import static org.orthomorph.internal.connect.Embedding.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.kernel.Turns;

/**
 * Routes the ties of one face in both drawings, by one method, so that like faces get like ties.
 */
record FaceRouter(Embedding source, Embedding target, CentredRotations rotations, long heap) {
  /** Larger ties take seconds to route, and gain least from another try. */
  private static final long MOST_WORK_TO_RETRY = 10_000_000;

  /**
   * Tries the drawings turned in up to 16 ways. ConnectedPair that only turn rigidly are taken at
   * once; otherwise the least rotation wins, then the least spread, then the least work.
   *
   * @param face an inner face, or {@link Embedding#NONE} for the unbounded region
   */
  FaceTies route(int face, List<Integer> components) {
    List<FaceTies> tried = new ArrayList<>();
    for (int both = 0;
        both < 4 && (both == 0 || tried.get(0).work() < MOST_WORK_TO_RETRY);
        both++) {
      for (int quarters : new int[] {0, 1, -1, 2}) {
        FaceTies ties =
            route(new View(source, both + quarters), new View(target, both), face, components);
        if (ties.isRigid()) {
          return ties;
        }
        tried.add(ties);
      }
    }
    return Collections.min(
        tried,
        Comparator.comparingInt(this::excess)
            .thenComparingInt(FaceTies::spread)
            .thenComparingLong(FaceTies::work));
  }

  /** Rotation up to that of the user's own edges costs no step. */
  private int excess(FaceTies ties) {
    return Math.max(0, ties.forcedRotation() - rotations.largest());
  }

  private FaceTies route(View from, View to, int face, List<Integer> components) {
    List<Integer> walks = new ArrayList<>();
    Optional<Place> root = Optional.empty();
    if (face != NONE) {
      walks.add(face);
      root = Optional.of(Places.westernmost(from, to, face, Turns.EAST));
    }
    List<Place> tips = new ArrayList<>();
    for (int component : components) {
      int outline = source.outerFace(component);
      if (outline == NONE) {
        tips.add(Place.isolated(source.firstNode(component)));
      } else {
        walks.add(outline);
        tips.add(Places.westernmost(from, to, outline, Turns.WEST));
      }
    }
    int rotation = root.map(rotations::at).orElse(from.quarters() - to.quarters());
    return route(Site.of(from, walks, root, tips), Site.of(to, walks, root, tips), rotation);
  }

  /** Each coordinate in the target costs a wire, so all the detours are made in the source. */
  private FaceTies route(Site from, Site to, int rotation) {
    int[] order = Routes.naturalOrder(to.maze());
    Routes fromRoutes = new Routes(from.maze(), order);
    Routes toRoutes = new Routes(to.maze(), order);
    for (int route = 0; route < order.length; route++) {
      int tip = order[route];
      Place place = from.tips().get(tip);
      if (!place.isIsolated()) {
        int untwisted =
            rotation + turning(from, fromRoutes, route, tip) - turning(to, toRoutes, route, tip);
        fromRoutes.twist(route, (rotations.at(place) - untwisted) / 4);
      }
    }
    Traffic fromTraffic = Traffic.of(fromRoutes, heap);
    Traffic toTraffic = Traffic.of(toRoutes, heap);
    Branching tree = new Branching(fromTraffic.shared(), toTraffic.shared());
    return new FaceTies(
        from.root(),
        from.tips(),
        rotation,
        TieTree.draw(from, fromRoutes, fromTraffic, tree),
        TieTree.draw(to, toRoutes, toTraffic, tree));
  }

  private static int turning(Site site, Routes routes, int route, int tip) {
    int[] crossings = routes.crossings(route);
    return site.turnAtRoot() + routes.turning(crossings, crossings.length) + site.turnAtTip(tip);
  }
}
