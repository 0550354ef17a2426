package org.orthomorph.generate;

import java.util.List;
import org.orthomorph.internal.generate.Curves;
import org.orthomorph.internal.generate.Dice;
import org.orthomorph.internal.generate.Disconnected;
import org.orthomorph.internal.generate.Disguises;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.generate.Graphs;
import org.orthomorph.internal.generate.HardPaths;
import org.orthomorph.internal.generate.NearMisses;
import org.orthomorph.internal.generate.Vortices;

/** Makes pairs. The same arguments give the same pair on every machine. */
public final class Generator {
  private static final int LARGEST_SIZE = 100_000;
  private static final int DRAWN_SEEDS = 1_000_000;

  private Generator() {}

  /**
   * Makes a member of a family.
   *
   * @param size roughly the number of nodes, from 0 to 100,000; one that is too small for the
   *     family gives its smallest members
   * @throws IllegalArgumentException for a size outside that range
   */
  public static Instance generate(Family family, int size, long seed) {
    requireSize(size, 0);
    DrawingPair pair = build(family, size, seed);
    return new Instance(family, size, seed, pair.source(), pair.target());
  }

  /**
   * Makes a member of one of the families, with a size from 1 to {@code maxSize}. The seed decides
   * the family, the size and the member.
   *
   * @throws IllegalArgumentException if there is no family or {@code maxSize} is out of range
   */
  public static Instance random(List<Family> families, int maxSize, long seed) {
    requireSize(maxSize, 1);
    if (families.isEmpty()) {
      throw new IllegalArgumentException("there is no family to choose from");
    }
    Dice dice = new Dice(seed);
    return generate(dice.pick(families), 1 + dice.below(maxSize), dice.below(DRAWN_SEEDS));
  }

  private static void requireSize(int size, int smallest) {
    if (size < smallest || size > LARGEST_SIZE) {
      throw new IllegalArgumentException(
          "the size must be from " + smallest + " to " + LARGEST_SIZE + ", not " + size);
    }
  }

  private static DrawingPair build(Family family, int size, long seed) {
    Dice dice = new Dice(seed);
    int sense = seed % 2 == 0 ? 1 : -1;
    return switch (family) {
      case TINY -> Graphs.tiny(seed, dice);
      case IDENTICAL -> Graphs.rigidTurn(size, 0, dice);
      case SIMILAR -> Disguises.respaced(Graphs.rigidTurn(size, 0, dice), dice);
      case QUARTER_TURN -> Graphs.rigidTurn(size, sense, dice);
      case HALF_TURN -> Graphs.rigidTurn(size, 2, dice);
      case PATH -> Curves.paths(size, dice);
      case POLYGON -> Curves.polygons(size, dice);
      case SPIRAL_TO_LINE -> HardPaths.spirals(size, sense, 0, dice);
      case LINE_TO_SPIRAL -> HardPaths.spirals(size, 0, sense, dice);
      case OPPOSITE_SPIRALS -> HardPaths.spirals(size, sense, -sense, dice);
      case SPACE_FILLING -> Curves.spaceFilling(size, dice);
      case PARALLEL -> HardPaths.parallel(size, dice);
      case TURNED_BOX -> Graphs.turnedBox(size, dice);
      case TREE -> Graphs.tree(size, dice);
      case PLANAR -> Graphs.planar(size, dice);
      case GRID -> Graphs.grid(size, dice);
      case MULTIGRAPH -> Graphs.multigraph(size, dice);
      case SHUFFLED -> Disguises.shuffled(Graphs.multigraph(size, dice), dice);
      case FRACTIONS -> Disguises.fractions(Graphs.planar(size, dice), dice);
      case LONG_NUMBERS -> Disguises.longNumbers(Graphs.planar(size, dice), dice);
      case BIEDL -> HardPaths.biedl(size, sense);
      case QUADRATIC_WIRES -> HardPaths.quadraticWires(size, sense);
      case VORTICES -> Vortices.pair(size, dice);
      case PERMUTED_POINTS -> Disconnected.permutedPoints(size, dice);
      case NESTED_RINGS -> Disconnected.nestedRings(size, sense, dice);
      case ISLANDS -> Disconnected.islands(size, dice);
      case MIRROR -> NearMisses.mirror(size, dice);
      case CYCLIC_ORDER -> NearMisses.cyclicOrder(size, dice);
      case OUTER_FACE -> NearMisses.outerFace(size, dice);
      case CONTAINING_FACE -> NearMisses.containingFace(size, dice);
      case TOUCHING -> NearMisses.touching(size, dice);
      case REWIRED -> NearMisses.rewired(size, dice);
    };
  }
}
