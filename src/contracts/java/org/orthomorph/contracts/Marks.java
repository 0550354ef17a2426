package org.orthomorph.contracts;

/** Annotations that carry JML's modifiers into the woven source, where javac resolves the names. */
public final class Marks {
  private Marks() {}

  /** JML's {@code pure}. */
  public @interface Pure {}

  /** JML's {@code spec_public}. */
  public @interface SpecPublic {}

  /** The method that evaluates a clause. */
  public @interface Evaluates {
    /** The clause's visibility: {@code public}, {@code protected}, {@code private} or nothing. */
    String value();
  }

  static String source(Class<?> annotation) {
    return "@" + annotation.getCanonicalName() + " ";
  }
}
