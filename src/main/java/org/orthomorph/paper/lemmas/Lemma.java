package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/**
 * The paper's statements, in its order. Each can be checked on its own, in the form that it needs:
 *
 * <pre>{@code
 * Lemma.EQUAL_CROSSING_SPIRALITY.check(drawing)
 * Lemma.PROPER_WIRES.check(target, drawing)
 * Lemma.COMBINED_SLIDES.check(operation, before, after)
 * }</pre>
 *
 * <p>A form with more arguments serves too. Points at which an edge does not turn are ignored. If
 * what a statement takes for granted is false, the finding is on that: on {@link #WELL_FORMED} or
 * {@link #PROPER_WIRES}. {@link LemmaChecks} checks a whole run.
 */
public /*@ pure @*/ enum Lemma {
  /** The drawing is planar and orthogonal. Wires span it, and meet things only by crossing. */
  WELL_FORMED("Section 2", "planar drawing"),
  /** The wires cross each other and the edges as in the target. It needs the target. */
  PROPER_WIRES("Section 3", "proper wires"),
  /** Each wire is a lowest shortest path of its homotopy class, as the initial ones are. */
  LOWEST_SHORTEST_WIRES("Theorem 1", "lowest shortest wires"),

  /** Two links that cross have the same spirality. */
  EQUAL_CROSSING_SPIRALITY("Lemma 2", "equal crossing spirality"),
  /** A line through a link of even spirality k meets an earlier link of k - 2 or k - 4. */
  LOWER_LINK("Lemma 3", "lower link"),
  /** A wire of spirality k crosses some line with k / 4 links that rise in spirality. */
  RISING_LINKS("Lemma 4", "rising links"),
  /** The spirality is at most 4n + 4, for n vertices. */
  LINEAR_SPIRALITY("Lemma 5", "linear spirality"),
  /** Slides on one family's links raise the spirality of no wire of the other. It needs them. */
  INDEPENDENT_FAMILIES("Lemma 6", "independent families"),
  /** An operation's slides make one planar linear morph. It needs the operation. */
  COMBINED_SLIDES("Lemma 7", "combined slides"),
  /**
   * Each iteration lowers the spirality. Of one drawing: it is the last, with straight wires. Of an
   * operation: it raises the spirality by at most one, and that at the edges not at all.
   */
  FALLING_SPIRALITY("Theorem 8", "falling spirality"),
  /** The links that cross one segment of an edge have the same spirality. */
  EQUAL_SEGMENT_SPIRALITY("Lemma 9", "equal segment spirality"),
  /** Rerouting lowers the spirality at an edge, and gives it two bends. It needs the operation. */
  REROUTED_WIRES("Lemma 10", "rerouted wires"),
  /**
   * The wires that cross an edge separate its left bends from its right bends. Of an operation: it
   * keeps that true, but for the bend that Lemma 14 puts next to a vertex for a while.
   */
  BEND_SEPARATION("Lemma 11", "bend separation"),
  /** In the cell of a vertex, the numbers of bends of two edges differ by at most 4. */
  BEND_DIFFERENCE("Lemma 12", "bend difference"),
  /**
   * The edges at a vertex of degree 4 are crossed at one spirality. Once edges have bends, one
   * family may be ahead by one.
   */
  DEGREE_FOUR_SPIRALITY("Corollary 13", "degree four spirality"),
  /** Where all edges of a vertex have enough bends, each can lose one. It needs the operation. */
  REMOVABLE_BENDS("Lemma 14", "removable bends"),
  /**
   * No edge has more than 5 bends in a cell; the finding's extreme is the most that one has. Of an
   * operation: it raises that most by no more than 1.
   */
  CONSTANT_BENDS("Theorem 15", "constant bends per cell");

  private final String statement;
  private final String plainName;

  Lemma(String statement, String plainName) {
    this.statement = statement;
    this.plainName = plainName;
  }

  /** Returns the paper's name for it, such as "Lemma 11". */
  public String statement() {
    return statement;
  }

  /** Returns that name with ours, such as "Lemma 11 (bend separation)". */
  public String title() {
    return statement + " (" + plainName + ")";
  }

  /**
   * Checks a statement about one drawing.
   *
   * @throws IllegalArgumentException if it needs the target or an operation
   */
  public Finding check(WiredDrawing drawing) {
    return SingleCheck.ofDrawing(this, drawing.simplified());
  }

  /**
   * Checks that the wires are proper, and then the statement.
   *
   * @param target the target, or any drawing whose wires are proper for it
   * @throws IllegalArgumentException if the statement needs an operation
   */
  public Finding check(WiredDrawing target, WiredDrawing drawing) {
    return SingleCheck.ofPair(this, target.simplified(), drawing.simplified());
  }

  /**
   * Checks that the wires have stayed proper, and then the statement on the operation or on its
   * result. Lemmas 6, 7 and 14 speak of the built-in slides and offset; for any other operation
   * they hold with no instance, and it is the verifier that judges its motion.
   */
  public Finding check(Operation operation, WiredDrawing before, WiredDrawing after) {
    return SingleCheck.ofOperation(this, operation, before.simplified(), after.simplified());
  }

  /** Returns the weaker claim that {@link LemmaChecks} checks under a schedule, if there is one. */
  public Optional<String> checkedInstead(Schedule schedule) {
    return schedule == Schedule.BASIC && this == BEND_SEPARATION
        ? Optional.of("each wire separates the bends of its own part of an edge")
        : Optional.empty();
  }

  Finding holds(long instances, int extreme) {
    return new Finding(this, instances, extreme, Optional.empty());
  }

  /** Each {@code %s} in the sentence stands for the next object. */
  Finding refutedBy(String sentence, Object... objects) {
    return new Finding(this, 1, 0, Optional.of(new Counterexample(sentence, List.of(objects))));
  }
}
