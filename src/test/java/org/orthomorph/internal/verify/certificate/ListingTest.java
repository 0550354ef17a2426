package org.orthomorph.internal.verify.certificate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** The checkers are given exactly the step or the pictures that they are asked about. */
class ListingTest {
  private static final Drawing FROM =
      new Sketch()
          .node("lone", 9, 8)
          .node("a", 0, 1)
          .node("b", 2, 3)
          .node("alone", 7, 6)
          .edge("e", "a", "b", 0, 3)
          .edge("f", "b", "a", 4, 3, 4, 1)
          .drawing();
  private static final Drawing TO =
      FROM.mapPoints(at -> new Point(at.x().add(Rational.of(1, 2)), at.y().divide(Rational.of(3))));

  private static String coordinates(Listing listing) {
    return String.join(
        ", ",
        Arrays.stream(listing.path())
            .map(at -> at.x0 + " " + at.y0 + " > " + at.x1 + " " + at.y1)
            .toList());
  }

  @Test
  void aStepIsListedEdgeByEdgeWithEachAxisAtItsOwnScale() {
    Listing step = Listing.of(new Step(FROM, TO)).orElseThrow();
    assertEquals(
        "0 3 > 1 1, 0 9 > 1 3, 4 9 > 5 3, 4 9 > 5 3, 8 9 > 9 3, 8 3 > 9 1, 0 3 > 1 1,"
            + " 18 24 > 19 8, 14 18 > 15 6",
        coordinates(step));
    assertArrayEquals(new int[] {0, 0, 0, 1, 1, 1, 1, 2, 3}, step.edge());
    assertSame(step.path()[0], step.path()[6]);
    assertSame(step.path()[2], step.path()[3]);
    assertTrue(step.arithmetic());
  }

  @Test
  void twoPicturesAreListedAtRestAndAtOneScale() {
    List<Listing> both = Listing.ofPictures(FROM, TO);
    assertTrue(coordinates(both.get(0)).startsWith("0 3 > 0 3, 0 9 > 0 9, 4 9 > 4 9, "));
    assertTrue(coordinates(both.get(1)).startsWith("1 1 > 1 1, 1 3 > 1 3, 5 3 > 5 3, "));
  }

  @Test
  void ranksAlongEitherAxisForbidArithmetic() {
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(64));
    Step right = new Step(FROM, FROM.mapPoints(at -> new Point(at.x().add(tiny), at.y())));
    Step up = new Step(FROM, FROM.mapPoints(at -> new Point(at.x(), at.y().add(tiny))));
    int bits = 65 * 10; // ten distinct values of x
    assertTrue(Listing.of(right, bits).orElseThrow().arithmetic());
    Listing ranks = Listing.of(right, bits - 1).orElseThrow();
    assertFalse(ranks.arithmetic());
    assertTrue(
        coordinates(ranks).startsWith("0 1 > 1 1, 0 3 > 1 3, 2 3 > 3 3, 2 3 > 3 3, 4 3 > 5 3"));
    assertFalse(Listing.of(up, 0).orElseThrow().arithmetic());
  }

  @Test
  void aShortDenominatorIsAlwaysComputedWith() {
    Rational small = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(63));
    Step step = new Step(FROM, FROM.mapPoints(at -> new Point(at.x().add(small), at.y())));
    assertTrue(Listing.of(step, 0).orElseThrow().arithmetic());
  }

  @Test
  void drawingsThatDifferInAnyIdOrLengthAreNotListedAlike() {
    Sketch ends = new Sketch().node("a", 0, 0).node("b", 1, 0);
    Drawing bare = ends.drawing();
    Drawing joined = ends.edge("e", "a", "b").drawing();
    assertFalse(
        ListedAlike.sameGraph(bare, new Sketch().node("b", 0, 0).node("a", 1, 0).drawing()));
    assertFalse(ListedAlike.sameGraph(bare, joined));
    for (Edge other : List.of(edge("e", "a", "a"), edge("e", "b", "b"))) {
      assertFalse(ListedAlike.sameGraph(joined, new Drawing(bare.nodes(), List.of(other))));
    }
    Drawing renamed = new Drawing(bare.nodes(), List.of(edge("f", "a", "b")));
    assertTrue(ListedAlike.sameGraph(joined, renamed));
    assertFalse(ListedAlike.sameEdgeIds(joined, renamed));
    assertTrue(ListedAlike.sameEdgeIds(joined, joined));
  }

  private static Edge edge(String id, String source, String target) {
    return new Edge(Id.of(id), Id.of(source), Id.of(target), List.of());
  }
}
