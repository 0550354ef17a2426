package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/**
 * Each contract of the trusted stub, tried on the real class in a property of the method's name.
 * The stub's value is read from the decimal digits into a {@link Decimal}, which does its
 * arithmetic without BigInteger.
 */
@PropertyDefaults(tries = 700)
class BigIntegerStubTest {
  static Arbitrary<BigInteger> smallAndHuge() {
    return Arbitraries.oneOf(
        Arbitraries.longs().between(-6, 6).map(BigInteger::valueOf),
        Arbitraries.longs().map(BigInteger::valueOf),
        Arbitraries.bigIntegers().between(BigInteger.TEN.pow(60).negate(), BigInteger.TEN.pow(60)));
  }

  @Provide
  Arbitrary<BigInteger> any() {
    return smallAndHuge();
  }

  @Provide
  Arbitrary<BigInteger> nonZero() {
    return smallAndHuge().filter(number -> value(number).sign() != 0);
  }

  @Example
  void everyMethodOfTheStubHasAProperty() throws IOException {
    List<String> stubbed =
        Pattern.compile("(\\w+)\\([^()]*\\);\n(?!\\s*@)")
            .matcher(Files.readString(Path.of("specs/stubs/java/math/BigInteger.java")))
            .results()
            .map(match -> match.group(1))
            .sorted()
            .toList();
    assertEquals(
        stubbed,
        Arrays.stream(getClass().getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(Property.class))
            .map(Method::getName)
            .sorted()
            .toList());
  }

  @Property(seed = "1")
  void valueOf(@ForAll long number) {
    assertEquals(Decimal.parse(Long.toString(number)), value(BigInteger.valueOf(number)));
  }

  @Property(seed = "1")
  void signum(@ForAll("any") BigInteger a) {
    assertEquals(value(a).sign(), a.signum());
  }

  @Property(seed = "1")
  void compareTo(@ForAll("any") BigInteger a, @ForAll("any") BigInteger b) {
    assertEquals(value(a).minus(value(b)).sign(), a.compareTo(b));
  }

  @Property(seed = "1")
  void negate(@ForAll("any") BigInteger a) {
    assertEquals(0, value(a).plus(value(a.negate())).sign());
  }

  @Property(seed = "1")
  void add(@ForAll("any") BigInteger a, @ForAll("any") BigInteger b) {
    assertEquals(value(a).plus(value(b)), value(a.add(b)));
  }

  @Property(seed = "1")
  void subtract(@ForAll("any") BigInteger a, @ForAll("any") BigInteger b) {
    assertEquals(value(a).minus(value(b)), value(a.subtract(b)));
  }

  @Property(seed = "1")
  void multiply(@ForAll("any") BigInteger a, @ForAll("any") BigInteger b) {
    assertEquals(value(a).times(value(b)), value(a.multiply(b)));
  }

  /** JML's division rounds towards zero: what remains is small and has the dividend's sign. */
  @Property(seed = "1")
  void divide(@ForAll("any") BigInteger a, @ForAll("nonZero") BigInteger b) {
    Decimal rest = value(a).minus(value(a.divide(b)).times(value(b)));
    assertTrue(rest.sign() == 0 || rest.sign() == value(a).sign());
    assertEquals(-1, rest.times(rest).minus(value(b).times(value(b))).sign());
  }

  @Property(seed = "1")
  void gcd(
      @ForAll("any") BigInteger first,
      @ForAll("nonZero") BigInteger second,
      @ForAll("nonZero") BigInteger common) {
    BigInteger a = first.multiply(common);
    BigInteger b = second.multiply(common);
    BigInteger divisor = a.gcd(b);
    BigInteger p = a.divide(divisor);
    BigInteger q = b.divide(divisor);
    assertEquals(1, value(divisor).sign());
    assertEquals(value(a), value(p).times(value(divisor)));
    assertEquals(value(b), value(q).times(value(divisor)));
    BigInteger x = p.modInverse(q.abs());
    BigInteger y = BigInteger.ONE.subtract(x.multiply(p)).divide(q);
    assertEquals(Decimal.parse("1"), value(x).times(value(p)).plus(value(y).times(value(q))));
  }

  private static Decimal value(BigInteger number) {
    return Decimal.parse(number.toString());
  }
}
