package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.internal.core.geometry.Sweeps.Neighbours;
import org.orthomorph.internal.kernel.Heights;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/**
 * The motion of a drawing in zigzag-eliminating slides, in words for vertical ones. Vertices and
 * horizontal segments move up or down, and vertical segments only stretch between them.
 *
 * <pre>
 *       c -----
 *                b -----     a may rise past b, since no vertical line meets both.
 *     a -----                It may not pass c.
 * </pre>
 *
 * <p>If (1) the x-coordinates keep their order and (2) nothing overtakes what is above it, then
 * segments that meet at some time also meet at both ends of the morph, where the drawing is planar.
 * Motion is linear, so it is enough to compare the heights just after the start with those just
 * before the end, and only for neighbours on a vertical line. {@link Heights} does that.
 *
 * <p>Invariant: {@code sliders} has each vertex and each horizontal part of the edges added so far,
 * and {@code xs} the x of each of their ends that can still be seen after the slides.
 */
final class SlidingDrawing {
  /** A vertex, or all or part of a horizontal segment, with the x of its ends and its y. */
  private record Slider(
      Object name, MovingCoordinate start, MovingCoordinate end, MovingCoordinate height) {}

  /** A slider just after the start of the morph, on a line of its own. */
  private record PlacedSlider(int number, GridPoint from, GridPoint to) implements Segment {}

  private final Axis vertical;
  private final List<MovingCoordinate> xs = new ArrayList<>();
  private final List<Slider> sliders = new ArrayList<>();

  /** Starts with the vertices. */
  SlidingDrawing(Axis vertical, WiredDrawing before, WiredDrawing after) {
    this.vertical = vertical;
    for (Vertex vertex : before.graph().vertices()) {
      GridPoint from = before.position(vertex);
      GridPoint to = after.position(vertex);
      MovingCoordinate x = MovingCoordinate.of(vertical.other(), from, to);
      xs.add(x);
      sliders.add(new Slider(vertex, x, x, MovingCoordinate.of(vertical, from, to)));
    }
  }

  /** Adds an edge, given what becomes of each part of it, in order. */
  void add(List<PieceImage> parts) {
    for (int i = 0; i < parts.size(); i++) {
      PieceImage part = parts.get(i);
      if (part.before().axis() != vertical) {
        Piece image = part.after();
        boolean joinsLast = i > 0 && parts.get(i - 1).after().index() == image.index();
        boolean joinsNext =
            i + 1 < parts.size() && parts.get(i + 1).after().index() == image.index();
        sliders.add(
            new Slider(
                part.before(),
                joinsLast ? vanishingX(part.from()) : addX(part.from(), image.from()),
                joinsNext ? vanishingX(part.to()) : addX(part.to(), image.to()),
                MovingCoordinate.of(vertical, part.from(), image.from())));
      }
    }
  }

  private MovingCoordinate addX(GridPoint before, GridPoint after) {
    xs.add(MovingCoordinate.of(vertical.other(), before, after));
    return xs.get(xs.size() - 1);
  }

  /**
   * The x of a zigzag's middle cannot be seen once it has vanished. Any place among its ties will
   * do, since whatever else is on its line passes above or below the whole zigzag.
   */
  private MovingCoordinate vanishingX(GridPoint bend) {
    return new MovingCoordinate(bend.on(vertical.other()), 0);
  }

  /** Refutes Lemma 7 unless both conditions hold. */
  Optional<Finding> collision() {
    return MovingCoordinate.lostOrder(vertical.other(), xs).or(this::overtaking);
  }

  private Optional<Finding> overtaking() {
    List<Neighbours<PlacedSlider>> pairs = Sweeps.neighbours(placed());
    int[] lateHeights = places(MovingCoordinate.LATE);
    int[] lower = pairs.stream().mapToInt(pair -> pair.lower().number()).toArray();
    int[] upper = pairs.stream().mapToInt(pair -> pair.upper().number()).toArray();
    int pair = Heights.firstOvertaking(lateHeights, lower, upper);
    if (pair < 0) {
      return Optional.empty();
    }
    return Optional.of(
        Lemma.COMBINED_SLIDES.refutedBy(
            "%s passes through %s", sliders.get(lower[pair]).name, sliders.get(upper[pair]).name));
  }

  private List<PlacedSlider> placed() {
    List<MovingCoordinate> ends =
        sliders.stream()
            .flatMap(slider -> Stream.of(slider.start, slider.end))
            .distinct()
            .sorted(MovingCoordinate.EARLY)
            .toList();
    ToIntFunction<MovingCoordinate> x =
        end -> Collections.binarySearch(ends, end, MovingCoordinate.EARLY);
    int[] y = places(MovingCoordinate.EARLY);
    List<PlacedSlider> placed = new ArrayList<>();
    for (int i = 0; i < y.length; i++) {
      GridPoint from = new GridPoint(x.applyAsInt(sliders.get(i).start), y[i]);
      placed.add(new PlacedSlider(i, from, new GridPoint(x.applyAsInt(sliders.get(i).end), y[i])));
    }
    return placed;
  }

  /** Returns each slider's place by height. Those that move as one keep the order of the list. */
  private int[] places(Comparator<MovingCoordinate> order) {
    List<Integer> upwards = new ArrayList<>(IntStream.range(0, sliders.size()).boxed().toList());
    upwards.sort(Comparator.comparing(i -> sliders.get(i).height, order));
    int[] places = new int[upwards.size()];
    for (int place = 0; place < places.length; place++) {
      places[upwards.get(place)] = place;
    }
    return places;
  }
}
