package org.dtn.analysis.zone;

import org.dtn.analysis.budget.Exhausted;

/**
 * An upper bound {@code < c} or {@code <= c} in one long, encoded so that tighter is smaller.
 *
 * <p>Stored zones and constants stay within {@link #LIMIT}. An entry of a canonical zone is a sum
 * of at most {@link Dbm#MAX_CLOCKS} such bounds, so one step from a stored zone cannot overflow.
 */
public final class Bound {
  public static final long INFINITY = Long.MAX_VALUE >> 1;
  public static final long AT_MOST_ZERO = 1;

  /** The largest magnitude of an encoded bound that may be stored. */
  public static final long LIMIT = 1L << 52;

  private Bound() {}

  public static long atMost(long value) {
    return checked(value) * 2 + 1;
  }

  public static long lessThan(long value) {
    return checked(value) * 2;
  }

  public static long value(long bound) {
    return bound >> 1;
  }

  public static boolean isStrict(long bound) {
    return (bound & 1) == 0;
  }

  /** The sum of two finite bounds. */
  public static long add(long first, long second) {
    return first + second - ((first | second) & 1);
  }

  /** The bound on {@code y - x} that holds exactly when this one on {@code x - y} does not. */
  public static long complement(long bound) {
    return 1 - bound;
  }

  static Exhausted overflow() {
    return new Exhausted("a time passed 2^51, the largest that zones hold exactly");
  }

  private static long checked(long value) {
    if (value > LIMIT / 2 || value < -LIMIT / 2) {
      throw overflow();
    }
    return value;
  }
}
