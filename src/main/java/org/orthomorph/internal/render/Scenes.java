package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Reflection;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/** A film's scenes in their order. Scene k runs from key frame k to key frame k + 1. */
final class Scenes {
  /** A scene, with what moves in it at its start and at its end. */
  record Scene(String name, Shot from, Shot to) {}

  private final Film film;
  private final List<Scene> all = new ArrayList<>();
  private final Spot mirroredX;
  private final Spot mirroredY;
  private final int firstStep;
  private final Appearance before;
  private final Appearance after;

  Scenes(Film film) {
    this.film = film;
    mirroredX = Spot.of(film.reflection().apply(Point.of(1, 0)));
    mirroredY = Spot.of(film.reflection().apply(Point.of(0, 1)));
    StepShots shots = new StepShots(film);
    Shot early = Shot.of(film.before(), shots.before());
    Shot late = Shot.of(film.after(), shots.after());
    MovingFrames frames =
        new MovingFrames(
            film.before(), early.map(it -> mirrored(mirroredX, mirroredY, it)), film.after(), late);
    List<Scene> moves = new ArrayList<>();
    double count = film.morph().steps().size();
    for (Step step : film.morph().steps()) {
      int index = moves.size();
      moves.add(
          new Scene(
              "step " + index,
              frames.framed(shots.of(step.from()), index / count),
              frames.framed(shots.of(step.to()), (index + 1) / count)));
    }
    Shot opening = moves.get(0).from.map(it -> mirrored(mirroredX, mirroredY, it));
    Shot closing = moves.get(moves.size() - 1).to;
    before = new Appearance(film.before(), shots.before(), early, opening);
    after = new Appearance(film.after(), shots.after(), late, closing);
    if (!before.highlights(film.vanishing(), late).isEmpty()) {
      all.add(new Scene("marking what is removed", opening, opening));
    }
    if (before.hasStills()) {
      all.add(new Scene("fading out", opening, opening));
    }
    if (film.reflection() != Reflection.NONE) {
      all.add(new Scene("flipping", opening, moves.get(0).from));
    }
    firstStep = all.size();
    all.addAll(moves);
    if (after.hasStills()) {
      all.add(new Scene("fading in", closing, closing));
    }
    if (!after.highlights(film.appearing(), early).isEmpty()) {
      all.add(new Scene("unmarking what is added", closing, closing));
    }
  }

  private static Spot mirrored(Spot imageOfX, Spot imageOfY, Spot point) {
    return imageOfX.times(point.x()).plus(imageOfY.times(point.y()));
  }

  /** Returns where the flip takes a point. It is its own inverse. */
  Spot mirrored(Spot point) {
    return mirrored(mirroredX, mirroredY, point);
  }

  Appearance before() {
    return before;
  }

  Appearance after() {
    return after;
  }

  List<Scene> all() {
    return all;
  }

  Shot shot(int key) {
    return key == 0 ? all.get(0).from : all.get(key - 1).to;
  }

  boolean flips() {
    return film.reflection() != Reflection.NONE;
  }

  /** Returns the key frame at which the flip starts, or else the first step. */
  int firstMove() {
    return firstStep - (flips() ? 1 : 0);
  }

  /** Returns the key frame at which the steps start. */
  int firstStep() {
    return firstStep;
  }

  /** Returns the key frame at which the steps end. */
  int lastMove() {
    return firstStep + film.morph().steps().size();
  }

  /** Returns the share of the steps that are done at a key frame. */
  double progress(int key) {
    return Math.max(0, Math.min(1, (double) (key - firstStep) / (lastMove() - firstStep)));
  }
}
