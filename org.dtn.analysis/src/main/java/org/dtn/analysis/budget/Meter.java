package org.dtn.analysis.budget;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;

/**
 * Counts the work of one call against its budget. Searches that are only worth a try get a meter of
 * their own with a limit on effort, which unlike a limit on time gives the same answer everywhere.
 */
public final class Meter {
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;
  private static final long EFFORT_BETWEEN_LOOKS = 128;
  private static final long SECONDS_PER_EFFORT = 30;

  private final Shared shared;
  private final long limit;

  /** Null outside {@link #interleaved}. */
  private final Interlude interlude;

  private Meter(Shared shared, long limit, Interlude interlude) {
    this.interlude = interlude;
    this.shared = shared;
    this.limit = limit;
  }

  public static Meter of(Budget budget) {
    return new Meter(new Shared(budget), Long.MAX_VALUE, null);
  }

  /** Names the current work in reports of progress. */
  public void working(String activity) {
    shared.turnTo(activity, false);
  }

  /**
   * Likewise for work whose result the analysis keeps for later questions. That lasts until other
   * work is named, or the enclosing {@link #attempt} ends.
   */
  public void preparing(String activity) {
    shared.turnTo(activity, true);
  }

  /** Counts one state. */
  public void tick() {
    shared.states++;
    if (++shared.effort >= shared.nextLook || effort() > limit) {
      check();
    }
  }

  /** Counts effort between two states, in units of about one small zone. */
  public void spend(long effort) {
    shared.effort += effort;
  }

  /** The effort so far, less what other work took in between. */
  public long effort() {
    return interlude == null ? shared.effort : shared.effort - interlude.taken;
  }

  /** Ends the work if the budget or this meter's limit is used up. */
  public void check() {
    if (interlude == null) {
      checkBudget();
    } else {
      interlude.offer();
    }
    if (effort() > limit) {
      throw new Exhausted("the search reached its limit");
    }
  }

  private void checkBudget() {
    flush();
    shared.nextLook = shared.effort + EFFORT_BETWEEN_LOOKS;
    Budget budget = shared.budget;
    if (budget.isCancelled()) {
      throw new Exhausted("the analysis was cancelled");
    }
    long elapsed = budget.elapsedNanos();
    if (budget.time().isPresent()
        && Duration.ofNanos(elapsed).compareTo(budget.time().get()) >= 0) {
      throw new Exhausted(
          "the time limit of " + Budget.inSeconds(budget.time().get()) + " ran out");
    }
    if (elapsed - shared.reportedAt >= NANOS_BETWEEN_REPORTS) {
      shared.reportedAt = elapsed;
      budget.report(shared.activity);
    }
  }

  /** Ends the work if one search holds this much and that is too much. */
  public void holding(long bytes) {
    shared.held = Math.max(shared.held, bytes);
    if (bytes > shared.bytes) {
      throw Exhausted.memory();
    }
  }

  /** Notes that the JVM has run out of memory, and gives the reason for the user. */
  public String heapRanOut() {
    shared.heapRanOut = true;
    return Exhausted.memory().getMessage();
  }

  /** Hands the count so far to the budget. */
  public void flush() {
    shared.budget.addStates(shared.states - shared.flushed);
    shared.flushed = shared.states;
    long kept = shared.keptEffort();
    shared.budget.report(new Usage(shared.effort - kept, kept, shared.held, shared.heapRanOut));
  }

  /** An effort for a last resort: the longer the user is willing to wait, the more. */
  public long generous(long effort) {
    long seconds = shared.budget.time().map(Duration::toSeconds).orElse(0L);
    return effort * Math.max(1, Math.min(1000, seconds / SECONDS_PER_EFFORT));
  }

  /** The result of some work, or nothing if it takes more than this effort. */
  public <T> Optional<T> attempt(long effort, Function<Meter, T> work) {
    String activity = shared.activity;
    boolean keeping = shared.keeping;
    try {
      return Optional.of(
          work.apply(new Meter(shared, Math.min(limit, effort() + effort), interlude)));
    } catch (Exhausted exhausted) {
      check();
      return Optional.empty();
    } finally {
      shared.turnTo(activity, keeping);
    }
  }

  /** Like {@link #attempt}, for work that may find nothing. */
  public <T> Optional<T> search(long effort, Function<Meter, Optional<T>> work) {
    return attempt(effort, work).flatMap(found -> found);
  }

  /**
   * Does some work that cannot be taken up again, and lets other work go on in between, on this
   * thread and on this meter. That gets the effort of the work so far, and returns whether to end
   * the work, which then throws {@link Exhausted}. It must not touch what the work is changing.
   */
  public <T> T interleaved(LongPredicate between, Function<Meter, T> work) {
    return work.apply(new Meter(shared, Long.MAX_VALUE, new Interlude(between)));
  }

  private final class Interlude {
    private final LongPredicate between;
    private final long start = shared.effort;
    private long taken;
    private boolean ended;

    Interlude(LongPredicate between) {
      this.between = between;
    }

    void offer() {
      check();
      long before = shared.effort;
      String activity = shared.activity;
      boolean keeping = shared.keeping;
      ended = ended || between.test(before - taken - start);
      shared.turnTo(activity, keeping);
      taken += shared.effort - before;
      if (ended) {
        throw new Exhausted("other work made the search needless");
      }
    }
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
    private long held;
    private boolean heapRanOut;
    private boolean keeping;
    private long keptBeforeActivity;
    private long effortBeforeActivity;

    Shared(Budget budget) {
      this.budget = budget;
      this.bytes = Math.min(budget.bytes(), Budget.mostMemory());
    }

    void turnTo(String newActivity, boolean keepsResult) {
      keptBeforeActivity = keptEffort();
      effortBeforeActivity = effort;
      activity = newActivity;
      keeping = keepsResult;
    }

    long keptEffort() {
      return keptBeforeActivity + (keeping ? effort - effortBeforeActivity : 0);
    }
  }
}
