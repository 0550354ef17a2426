package org.orthomorph.internal.io;

/**
 * The stated limits on a file. Our writers keep to them too, so we can read whatever we write.
 *
 * @param bytes the size of the file
 * @param digits the decimal digits of a numerator or a denominator, and the size of an exponent
 */
public record InputLimits(long bytes, int digits) {
  /** The limits on a drawing in any format. */
  public static final InputLimits DRAWING = new InputLimits(256L << 20, 2_000);

  /**
   * The limits on a morph, which is read step by step. A key frame interpolates between input
   * coordinates, which multiplies their denominators, so its numbers need more room.
   */
  public static final InputLimits MORPH = new InputLimits(64L << 30, 20_000);

  /** How deep lists, objects and elements may nest, in every format. */
  public static final int NESTING = 200;

  /** Returns the cause to give for a file that is too large. */
  public String tooLarge() {
    String size = bytes + " bytes";
    if (bytes % (1L << 30) == 0) {
      size = (bytes >> 30) + " GiB";
    } else if (bytes % (1L << 20) == 0) {
      size = (bytes >> 20) + " MiB";
    }
    return "the file is larger than the limit of " + size;
  }

  /** Returns the cause to give for a file that nests too deeply. */
  public static String tooDeep() {
    return "the nesting is deeper than the limit of " + NESTING + " levels";
  }
}
