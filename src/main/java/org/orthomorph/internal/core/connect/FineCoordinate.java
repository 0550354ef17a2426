package org.orthomorph.internal.core.connect;

/** A coordinate of the grid plus so many infinitesimal steps, which keep connectors apart. */
/*@ pure @*/ record FineCoordinate(int grid, int steps) implements Comparable<FineCoordinate> {
  static FineCoordinate of(int grid) {
    return new FineCoordinate(grid, 0);
  }

  FineCoordinate negated() {
    return new FineCoordinate(-grid, -steps);
  }

  FineCoordinate distanceTo(FineCoordinate other) {
    FineCoordinate difference = new FineCoordinate(other.grid - grid, other.steps - steps);
    return compareTo(other) <= 0 ? difference : difference.negated();
  }

  @Override
  public int compareTo(FineCoordinate other) {
    return grid != other.grid
        ? Integer.compare(grid, other.grid)
        : Integer.compare(steps, other.steps);
  }
}
