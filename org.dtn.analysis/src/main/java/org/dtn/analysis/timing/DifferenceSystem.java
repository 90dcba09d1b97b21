package org.dtn.analysis.timing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.run.Rational;

/**
 * Constraints {@code a - b < c + k * p + …} on moments, with multiples of some unknown periods. The
 * first of those is the unit. Gives the earliest solution, taking each strict bound as missed by an
 * infinitesimal that is fixed last.
 */
final class DifferenceSystem {
  static final int ORIGIN = 0;

  static final int UNIT = 0;
  private static final int TRIES_PER_PERIOD = 200;
  private static final long TINY = 1024;

  private final List<Difference> differences = new ArrayList<>();
  private final Meter meter;
  private int moments = 1;
  private int periods = 1;
  private boolean tinyNudges;
  private Rational[] limits;
  private Rational[] value;
  private long[] nudges;
  private Difference[] cause;

  private record Difference(
      int later, int earlier, Rational constant, Multiples multiples, boolean strict) {}

  record Solution(List<Rational> times, List<Rational> periods) {
    Rational unit() {
      return periods.get(UNIT);
    }
  }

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

  /** The number of a further unknown period. */
  int newPeriod() {
    return periods++;
  }

  /** Requires {@code later - earlier} to be below, or at most, a constant plus some periods. */
  void limit(int later, int earlier, Rational constant, Multiples multiples, boolean strict) {
    differences.add(new Difference(later, earlier, constant, multiples, strict));
  }

  /** The choice is for the unit. */
  Optional<Solution> solve(Range.Choice choice) {
    PeriodConstraints known = new PeriodConstraints(periods, meter);
    for (int tries = 0; tries < TRIES_PER_PERIOD * periods; tries++) {
      Optional<List<Rational>> chosen = known.solve(choice);
      if (chosen.isEmpty()) {
        break;
      }
      Optional<Difference> conflict = relax(chosen.get());
      if (conflict.isEmpty()) {
        return Optional.of(new Solution(times(), chosen.get()));
      }
      // Around a cycle the moments cancel, which leaves an inequality on the periods.
      known.require(conflict.get().multiples, conflict.get().constant, conflict.get().strict);
    }
    return Optional.empty();
  }

  /** Bellman and Ford's method, sweeping both ways. Returns the sum of a violated cycle. */
  private Optional<Difference> relax(List<Rational> chosen) {
    limits = new Rational[differences.size()];
    Arrays.setAll(
        limits,
        index -> differences.get(index).multiples.addedTo(differences.get(index).constant, chosen));
    value = new Rational[moments];
    Arrays.fill(value, Rational.ZERO);
    nudges = new long[moments];
    cause = new Difference[moments];
    for (boolean forward = true; ; forward = !forward) {
      meter.tick();
      boolean changed = false;
      for (int index = 0; index < differences.size(); index++) {
        changed |= push(forward ? index : differences.size() - 1 - index);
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

  private boolean push(int index) {
    Difference difference = differences.get(index);
    Rational limit = limits[index];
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
                  sum.multiples.plus(next.multiples),
                  sum.strict || next.strict);
        }
        return Optional.of(sum);
      }
    }
    return Optional.empty();
  }

  /** Replaces the infinitesimal by the largest 1/2^k that breaks no constraint. */
  private List<Rational> times() {
    BigInteger parts =
        BigInteger.valueOf(tinyNudges ? TINY * (Arrays.stream(nudges).max().orElse(0) + 1) : 1);
    for (int index = 0; index < limits.length; index++) {
      Difference difference = differences.get(index);
      long spread = nudges[difference.later] - nudges[difference.earlier];
      if (spread > 0) {
        Rational slack =
            limits[index].minus(value[difference.later]).plus(value[difference.earlier]);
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
              : value[moment].plus(Rational.of(BigInteger.valueOf(count), parts)));
    }
    return times;
  }
}
