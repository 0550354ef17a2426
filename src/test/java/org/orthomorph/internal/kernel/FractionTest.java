package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 1500)
class FractionTest {
  @Provide
  Arbitrary<BigInteger> integers() {
    return BigIntegerStubTest.smallAndHuge();
  }

  @Provide
  Arbitrary<BigInteger> nonZero() {
    return integers().filter(value -> value.signum() != 0);
  }

  @Provide
  Arbitrary<Fraction> fractions() {
    return Arbitraries.oneOf(
        integers().map(Fraction::whole),
        Combinators.combine(integers(), nonZero()).as(Fraction::quotient));
  }

  @Provide
  Arbitrary<Fraction> divisors() {
    return fractions().filter(fraction -> fraction.numerator.signum() != 0);
  }

  @Property(seed = "1")
  @Label("Fraction.Fraction meets its precondition")
  void anIntegerStandsOverOne(@ForAll("integers") BigInteger p) {
    assertIs(p, BigInteger.ONE, Fraction.whole(p));
  }

  @Property(seed = "1")
  @Label("Fraction.quotient meets its precondition")
  void quotient(@ForAll("integers") BigInteger p, @ForAll("nonZero") BigInteger q) {
    assertIs(p, q, Fraction.quotient(p, q));
  }

  @Property(seed = "1")
  @Label("Fraction.reduced meets its precondition")
  void aCommonFactorCancels(@ForAll("fractions") Fraction a, @ForAll("nonZero") BigInteger by) {
    assertSame(
        a, Fraction.reduced(a.numerator.multiply(by.abs()), a.denominator.multiply(by.abs())));
  }

  @Property(seed = "1")
  @Label("Fraction.plus meets its precondition")
  void sum(@ForAll("fractions") Fraction a, @ForAll("fractions") Fraction b) {
    assertIs(
        a.numerator.multiply(b.denominator).add(b.numerator.multiply(a.denominator)),
        a.denominator.multiply(b.denominator),
        a.plus(b));
  }

  @Property(seed = "1")
  @Label("Fraction.minus meets its precondition")
  void minusUndoesPlus(@ForAll("fractions") Fraction a, @ForAll("fractions") Fraction b) {
    assertSame(a, a.plus(b).minus(b));
  }

  @Property(seed = "1")
  @Label("Fraction.times meets its precondition")
  void product(@ForAll("fractions") Fraction a, @ForAll("fractions") Fraction b) {
    assertIs(a.numerator.multiply(b.numerator), a.denominator.multiply(b.denominator), a.times(b));
  }

  @Property(seed = "1")
  @Label("Fraction.over meets its precondition")
  void overUndoesTimes(@ForAll("fractions") Fraction a, @ForAll("divisors") Fraction b) {
    assertSame(a, a.times(b).over(b));
  }

  @Property(seed = "1")
  @Label("Fraction.compare meets its precondition")
  void orderIsTheSignOfTheDifference(
      @ForAll("fractions") Fraction a, @ForAll("fractions") Fraction b) {
    assertEquals(a.minus(b).numerator.signum(), a.compare(b));
  }

  private static void assertSame(Fraction expected, Fraction actual) {
    assertIs(expected.numerator, expected.denominator, actual);
  }

  private static void assertIs(BigInteger p, BigInteger q, Fraction actual) {
    assertEquals(p.multiply(actual.denominator), actual.numerator.multiply(q));
    assertEquals(BigInteger.ONE, actual.numerator.gcd(actual.denominator));
    assertTrue(actual.denominator.signum() > 0);
  }
}
