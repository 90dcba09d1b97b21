package org.dtn.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.dtn.analysis.zone.Bound;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Dbm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The operations on zones, over a pool of zones from seeded random runs. Those that change a zone
 * work on a copy, so their times include that of {@link #copy}.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class DbmBenchmark {
  private static final int POOL = 256;
  private static final int LARGEST_CONSTANT = 20;

  @Param({"2", "8", "24"})
  public int clocks;

  private final long[][] zones = new long[POOL][];
  private final long[][] delayed = new long[POOL][];
  private long[] scratch;
  private ClockLimits limits;
  private int size;
  private int turn;

  @Setup
  public void makeZones() {
    Random random = new Random(1);
    size = clocks + 1;
    scratch = Dbm.zero(size);
    limits = ClockLimits.none(size);
    for (int clock = 1; clock < size; clock++) {
      limits.raise(clock, random.nextInt(LARGEST_CONSTANT), random.nextInt(LARGEST_CONSTANT));
    }
    for (int i = 0; i < POOL; i++) {
      zones[i] = Dbm.zero(size);
      for (int step = 0; step < 2 * clocks; step++) {
        int clock = 1 + random.nextInt(clocks);
        Dbm.reset(zones[i], size, clock);
        Dbm.delay(zones[i], size);
        int least = random.nextInt(3);
        Dbm.constrain(zones[i], size, 0, clock, Bound.atMost(-least));
        Dbm.constrain(zones[i], size, clock, 0, Bound.atMost(least + 1 + random.nextInt(3)));
      }
      delayed[i] = zones[i].clone();
      Dbm.delay(delayed[i], size);
    }
  }

  private int next() {
    turn = (turn + 1) % POOL;
    return turn;
  }

  @Benchmark
  public long[] copy() {
    System.arraycopy(zones[next()], 0, scratch, 0, scratch.length);
    return scratch;
  }

  /** The bound always tightens the zone, and never empties it. */
  @Benchmark
  public boolean constrain() {
    long[] zone = copy();
    return Dbm.constrain(zone, size, 1, 0, Bound.lessThan(Bound.value(zone[size])));
  }

  @Benchmark
  public long[] resetAndDelay() {
    Dbm.reset(copy(), size, 1);
    Dbm.delay(scratch, size);
    return scratch;
  }

  @Benchmark
  public long[] extrapolate() {
    Dbm.extrapolate(copy(), size, limits);
    return scratch;
  }

  @Benchmark
  public boolean inclusionThatHolds() {
    int index = next();
    return Dbm.isIncluded(zones[index], delayed[index]);
  }

  @Benchmark
  public boolean inclusionOfUnrelatedZones() {
    return Dbm.isIncluded(zones[next()], delayed[next()]);
  }
}
