package org.orthomorph.internal.connect;

/**
 * A drawing on the fine grid, turned clockwise by some quarters. ConnectedPair favour the direction
 * from west to east, so turning a drawing gives other ties to choose from.
 */
record View(Embedding embedding, int quarters) {
  Spot spot(int vertex) {
    long x = embedding.skeleton().x(vertex) * Spot.RANK;
    long y = embedding.skeleton().y(vertex) * Spot.RANK;
    return new Spot(x, y).turned(-quarters);
  }

  Spot spot(int dart, int place) {
    return spot(embedding.vertex(dart, place));
  }

  Spot spot(Place place) {
    return place.isIsolated()
        ? spot(place.node())
        : spot(place.dart(), place.segment()).moved(direction(place), Spot.RANK / 4);
  }

  /** Returns the direction in which a tie leaves a place on an edge. */
  int facing(Place place) {
    return (direction(place) + (place.onLeft() ? 1 : 3)) % 4;
  }

  private int direction(Place place) {
    return Math.floorMod(embedding.direction(place.dart(), place.segment()) - quarters, 4);
  }

  /** Returns where a tie first runs horizontally: on a horizontal segment it needs a stub. */
  Spot terminal(Place place) {
    return needsStub(place) ? spot(place).moved(facing(place), Spot.RANK / 8) : spot(place);
  }

  boolean needsStub(Place place) {
    return !place.isIsolated() && facing(place) % 2 == 1;
  }
}
