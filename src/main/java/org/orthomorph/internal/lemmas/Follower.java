package org.orthomorph.internal.lemmas;

/**
 * Walks along a path of the scene after an operation, and refutes a lemma unless the path takes the
 * directions that the lemma foretells.
 */
final class Follower {
  private final Lemma lemma;
  private final Segments after;
  private final int path;
  private int next;

  Follower(Lemma lemma, Segments after, int path) {
    this.lemma = lemma;
    this.after = after;
    this.path = path;
    this.next = after.first(path);
  }

  /** Tells whether the next segment has a direction, which is taken modulo 4. */
  boolean heads(int direction) {
    return next < after.last(path) && after.direction(next) == (direction & 3);
  }

  /** Passes the next segment, which must have the direction, and returns it. */
  int follow(int direction) {
    if (!heads(direction)) {
      throw lemma.fails(
          "%s should head %s from %s",
          after.describePath(path),
          new String[] {"east", "north", "west", "south"}[direction & 3],
          after.describePoint(next));
    }
    return next++;
  }

  void requireEnd() {
    if (next != after.last(path)) {
      throw lemma.fails("%s should end at %s", after.describePath(path), after.describePoint(next));
    }
  }

  /** Requires that an operation has left all turns of a path as they were. */
  static void requireSameTurns(Lemma lemma, Segments before, Segments after, int path) {
    Follower follower = new Follower(lemma, after, path);
    for (int segment = before.first(path); segment < before.last(path); segment++) {
      follower.follow(before.direction(segment));
    }
    follower.requireEnd();
  }
}
