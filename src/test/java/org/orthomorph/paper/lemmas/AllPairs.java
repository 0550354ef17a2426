package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/** The definitions, tried on all pairs of pieces: the oracle for the sweeps. */
public final class AllPairs {
  /** A piece with its closed box. */
  private record Boxed(Piece piece, int left, int right, int bottom, int top) {
    static Boxed of(Piece piece) {
      return new Boxed(
          piece,
          piece.low(Axis.HORIZONTAL),
          piece.high(Axis.HORIZONTAL),
          piece.low(Axis.VERTICAL),
          piece.high(Axis.VERTICAL));
    }

    boolean meets(Boxed other) {
      return left <= other.right
          && other.left <= right
          && bottom <= other.top
          && other.bottom <= top;
    }

    boolean crosses(Boxed other) {
      return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
  }

  /** Many properties ask about the same drawings. */
  private static final Map<WiredDrawing, List<Boxed>> BOXES = new WeakHashMap<>();

  private AllPairs() {}

  /** Returns what a curve crosses, in order along it. */
  public static List<Meeting> along(Curve curve, WiredDrawing drawing) {
    List<Boxed> boxes = boxes(drawing);
    List<Meeting> meetings = new ArrayList<>();
    for (Piece own : curve.pieces()) {
      Boxed box = Boxed.of(own);
      List<Piece> others = new ArrayList<>();
      for (Boxed other : boxes) {
        if (box.crosses(other)) {
          others.add(other.piece);
        }
      }
      others.sort(Comparator.comparingInt(other -> other.from().towards(own.direction())));
      others.forEach(other -> meetings.add(new Meeting(own, other)));
    }
    return meetings;
  }

  private static synchronized List<Boxed> boxes(WiredDrawing drawing) {
    return BOXES.computeIfAbsent(drawing, it -> it.pieces().stream().map(Boxed::of).toList());
  }

  /**
   * Counts the wires that a ray from a point, down or to the left, crosses an odd number of times.
   */
  public static int wiresBefore(GridPoint point, WireFamily family, WiredDrawing drawing) {
    Axis axis = family.direction().axis();
    Predicate<Link> isHit =
        link ->
            link.low(axis) <= point.on(axis)
                && point.on(axis) < link.high(axis)
                && link.from().on(axis.other()) < point.on(axis.other());
    return drawing.wires(family).stream()
        .mapToInt(wire -> (int) wire.links().stream().filter(isHit).count() % 2)
        .sum();
  }

  /** Tells whether pieces meet only as neighbours, at a vertex, or where a wire crosses. */
  static boolean touchNowhere(WiredDrawing drawing) {
    List<Boxed> boxes = boxes(drawing);
    for (int i = 0; i < boxes.size(); i++) {
      Boxed one = boxes.get(i);
      for (Boxed other : boxes.subList(i + 1, boxes.size())) {
        if (one.meets(other) && !mayMeet(one.piece, other.piece)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean mayMeet(Piece one, Piece later) {
    if (one.curve() == later.curve() && one.index() + 1 == later.index()) {
      return true;
    }
    if (later instanceof Link) {
      return Boxed.of(one).crosses(Boxed.of(later));
    }
    return leavingVertices(one).stream()
        .anyMatch(
            a ->
                leavingVertices(later).stream()
                    .anyMatch(b -> a.getKey().equals(b.getKey()) && a.getValue() != b.getValue()));
  }

  /** Returns the ends of its edge that a segment has, each with the direction that leaves it. */
  private static List<Map.Entry<GridPoint, Direction>> leavingVertices(Piece segment) {
    return Stream.of(
            Map.entry(segment.from(), segment.direction()),
            Map.entry(segment.to(), segment.direction().opposite()))
        .filter(
            end ->
                List.of(segment.curve().path().first(), segment.curve().path().last())
                    .contains(end.getKey()))
        .toList();
  }

  /** Tries Lemma 3 on the line through the middle of each unit of each link. */
  static boolean hasLowerLinks(Wire wire) {
    Axis x = wire.family().direction().axis();
    for (Link link : wire.links()) {
      int sign = link.spirality() % 2 == 0 ? Integer.signum(link.spirality()) : 0;
      for (int line = link.low(x); sign != 0 && line < link.high(x); line++) {
        boolean found = false;
        for (Link earlier : wire.links().subList(0, link.index())) {
          found |=
              List.of(2, 4).contains(sign * (link.spirality() - earlier.spirality()))
                  && earlier.low(x) <= line
                  && line < earlier.high(x)
                  && sign * earlier.from().on(x.other()) < sign * link.from().on(x.other());
        }
        if (!found) {
          return false;
        }
      }
    }
    return true;
  }
}
