package org.orthomorph.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.render.Fixtures.GOOGOL;
import static org.orthomorph.internal.render.Fixtures.bar;
import static org.orthomorph.internal.render.Fixtures.moved;
import static org.orthomorph.internal.render.Fixtures.through;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

class ViewTest {
  private static final long HALF = View.GRID / 2;

  @Test
  void scaleAndPlaceDoNotChangeAnyPicture() {
    Morph plain = through(bar(6), bar(2));
    for (Rational scale : List.of(GOOGOL, Rational.ONE.divide(GOOGOL))) {
      Rational far = GOOGOL.multiply(GOOGOL).multiply(GOOGOL).multiply(GOOGOL);
      Morph odd = through(moved(bar(6), scale, far), moved(bar(2), scale, far));
      assertEquals(Fixtures.html(plain), Fixtures.html(odd));
      assertEquals(Fixtures.svg(plain), Fixtures.svg(odd));
      assertEquals(Fixtures.ipe(plain), Fixtures.ipe(odd));
    }
  }

  @Test
  void theViewStandsStillForFramesOfAboutOneSize() {
    Storyboard board =
        new Storyboard(through(bar(6), moved(bar(6), Rational.ONE, Rational.of(4))).steps());
    assertFalse(board.follows());
    assertEquals(-HALF, board.figure(0).x(0));
    assertEquals(-HALF / 2, board.figure(1).x(0));
  }

  @Test
  void theViewFollowsADrawingThatWouldBeASpeck() {
    Storyboard board = new Storyboard(through(bar(6), moved(bar(6), GOOGOL, GOOGOL)).steps());
    assertTrue(board.follows());
    assertEquals(HALF, board.figure(0).x(1));
    assertEquals(board.figure(0).nodes(), board.figure(1).nodes());
  }

  @Test
  void followingDoesNotHideAJump() {
    Drawing shifted = moved(bar(6), Rational.ONE, Rational.of(20));
    Storyboard board =
        new Storyboard(List.of(new Step(bar(6), bar(6)), new Step(shifted, shifted)));
    assertNotEquals(board.keys().get(1).placed(bar(6)).x(0), board.figure(1).x(0));
  }

  @Test
  void aLoneNodeAndACollapseHaveViews() {
    Drawing node = new Sketch().node("a", 7, 7).drawing();
    assertEquals(
        List.of(new PicturePoint(0, 0)),
        new Storyboard(through(node, node).steps()).figure(0).nodes());
    Storyboard collapse = new Storyboard(Fixtures.awkwardCollapse().steps());
    assertEquals(-HALF, collapse.figure(0).x(0));
    assertEquals(-HALF, collapse.figure(1).x(8));
  }

  @Property(seed = "7", tries = 200)
  void interpolatingOnTheGridShowsTheTrueInstant(
      @ForAll @IntRange(min = 1, max = 5000) int scale,
      @ForAll @IntRange(min = -9000, max = 9000) int shift,
      @ForAll @IntRange(max = 97) int part) {
    Drawing end = moved(bar(2), Rational.of(scale, 50), Rational.of(shift));
    Storyboard board = new Storyboard(through(bar(6), end).steps());
    Rational time = Rational.of(part, 97);
    View first = board.keys().get(0).view();
    View last = board.keys().get(1).view();
    View view = first.towards(last, time);
    Figure exact = Figure.of(board.motions().get(0).at(time), view::x, view::y);
    double share = first.progress(last, time).doubleValue();
    Figure from = board.figure(0);
    Figure to = board.figure(1);
    for (int i = 0; i < exact.nodes().size(); i++) {
      assertEquals(exact.x(i), from.x(i) + share * (to.x(i) - from.x(i)), 2.0);
      assertEquals(exact.y(i), from.y(i) + share * (to.y(i) - from.y(i)), 2.0);
    }
  }
}
