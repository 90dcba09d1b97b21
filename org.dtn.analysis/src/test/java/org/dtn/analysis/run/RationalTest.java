package org.dtn.analysis.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Against fractions that are never reduced, on numbers around the size of a long. */
class RationalTest {
  private static final int[] BITS = {1, 3, 30, 31, 32, 60, 61, 62, 63, 64, 130};

  private final Random random = new Random(7);

  @Test
  void computesAsFractionsDo() {
    for (int round = 0; round < 20_000; round++) {
      BigInteger a = number();
      BigInteger b = denominator();
      BigInteger c = number();
      BigInteger d = denominator();
      Rational left = Rational.of(a, b);
      Rational right = Rational.of(c, d);
      assertIs(a.multiply(d).add(c.multiply(b)), b.multiply(d), left.plus(right));
      assertIs(a.multiply(d).subtract(c.multiply(b)), b.multiply(d), left.minus(right));
      assertIs(a.multiply(c), b.multiply(d), left.times(right));
      if (c.signum() != 0) {
        assertIs(a.multiply(d), b.multiply(c), left.dividedBy(right));
      }
      assertIs(a.mod(b), b, left.fraction());
      assertEquals(a.subtract(a.mod(b)).divide(b), left.floor());
      assertEquals(a.signum(), left.signum());
      assertEquals(a.multiply(d).compareTo(c.multiply(b)), left.compareTo(right));
    }
  }

  @Test
  void takesEveryLong() {
    for (long value :
        List.of(Long.MIN_VALUE, -1L << 61, (1L << 61) - 1, 1L << 61, Long.MAX_VALUE)) {
      BigInteger exact = BigInteger.valueOf(value);
      assertIs(exact.shiftLeft(1), BigInteger.ONE, Rational.of(value).plus(Rational.of(value)));
      assertIs(exact.negate(), BigInteger.ONE, Rational.of(value).dividedBy(Rational.of(-1)));
      assertIs(exact.negate(), BigInteger.ONE, Rational.of(value, -1));
    }
  }

  @Test
  void refusesToDivideByZero() {
    assertThrows(ArithmeticException.class, () -> Rational.of(1).dividedBy(Rational.ZERO));
  }

  /** Equal values must be equal objects, however they came about. */
  private static void assertIs(BigInteger numerator, BigInteger denominator, Rational actual) {
    assertEquals(
        numerator.multiply(actual.denominator()), actual.numerator().multiply(denominator));
    assertEquals(1, actual.denominator().signum());
    assertEquals(BigInteger.ONE, actual.numerator().gcd(actual.denominator()));
    Rational read = Rational.parse(actual.toString()).orElseThrow();
    assertEquals(read, actual);
    assertEquals(read.hashCode(), actual.hashCode());
  }

  private BigInteger number() {
    int bits = BITS[random.nextInt(BITS.length)];
    BigInteger size =
        random.nextBoolean()
            ? new BigInteger(bits, random)
            : BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
    return random.nextBoolean() ? size : size.negate();
  }

  private BigInteger denominator() {
    return random.nextInt(3) > 0 ? BigInteger.ONE : number().abs().max(BigInteger.ONE);
  }
}
