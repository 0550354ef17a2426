package org.orthomorph.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.orthomorph.internal.verify.Pieces.StepPiece;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The pairs of pieces that may touch after time 0 and before a horizon, other than in an end that
 * they share. Only the order of the coordinates at those two times is used.
 */
final class Suspects {
  /** Two pieces; where they share an end, one of them is cut down to its other end. */
  record Suspect(StepPiece s, StepPiece u) {}

  private static final int LEADING_PLACES = 16;

  private final List<StepPiece> pieces;
  private final int[][] ranks;
  private final List<int[]> boxes = new ArrayList<>();
  private final BoxTree tree;

  Suspects(Pieces step, Rational horizon) {
    int count = step.pointCount();
    List<Point> last = IntStream.range(0, count).mapToObj(i -> step.at(i, horizon)).toList();
    int[][] orders = {
      ranks(count, i -> step.start(i).x()),
      ranks(count, i -> step.start(i).y()),
      ranks(count, i -> last.get(i).x()),
      ranks(count, i -> last.get(i).y())
    };
    pieces = step.all();
    ranks = orders;
    for (StepPiece piece : pieces) {
      boxes.add(box(orders, piece));
    }
    tree = new BoxTree(boxes);
  }

  /**
   * Comparing fractions takes products, so they are sorted by their leading binary places first.
   */
  static int[] ranks(int count, IntFunction<Rational> coordinate) {
    record Keyed(BigInteger leading, Rational value, int index) {}
    Keyed[] sorted = new Keyed[count];
    for (int i = 0; i < count; i++) {
      Rational value = coordinate.apply(i);
      BigInteger leading = value.numerator().shiftLeft(LEADING_PLACES).divide(value.denominator());
      sorted[i] = new Keyed(leading, value, i);
    }
    Arrays.sort(sorted, Comparator.comparing(Keyed::leading).thenComparing(Keyed::value));
    int[] ranks = new int[count];
    for (int k = 1; k < count; k++) {
      boolean tie = sorted[k].value.equals(sorted[k - 1].value);
      ranks[sorted[k].index] = ranks[sorted[k - 1].index] + (tie ? 0 : 1);
    }
    return ranks;
  }

  private static int[] box(int[][] ranks, StepPiece piece) {
    int[] box = new int[BoxTree.SIDES];
    for (int k = 0; k < BoxTree.AXES; k++) {
      box[k] = Math.min(ranks[k][piece.a()], ranks[k][piece.b()]);
      box[BoxTree.AXES + k] = Math.max(ranks[k][piece.a()], ranks[k][piece.b()]);
    }
    return box;
  }

  /** Returns the suspect pairs of this piece and a later one, in the order of the later. */
  List<Suspect> of(int index) {
    StepPiece s = pieces.get(index);
    List<Suspect> pairs = new ArrayList<>();
    for (int later : tree.near(index)) {
      StepPiece u = pieces.get(later);
      if (!u.endsAt(s.a()) && !u.endsAt(s.b())) {
        pairs.add(new Suspect(s, u));
      } else if (!s.isPoint()) {
        // Segments with a common end overlap only if the far end of one lies on the other.
        int shared = u.endsAt(s.a()) ? s.a() : s.b();
        if (!BoxTree.apart(box(ranks, farEnd(s, shared)), boxes.get(later))) {
          pairs.add(new Suspect(farEnd(s, shared), u));
        }
        if (!BoxTree.apart(boxes.get(index), box(ranks, farEnd(u, shared)))) {
          pairs.add(new Suspect(s, farEnd(u, shared)));
        }
      }
    }
    return pairs;
  }

  private static StepPiece farEnd(StepPiece segment, int shared) {
    int far = segment.a() == shared ? segment.b() : segment.a();
    return new StepPiece(far, far, segment.edge());
  }
}
