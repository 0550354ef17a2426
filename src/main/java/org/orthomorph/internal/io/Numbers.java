package org.orthomorph.internal.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthomorph.model.Rational;

/** Reads numbers exactly, and refuses oversized ones before doing arithmetic on them. */
public final class Numbers {
  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d++) *+/ *+([+-]?\\d++)");
  private static final Pattern DECIMAL =
      Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eE]([+-]?\\d++))?");
  private static final int LONGEST_QUOTE = 40;

  private Numbers() {}

  /** Parses a number within the limits on a drawing. */
  public static Rational parse(String text) {
    return parse(text, InputLimits.DRAWING);
  }

  /**
   * Parses an integer, a decimal with an optional exponent, or {@code p/q}.
   *
   * @throws NumberFormatException with the cause; the caller adds the file and the place
   */
  public static Rational parse(String text, InputLimits limits) {
    String number = text.strip();
    // Room for a numerator, a denominator, their signs and an exponent.
    if (number.length() > 2 * limits.digits() + 16) {
      throw tooLong(number, limits);
    }
    int slash = number.indexOf('/');
    Rational value =
        slash >= 0 && FRACTION.matcher(number).matches()
            ? fraction(number, slash)
            : decimal(number, limits);
    if (!fits(value, limits)) {
      throw tooLong(number, limits);
    }
    return value;
  }

  /** Tells whether the numerator and the denominator are both within the limit on digits. */
  public static boolean fits(Rational value, InputLimits limits) {
    return fits(value.numerator(), limits.digits()) && fits(value.denominator(), limits.digits());
  }

  private static boolean fits(BigInteger value, int digits) {
    // 2^3 < 10, so the bit length settles all but huge numbers.
    return value.bitLength() < 3 * digits || value.abs().compareTo(BigInteger.TEN.pow(digits)) < 0;
  }

  private static Rational fraction(String number, int slash) {
    BigInteger denominator = new BigInteger(number.substring(slash + 1).strip());
    if (denominator.signum() == 0) {
      throw new NumberFormatException(quote(number) + " has a zero denominator");
    }
    return Rational.of(new BigInteger(number.substring(0, slash).strip()), denominator);
  }

  private static Rational decimal(String number, InputLimits limits) {
    Matcher decimal = DECIMAL.matcher(number);
    if (!decimal.matches()) {
      throw new NumberFormatException(
          quote(number) + " is not a number; write it like 3, -0.25, 1e6 or 7/2");
    }
    String exponent = decimal.group(2);
    if (exponent != null
        && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(limits.digits())) > 0) {
      throw new NumberFormatException(
          "the exponent of " + quote(number) + " is past the limit of " + limits.digits());
    }
    return Rational.of(new BigDecimal(number));
  }

  private static NumberFormatException tooLong(String number, InputLimits limits) {
    return new NumberFormatException(
        quote(number) + " is past the limit of " + limits.digits() + " digits");
  }

  /** Quotes a piece of input for a message, cut short if it is long. */
  public static String quote(String text) {
    return '"'
        + (text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...")
        + '"';
  }
}
