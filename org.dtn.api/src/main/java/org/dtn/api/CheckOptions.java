package org.dtn.api;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.budget.Budget;

/** How to check a property. Immutable. */
public final class CheckOptions {
  /** As good as for ever, and short enough to count in nanoseconds. */
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final Optional<Duration> timeout;
  private final OptionalInt processes;

  private CheckOptions(Optional<Duration> timeout, OptionalInt processes) {
    this.timeout = timeout;
    this.processes = processes;
  }

  /** Networks of every size, without a time limit. */
  public static CheckOptions defaults() {
    return new CheckOptions(Optional.empty(), OptionalInt.empty());
  }

  /** Gives up after this long, which must be positive. */
  public CheckOptions withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive, not " + limit);
    }
    return new CheckOptions(Optional.of(limit.compareTo(CENTURY) > 0 ? CENTURY : limit), processes);
  }

  /** Checks the network of exactly this many processes, at least 1, instead of all sizes. */
  public CheckOptions withProcesses(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a network needs at least 1 process, not " + count);
    }
    return new CheckOptions(timeout, OptionalInt.of(count));
  }

  Budget budget() {
    return timeout.map(Budget::of).orElseGet(Budget::unlimited);
  }

  OptionalInt processes() {
    return processes;
  }
}
