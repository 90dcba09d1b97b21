package org.dtn.analysis.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtn.analysis.budget.Exhausted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares zone operations with their definitions on a grid of valuations of two clocks. */
class ZoneTest {
  private static final int N = 3;

  /** Grid points per time unit: enough for the fractions of two clocks and of what they move to. */
  private static final int FINE = 6;

  private static final int LAST = 8 * FINE;
  private static final int COARSE = 2;

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void constrainingIntersectsAndKeepsTheZoneCanonical(int seed) {
    Random random = new Random(seed);
    long[] before = zone(random);
    long[] after = before.clone();
    Constraint constraint = constraint(random);
    boolean some = Dbm.constrain(after, N, constraint);
    forEachPoint(
        point ->
            assertEquals(
                holds(before, point) && holds(constraint, point), some && holds(after, point)));
    assertTrue(!some || isCanonical(after));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void delayPastResetAndFreeFollowTheirDefinitions(int seed) {
    long[] zone = zone(new Random(seed));
    long[] future = changed(zone, copy -> Dbm.delay(copy, N));
    long[] past = changed(zone, copy -> Dbm.past(copy, N));
    long[] reset = changed(zone, copy -> Dbm.reset(copy, N, 1));
    long[] free = changed(zone, copy -> Dbm.free(copy, N, 1));
    forEachPoint(
        point -> {
          boolean someX = exists(x -> holds(zone, new int[] {0, x, point[2]}));
          assertEquals(
              exists(delay -> holds(zone, new int[] {0, point[1] - delay, point[2] - delay})),
              holds(future, point));
          assertEquals(
              exists(delay -> holds(zone, new int[] {0, point[1] + delay, point[2] + delay})),
              holds(past, point));
          assertEquals(someX && point[1] == 0, holds(reset, point));
          assertEquals(someX, holds(free, point));
        });
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void subtractingLeavesEachOutsidePointInOnePiece(int seed) {
    Random random = new Random(seed);
    long[] zone = zone(random);
    long[] removed = zone(random);
    List<long[]> pieces = Dbm.subtract(zone, removed, N);
    forEachPoint(
        point ->
            assertEquals(
                holds(zone, point) && !holds(removed, point) ? 1 : 0,
                pieces.stream().filter(piece -> holds(piece, point)).count()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDemandIsMetExactlyWhenEveryPointIsSimulated(int seed) {
    Random random = new Random(seed);
    long[] small = zone(random);
    long[] large = zone(random);
    ClockLimits limits = limits(random);
    List<int[]> unmatched = new ArrayList<>();
    forEachPoint(
        point -> {
          if (holds(small, point)
              && !exists(
                  x ->
                      simulates(x, point[1], 1, limits)
                          && exists(
                              y ->
                                  simulates(y, point[2], 2, limits)
                                      && holds(large, new int[] {0, x, y})))) {
            unmatched.add(point);
          }
        });
    assertEquals(unmatched.isEmpty(), new Demand(N).of(small, limits).isMetBy(large));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void extrapolationAddsOnlySimulatedPoints(int seed) {
    Random random = new Random(seed);
    long[] zone = zone(random);
    ClockLimits limits = limits(random);
    long[] wide = changed(zone, copy -> Dbm.extrapolate(copy, N, limits));
    assertTrue(Dbm.isIncluded(zone, wide));
    assertTrue(new Demand(N).of(wide, limits).isMetBy(zone));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, -1})
  void theIndexFindsWhatAScanFinds(int drift) {
    Random random = new Random(1);
    ClockLimits limits = ClockLimits.none(N).with(1, 9000, 9000).with(2, 9000, 9000);
    ZoneIndex<Zoned> index = new ZoneIndex<>(N, limits);
    List<Zoned> members = new ArrayList<>();
    for (int round = 0; round < 4000; round++) {
      long[] zone = Dbm.universe(N);
      for (int clock = 1; clock < N; clock++) {
        int low = 4000 + drift * round / 4 + random.nextInt(drift == 0 ? 150 : 20);
        Dbm.constrain(
            zone,
            N,
            new Constraint[] {
              Constraint.atLeast(clock, low), Constraint.atMost(clock, low + random.nextInt(12))
            });
      }
      Demand demand = new Demand(N).of(zone, limits);
      assertEquals(
          members.stream().anyMatch(member -> demand.isMetBy(member.zone())),
          index.find(demand, null) != null);
      Zoned added = () -> zone;
      index.add(added);
      if (index.find(demand, added) != null && random.nextBoolean()) {
        index.discard(added);
      } else {
        members.add(added);
      }
    }
  }

  @Test
  void aBoundTooLargeToAddSafelyIsRefused() {
    long[] zone = Dbm.zero(N);
    for (int clock : new int[] {1, 1, 1}) {
      Dbm.delay(zone, N);
      Dbm.constrain(zone, N, Constraint.atLeast(clock, Bound.LIMIT / 4));
      Dbm.reset(zone, N, clock);
    }
    assertThrows(Exhausted.class, () -> Dbm.stored(zone));
    assertThrows(Exhausted.class, () -> Bound.atMost(Long.MAX_VALUE / 2));
  }

  private static boolean simulates(int value, int simulated, int clock, ClockLimits limits) {
    return value == simulated
        || (value < simulated
            ? value > limits.lower(clock) * FINE
            : simulated > limits.upper(clock) * FINE);
  }

  private static long[] zone(Random random) {
    long[] zone = Dbm.universe(N);
    for (int count = random.nextInt(6); count > 0; count--) {
      long[] narrower = zone.clone();
      zone = Dbm.constrain(narrower, N, constraint(random)) ? narrower : zone;
    }
    return zone;
  }

  private static Constraint constraint(Random random) {
    int left = random.nextInt(N);
    return new Constraint(left, (left + 1 + random.nextInt(N - 1)) % N, random.nextInt(14) - 6);
  }

  private static ClockLimits limits(Random random) {
    return ClockLimits.none(N)
        .with(1, random.nextInt(5) - 1, random.nextInt(5) - 1)
        .with(2, random.nextInt(5) - 1, random.nextInt(5) - 1);
  }

  private static long[] changed(long[] zone, Consumer<long[]> change) {
    long[] copy = zone.clone();
    change.accept(copy);
    assertTrue(isCanonical(copy));
    return copy;
  }

  private static boolean isCanonical(long[] zone) {
    return IntStream.range(0, N * N * N)
        .allMatch(
            index -> {
              long first = zone[index / N];
              long second = zone[index % (N * N)];
              return first == Bound.INFINITY
                  || second == Bound.INFINITY
                  || zone[index / (N * N) * N + index % N] <= Bound.add(first, second);
            });
  }

  private static boolean holds(long[] zone, int[] point) {
    for (int entry = 0; entry < zone.length; entry++) {
      if (zone[entry] != Bound.INFINITY
          && !holds(new Constraint(entry / N, entry % N, zone[entry]), point)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Constraint constraint, int[] point) {
    long room =
        Bound.value(constraint.bound()) * FINE
            - point[constraint.left()]
            + point[constraint.right()];
    return Bound.isStrict(constraint.bound()) ? room > 0 : room >= 0;
  }

  private static boolean exists(IntPredicate test) {
    return IntStream.rangeClosed(0, 2 * LAST).anyMatch(test);
  }

  private static void forEachPoint(Consumer<int[]> action) {
    for (int x = 0; x <= LAST; x += COARSE) {
      for (int y = 0; y <= LAST; y += COARSE) {
        action.accept(new int[] {0, x, y});
      }
    }
  }
}
