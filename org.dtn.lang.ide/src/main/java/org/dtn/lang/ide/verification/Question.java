package org.dtn.lang.ide.verification;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;

/**
 * One question about a network, and its answer once there is one. Safe to share between threads.
 */
public final class Question<T> {
  private record Answer<T>(T value, boolean settled) {}

  private final String title;
  private final BiFunction<Analysis, Budget, T> method;
  private final BiPredicate<T, Boolean> isSettled;
  private final Function<String, T> unknown;
  private volatile Answer<T> answer;
  private volatile int epoch;

  /**
   * @param isSettled whether more time would add nothing to a value, given whether it came quickly
   * @param unknown the value that claims nothing, for a reason
   */
  Question(
      String title,
      BiFunction<Analysis, Budget, T> method,
      BiPredicate<T, Boolean> isSettled,
      Function<String, T> unknown) {
    this.title = title;
    this.method = method;
    this.isSettled = isSettled;
    this.unknown = unknown;
  }

  public Optional<T> answer() {
    return Optional.ofNullable(answer).map(Answer::value);
  }

  public boolean isSettled() {
    Answer<T> known = answer;
    return known != null && known.settled();
  }

  boolean isAnswered() {
    return answer != null;
  }

  /** Attempts that are under way can then leave nothing but a settled answer. */
  synchronized void forgetUnlessSettled() {
    epoch = epoch + 1;
    if (!isSettled()) {
      answer = null;
    }
  }

  /**
   * Tries to answer within a time, and ends early if another thread answers first.
   *
   * @param last whether to keep an answer that more time might improve
   */
  void attempt(Attempts attempts, Duration time, boolean last) {
    int startEpoch = epoch;
    long startNanos = System.nanoTime();
    T value;
    try {
      value = attempts.run(title, time, this::isSettled, method);
    } catch (Attempts.Failure failure) {
      keep(new Answer<>(unknown.apply(failure.getMessage()), false), startEpoch);
      return;
    }
    boolean quick = System.nanoTime() - startNanos < time.toNanos() / 4;
    Answer<T> found = new Answer<>(value, isSettled.test(value, quick));
    if (found.settled() || last) {
      keep(found, startEpoch);
    }
  }

  private synchronized void keep(Answer<T> found, int startEpoch) {
    if (!isSettled() && (found.settled() || epoch == startEpoch)) {
      answer = found;
    }
  }
}
