package org.dtn.analysis.budget;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The time, memory and attention that one call of the analysis may use. Its time counts from its
 * creation. Running out never throws: the answer is unknown, with the reason.
 */
public final class Budget {
  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final double HEAP_SHARE = 0.6;

  private final long startNanos;
  private final Optional<Duration> time;
  private final long bytes;
  private final BooleanSupplier cancelled;
  private final Consumer<Progress> progress;
  private final Consumer<Usage> usage;
  private final AtomicLong states = new AtomicLong();

  private Budget(
      long startNanos,
      Optional<Duration> time,
      long bytes,
      BooleanSupplier cancelled,
      Consumer<Progress> progress,
      Consumer<Usage> usage) {
    this.startNanos = startNanos;
    this.time = time;
    this.bytes = bytes;
    this.cancelled = cancelled;
    this.progress = progress;
    this.usage = usage;
  }

  /** No limit but the heap. Searches that might never end still stop at their own bounds. */
  public static Budget unlimited() {
    return new Budget(
        System.nanoTime(), Optional.empty(), UNLIMITED, () -> false, ignored -> {}, ignored -> {});
  }

  public static Budget of(Duration time) {
    return new Budget(
        System.nanoTime(), Optional.of(time), UNLIMITED, () -> false, ignored -> {}, ignored -> {});
  }

  /** Counts this much of the time as used already. */
  public Budget withTimeSpent(Duration spent) {
    return new Budget(startNanos - spent.toNanos(), time, bytes, cancelled, progress, usage);
  }

  /** Limits the zones that one search stores; most of the heap is the limit in any case. */
  public Budget withMemory(long maxBytes) {
    return new Budget(startNanos, time, maxBytes, cancelled, progress, usage);
  }

  /** The supplier is asked about every millisecond, on the analysing thread. */
  public Budget withCancellation(BooleanSupplier isCancelled) {
    return new Budget(startNanos, time, bytes, isCancelled, progress, usage);
  }

  /** The listener hears about ten times a second, on the analysing thread, while work goes on. */
  public Budget withProgress(Consumer<Progress> listener) {
    return new Budget(startNanos, time, bytes, cancelled, listener, usage);
  }

  /**
   * The listener hears on the analysing thread, at points that depend on the work alone, and once
   * more when the call ends.
   */
  public Budget withUsage(Consumer<Usage> listener) {
    return new Budget(startNanos, time, bytes, cancelled, progress, listener);
  }

  /** The most bytes that any search may hold: the rest of the heap is for all else. */
  public static long mostMemory() {
    return (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE);
  }

  /** A limit as the user gives it, such as "0.5 s". */
  public static String inSeconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** The symbolic states visited under this budget so far. */
  public long statesVisited() {
    return states.get();
  }

  Optional<Duration> time() {
    return time;
  }

  long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  long bytes() {
    return bytes;
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  void addStates(long count) {
    states.addAndGet(count);
  }

  void report(Usage used) {
    usage.accept(used);
  }

  void report(String activity) {
    progress.accept(new Progress(activity, states.get()));
  }
}
