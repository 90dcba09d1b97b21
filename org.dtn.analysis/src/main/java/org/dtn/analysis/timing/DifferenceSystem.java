package org.dtn.analysis.timing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.run.Rational;

/**
 * Constraints {@code a - b < c + k * unit} on moments, where the unit is one unknown duration.
 * Gives the earliest solution, taking each strict bound as missed by an infinitesimal that is fixed
 * last.
 */
final class DifferenceSystem {
  static final int ORIGIN = 0;

  private static final int MOST_TRIES = 200;
  private static final long TINY = 1024;

  private final List<Difference> differences = new ArrayList<>();
  private final Meter meter;
  private int moments = 1;
  private boolean tinyNudges;
  private Rational[] value;
  private long[] nudges;
  private Difference[] cause;

  private record Difference(int later, int earlier, Rational constant, long units, boolean strict) {
    Rational limit(Rational unit) {
      return units == 0 ? constant : constant.plus(unit.times(Rational.of(units)));
    }
  }

  record Solution(List<Rational> times, Rational unit) {}

  DifferenceSystem(Meter meter) {
    this.meter = meter;
  }

  /**
   * Keeps all that the infinitesimal adds up to far below 1, so that a drift stays within a region.
   */
  void keepNudgesTiny() {
    tinyNudges = true;
  }

  int newMoment() {
    return moments++;
  }

  /** Requires {@code later - earlier} to be below, or at most, {@code constant + units * unit}. */
  void limit(int later, int earlier, Rational constant, long units, boolean strict) {
    differences.add(new Difference(later, earlier, constant, units, strict));
  }

  Optional<Solution> solve(Range.Choice choice) {
    Range range = Range.POSITIVE;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Optional<Rational> unit = choice.from(range);
      if (unit.isEmpty()) {
        break;
      }
      Optional<Difference> conflict = relax(unit.get());
      if (conflict.isEmpty()) {
        return Optional.of(new Solution(times(unit.get()), unit.get()));
      }
      // Around a cycle the moments cancel, which leaves 0 < constant + units * unit.
      Difference sum = conflict.get();
      if (sum.units == 0) {
        break;
      }
      Rational edge = sum.constant.dividedBy(Rational.of(-sum.units));
      range = sum.units > 0 ? range.above(edge, sum.strict) : range.below(edge, sum.strict);
    }
    return Optional.empty();
  }

  /** Bellman and Ford's method, sweeping both ways. Returns the sum of a violated cycle. */
  private Optional<Difference> relax(Rational unit) {
    value = new Rational[moments];
    Arrays.fill(value, Rational.ZERO);
    nudges = new long[moments];
    cause = new Difference[moments];
    for (boolean forward = true; ; forward = !forward) {
      meter.tick();
      boolean changed = false;
      for (int index = 0; index < differences.size(); index++) {
        changed |= push(differences.get(forward ? index : differences.size() - 1 - index), unit);
      }
      if (!changed) {
        return Optional.empty();
      }
      if (moments > 1000) {
        meter.check();
      }
      Optional<Difference> cycle = cycleOfCauses();
      if (cycle.isPresent()) {
        return cycle;
      }
    }
  }

  private boolean push(Difference difference, Rational unit) {
    Rational limit = difference.limit(unit);
    Rational least =
        limit.signum() == 0 ? value[difference.later] : value[difference.later].minus(limit);
    long leastNudges = nudges[difference.later] + (difference.strict ? 1 : 0);
    int order = least.compareTo(value[difference.earlier]);
    if (order < 0 || (order == 0 && leastNudges <= nudges[difference.earlier])) {
      return false;
    }
    value[difference.earlier] = least;
    nudges[difference.earlier] = leastNudges;
    cause[difference.earlier] = difference;
    return true;
  }

  private Optional<Difference> cycleOfCauses() {
    int[] visitor = new int[moments];
    for (int start = 0; start < moments; start++) {
      int moment = start;
      while (visitor[moment] == 0 && cause[moment] != null) {
        visitor[moment] = start + 1;
        moment = cause[moment].later;
      }
      if (visitor[moment] == start + 1) {
        Difference sum = cause[moment];
        while (sum.later != moment) {
          Difference next = cause[sum.later];
          sum =
              new Difference(
                  next.later,
                  moment,
                  sum.constant.plus(next.constant),
                  sum.units + next.units,
                  sum.strict || next.strict);
        }
        return Optional.of(sum);
      }
    }
    return Optional.empty();
  }

  /** Replaces the infinitesimal by the largest 1/2^k that breaks no constraint. */
  private List<Rational> times(Rational unit) {
    BigInteger parts =
        BigInteger.valueOf(tinyNudges ? TINY * (Arrays.stream(nudges).max().orElse(0) + 1) : 1);
    for (Difference difference : differences) {
      long spread = nudges[difference.later] - nudges[difference.earlier];
      if (spread > 0) {
        Rational slack =
            difference.limit(unit).minus(value[difference.later]).plus(value[difference.earlier]);
        Rational least = Rational.of(spread).dividedBy(slack);
        boolean enough = !difference.strict && least.fraction().signum() == 0;
        parts = parts.max(enough ? least.floor() : least.floor().add(BigInteger.ONE));
      }
    }
    // Times become the pins of other runs. Powers of two keep their denominators from multiplying.
    parts = BigInteger.ONE.shiftLeft(parts.subtract(BigInteger.ONE).bitLength());
    List<Rational> times = new ArrayList<>(moments);
    for (int moment = 0; moment < moments; moment++) {
      long count = nudges[moment];
      times.add(
          count == 0
              ? value[moment]
              : value[moment].plus(new Rational(BigInteger.valueOf(count), parts)));
    }
    return times;
  }
}
