package org.orthomorph.model;

/**
 * How far a morph turns the vector from one node to another, in half turns counterclockwise. The
 * turn is exactly {@code atLeast} if that equals {@code atMost}, and else strictly between them.
 *
 * @param from the node at the vector's tail
 * @param to the node at its head
 * @param before the vector at the start of the morph
 * @param after the vector at its end
 * @param atLeast the turn, rounded down
 * @param atMost the turn, rounded up
 */
public record PairTurn(Id from, Id to, Point before, Point after, int atLeast, int atMost) {}
