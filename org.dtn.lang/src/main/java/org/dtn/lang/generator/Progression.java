package org.dtn.lang.generator;

import java.util.Arrays;
import java.util.Optional;
import org.dtn.lang.Limits;

/** Writes a list of integers as an expression in an index that counts through them. */
final class Progression {
  private static final int MAX_JUMPS = 64;

  private Progression() {}

  /** Such as {@code 2 * i + 1}, if the values lie on a line. The index starts at {@code from}. */
  static Optional<String> linear(long[] values, String index, long from) {
    long slope = values.length < 2 ? 0 : values[1] - values[0];
    for (int k = 2; k < values.length; k++) {
      if (values[k] - values[k - 1] != slope) {
        return Optional.empty();
      }
    }
    long offset = values[0] - slope * from;
    if (!fit(slope, offset, slope * from, slope * (from + values.length - 1))) {
      return Optional.empty();
    }
    if (slope == 0) {
      return Optional.of(Long.toString(offset));
    }
    return Optional.of((slope == 1 ? "" : slope + " * ") + index + plus(offset));
  }

  /** A sum with one term for each change of value, unless there are many. */
  static Optional<String> stepwise(long[] values, String index, long from) {
    StringBuilder sum = new StringBuilder().append(values[0]);
    int jumps = 0;
    for (int k = 1; k < values.length; k++) {
      long jump = values[k] - values[k - 1];
      long shift = values.length - k - from;
      if (jump != 0) {
        if (++jumps > MAX_JUMPS || !fit(jump, shift)) {
          return Optional.empty();
        }
        // The quotient is 0 before the k-th member, and 1 from there on.
        sum.append(plus(jump)).append(" * ((" + index + plus(shift) + ") / " + values.length + ")");
      }
    }
    return Optional.of(sum.toString());
  }

  private static String plus(long value) {
    return value == 0 ? "" : (value < 0 ? " - " : " + ") + Math.abs(value);
  }

  private static boolean fit(long... values) {
    return Arrays.stream(values).allMatch(value -> Math.abs(value) <= Limits.INTEGER);
  }
}
