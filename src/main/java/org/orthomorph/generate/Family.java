package org.orthomorph.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A kind of pair. Later releases may add families. Except in {@link #SHUFFLED} and {@link
 * #REWIRED}, source and target list the same nodes and edges in the same order and direction.
 */
public enum Family {
  /** A node, an edge, a loop, two parallel edges, two loops or a star; the size is ignored. */
  TINY(Scope.CONNECTED, "a node, an edge, a loop, parallel edges, two loops or a star"),
  /** A random graph and itself. */
  IDENTICAL(Scope.CONNECTED, "a random graph and itself"),
  /** Two drawings with the same orders in x and in y. */
  SIMILAR(Scope.CONNECTED, "two drawings with the same orders in x and y"),
  /** A random graph and its rigid turn by a quarter, either way. */
  QUARTER_TURN(Scope.CONNECTED, "a random graph and its rigid quarter turn"),
  /** A random graph and its rigid turn by a half. */
  HALF_TURN(Scope.CONNECTED, "a random graph and its rigid half turn"),
  /** Two unrelated paths. */
  PATH(Scope.CONNECTED, "two unrelated paths"),
  /** Two unrelated counterclockwise polygons. */
  POLYGON(Scope.CONNECTED, "two unrelated polygons"),
  /** A spiral with a node at each corner, and a line. Odd seeds wind clockwise. */
  SPIRAL_TO_LINE(Scope.CONNECTED, "a spiral and a line"),
  /** A line, and a spiral with a node at each corner. Odd seeds wind clockwise. */
  LINE_TO_SPIRAL(Scope.CONNECTED, "a line and a spiral"),
  /** Two spirals that wind in opposite senses. */
  OPPOSITE_SPIRALS(Scope.CONNECTED, "two spirals of opposite senses"),
  /** The start of Hilbert's curve, and of Peano's curve, a snake or a tight spiral. */
  SPACE_FILLING(Scope.CONNECTED, "Hilbert's curve and Peano's, a snake or a tight spiral"),
  /** Two paths whose edges have the same directions, one nested inwards and one outwards. */
  PARALLEL(Scope.CONNECTED, "parallel paths that nest differently"),
  /** A random graph, and the same with one box turned and the cut edges led round it. */
  TURNED_BOX(Scope.CONNECTED, "a random graph with one box turned by a quarter"),
  /** A random tree with turned regions. */
  TREE(Scope.CONNECTED, "a random tree with turned regions"),
  /** A random planar graph of degree at most 4, with turned regions. */
  PLANAR(Scope.CONNECTED, "a random 4-planar graph with turned regions"),
  /** A full grid, whose inner nodes have degree 4, with turned regions. */
  GRID(Scope.CONNECTED, "a full grid with turned regions"),
  /** A graph with loops and parallel edges, with turned regions. */
  MULTIGRAPH(Scope.CONNECTED, "loops and parallel edges, with turned regions"),
  /** A multigraph listed in two ways, with idle bends and perhaps without edge ids. */
  SHUFFLED(Scope.CONNECTED, "other orders and directions, idle bends, missing edge ids"),
  /** A random graph with turned regions, on fractional and negative coordinates. */
  FRACTIONS(Scope.CONNECTED, "fractional and negative coordinates"),
  /** A random graph with turned regions, on 100-digit coordinates, some 1e-30 apart. */
  LONG_NUMBERS(Scope.CONNECTED, "100-digit coordinates, some 1e-30 apart"),
  /**
   * After the lower bound of Biedl et al.: three parts, joined by one edge that winds in the source
   * and one that winds in the target. A linear number of nodes turn a linear number of times.
   */
  BIEDL(Scope.CONNECTED, "many nodes that all turn many times, after Biedl et al."),
  /**
   * After the paper's example of a wire with a quadratic number of links: a wire must pass a linear
   * number of times through a corridor with a linear number of corners.
   */
  QUADRATIC_WIRES(Scope.CONNECTED, "single wires that need a quadratic number of links"),
  /**
   * For benchmarks. The target has about size / 4 distinct x and as many distinct y. The source has
   * two vortices of opposite senses, each of up to 8 nested turned boxes.
   */
  VORTICES(Scope.CONNECTED, "size / 4 rows and columns, and rotations up to 8"),
  /** Isolated nodes in two random orders. Size 0 gives the empty drawing. */
  PERMUTED_POINTS(Scope.DISCONNECTED, "isolated nodes in two random orders"),
  /** Nested rings round a node, each turned against the next. */
  NESTED_RINGS(Scope.DISCONNECTED, "nested rings, each turned against the next"),
  /** Components of all sorts, side by side and nested, with turned regions. */
  ISLANDS(Scope.DISCONNECTED, "mixed components, side by side and nested"),
  /** A graph and its mirror image. */
  MIRROR(Scope.REFUSED, "a graph and its mirror image"),
  /** Two edges have changed places at one node. */
  CYCLIC_ORDER(Scope.REFUSED, "two edges change places at one node"),
  /** All cyclic orders agree, but the outer faces differ. */
  OUTER_FACE(Scope.REFUSED, "the same cyclic orders with another outer face"),
  /** A component lies in another face. */
  CONTAINING_FACE(Scope.REFUSED, "a component lies in another face"),
  /** In one of the drawings a node touches an edge. */
  TOUCHING(Scope.REFUSED, "a node touches an edge in one drawing"),
  /** One edge has another end. */
  REWIRED(Scope.REFUSED, "one edge has another end");

  private enum Scope {
    CONNECTED,
    DISCONNECTED,
    REFUSED
  }

  private final Scope scope;
  private final String description;

  Family(Scope scope, String description) {
    this.scope = scope;
    this.description = description;
  }

  /** Returns the families whose pairs must morph. */
  public static List<Family> equivalent() {
    return Arrays.stream(values()).filter(Family::isEquivalent).toList();
  }

  /** Returns the families whose pairs must morph and are connected, as the paper assumes. */
  public static List<Family> connected() {
    return Arrays.stream(values()).filter(family -> family.scope == Scope.CONNECTED).toList();
  }

  /** Tells whether every pair must morph. If not, every pair must be refused. */
  public boolean isEquivalent() {
    return scope != Scope.REFUSED;
  }

  /** Returns a line for people. */
  public String description() {
    return description;
  }

  /** Returns the name used in files and on the command line, such as {@code half-turn}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
