package org.orthomorph.model;

import java.math.BigInteger;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The name of a node or an edge. Ids are equal when their text is, so {@code 7} and {@code "7"}
 * name the same thing; each is written back the way it was given.
 */
public final /*@ pure @*/ class Id {
  private final String text;
  private final boolean integer;

  private Id(String text, boolean integer) {
    this.text = text;
    this.integer = integer;
  }

  /** Returns an id that is written as a string. */
  public static Id of(String text) {
    return new Id(text, false);
  }

  /** Returns an id that is written as an integer. */
  public static Id of(long number) {
    return new Id(Long.toString(number), true);
  }

  /** Returns an id that is written as an integer. */
  public static Id of(BigInteger number) {
    return new Id(number.toString(), true);
  }

  /** Returns the string, or the integer's digits. */
  public String text() {
    return text;
  }

  /** Tells whether the id was given as an integer. */
  public boolean isInteger() {
    return integer;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Id that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
