package org.dtn.analysis.budget;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * Counts the work of one call against its budget. Searches that are only worth a try get a meter of
 * their own with a limit on effort, which unlike a limit on time gives the same answer everywhere.
 */
public final class Meter {
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;
  private static final long EFFORT_BETWEEN_LOOKS = 128;
  private static final long SECONDS_PER_EFFORT = 30;
  private static final double HEAP_SHARE = 0.6;

  private final Shared shared;
  private final long limit;

  private Meter(Shared shared, long limit) {
    this.shared = shared;
    this.limit = limit;
  }

  public static Meter of(Budget budget) {
    return new Meter(new Shared(budget), Long.MAX_VALUE);
  }

  /** Names the current work in reports of progress. */
  public void working(String activity) {
    shared.activity = activity;
  }

  /** Counts one state. */
  public void tick() {
    shared.states++;
    if (++shared.effort > limit || shared.effort >= shared.nextLook) {
      check();
    }
  }

  /** Counts effort between two states, in units of about one small zone. */
  public void spend(long effort) {
    shared.effort += effort;
  }

  /** Ends the work if the budget or this meter's limit is used up. */
  public void check() {
    flush();
    shared.nextLook = shared.effort + EFFORT_BETWEEN_LOOKS;
    Budget budget = shared.budget;
    if (budget.isCancelled()) {
      throw new Exhausted("the analysis was cancelled");
    }
    long elapsed = budget.elapsedNanos();
    if (budget.time().isPresent()
        && Duration.ofNanos(elapsed).compareTo(budget.time().get()) >= 0) {
      String seconds =
          BigDecimal.valueOf(budget.time().get().toMillis(), 3)
              .stripTrailingZeros()
              .toPlainString();
      throw new Exhausted("the time limit of " + seconds + " s ran out");
    }
    if (shared.effort > limit) {
      throw new Exhausted("the search reached its limit");
    }
    if (elapsed - shared.reportedAt >= NANOS_BETWEEN_REPORTS) {
      shared.reportedAt = elapsed;
      budget.report(shared.activity);
    }
  }

  /** Ends the work if one search holds this much and that is too much. */
  public void holding(long bytes) {
    if (bytes > shared.bytes) {
      throw Exhausted.memory();
    }
  }

  /** Hands the count so far to the budget. */
  public void flush() {
    shared.budget.addStates(shared.states - shared.flushed);
    shared.flushed = shared.states;
  }

  /** An effort for a last resort: the longer the user is willing to wait, the more. */
  public long generous(long effort) {
    long seconds = shared.budget.time().map(Duration::toSeconds).orElse(0L);
    return effort * Math.max(1, Math.min(1000, seconds / SECONDS_PER_EFFORT));
  }

  /** The result of some work, or nothing if it takes more than this effort. */
  public <T> Optional<T> attempt(long effort, Function<Meter, T> work) {
    try {
      return Optional.of(work.apply(new Meter(shared, Math.min(limit, shared.effort + effort))));
    } catch (Exhausted exhausted) {
      check();
      return Optional.empty();
    }
  }

  /** Like {@link #attempt}, for work that may find nothing. */
  public <T> Optional<T> search(long effort, Function<Meter, Optional<T>> work) {
    return attempt(effort, work).flatMap(found -> found);
  }

  private static final class Shared {
    private final Budget budget;
    private final long bytes;
    private String activity = "analysis";
    private long states;
    private long effort;
    private long nextLook;
    private long flushed;
    private long reportedAt;

    Shared(Budget budget) {
      this.budget = budget;
      this.bytes = Math.min(budget.bytes(), (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE));
    }
  }
}
