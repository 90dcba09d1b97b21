package org.dtn.analysis.run;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An exact fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);

  private static final Pattern TEXT = Pattern.compile("(-?[0-9]{1,200})(?:/([0-9]{1,200}))?");

  /** Most times are whole, and are kept in a long if no sum of two can overflow one. */
  private static final int SMALL_BITS = 61;

  private final long small;

  /** Both null exactly if the value is small. */
  private final BigInteger numerator;

  private final BigInteger denominator;

  private Rational(long small, BigInteger numerator, BigInteger denominator) {
    this.small = small;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return bits(value) <= SMALL_BITS
        ? new Rational(value, null, null)
        : new Rational(0, BigInteger.valueOf(value), BigInteger.ONE);
  }

  public static Rational of(BigInteger value) {
    return value.bitLength() <= SMALL_BITS
        ? of(value.longValue())
        : new Rational(0, value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("the denominator is zero");
    }
    BigInteger common = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return divisor.equals(denominator)
        ? of(numerator.divide(divisor))
        : new Rational(0, numerator.divide(divisor), denominator.divide(divisor));
  }

  /** Reads {@code 6} or {@code 5/2}, of up to 200 digits each; empty for anything else. */
  public static Optional<Rational> parse(String text) {
    Matcher matcher = TEXT.matcher(text);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    BigInteger below = matcher.group(2) == null ? BigInteger.ONE : new BigInteger(matcher.group(2));
    return below.signum() == 0
        ? Optional.empty()
        : Optional.of(of(new BigInteger(matcher.group(1)), below));
  }

  public BigInteger numerator() {
    return isSmall() ? BigInteger.valueOf(small) : numerator;
  }

  public BigInteger denominator() {
    return isSmall() ? BigInteger.ONE : denominator;
  }

  public Rational plus(Rational other) {
    return isSmall() && other.isSmall()
        ? of(small + other.small)
        : of(across(other).add(other.across(this)), denominator().multiply(other.denominator()));
  }

  public Rational minus(Rational other) {
    return isSmall() && other.isSmall()
        ? of(small - other.small)
        : of(
            across(other).subtract(other.across(this)),
            denominator().multiply(other.denominator()));
  }

  public Rational times(Rational other) {
    return isSmall() && other.isSmall() && bits(small) + bits(other.small) <= SMALL_BITS
        ? of(small * other.small)
        : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  public Rational dividedBy(Rational other) {
    return isSmall() && other.isSmall() && other.small != 0 && small % other.small == 0
        ? of(small / other.small)
        : of(across(other), other.across(this));
  }

  public BigInteger floor() {
    return isSmall()
        ? BigInteger.valueOf(small)
        : numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** What is left above {@link #floor()}. */
  public Rational fraction() {
    return isSmall() ? ZERO : of(numerator.mod(denominator), denominator);
  }

  public int signum() {
    return isSmall() ? Long.signum(small) : numerator.signum();
  }

  /** An approximation, for drawing. */
  public double toDouble() {
    return numerator().doubleValue() / denominator().doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return isSmall() && other.isSmall()
        ? Long.compare(small, other.small)
        : across(other).compareTo(other.across(this));
  }

  @Override
  public String toString() {
    return denominator().equals(BigInteger.ONE)
        ? numerator().toString()
        : numerator + "/" + denominator;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && small == that.small
        && Objects.equals(numerator, that.numerator)
        && Objects.equals(denominator, that.denominator);
  }

  @Override
  public int hashCode() {
    return isSmall() ? Long.hashCode(small) : 31 * numerator.hashCode() + denominator.hashCode();
  }

  private boolean isSmall() {
    return numerator == null;
  }

  /** The numerator over the product of both denominators. */
  private BigInteger across(Rational other) {
    return other.isSmall() ? numerator() : numerator().multiply(other.denominator);
  }

  /** As {@link BigInteger#bitLength()}. */
  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
  }
}
