package org.dtn.lang.ide.verification;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dtn.analysis.model.Network;

/** The analysis of one revision's network in the background. Safe to share between threads. */
public final class Verification {
  /** Whether more results are to come. */
  public enum State {
    RUNNING,
    DONE,
    STOPPED
  }

  /** Each question first gets this long, so that a hard one does not hold up the easy ones. */
  private static final Duration GLANCE = Duration.ofMillis(400);

  private final Results results;
  private final BooleanSupplier outdated;
  private final AtomicInteger stops = new AtomicInteger();
  private volatile Runnable listener = () -> {};
  private volatile Round round = new Round(GLANCE);
  private volatile State state = State.RUNNING;

  /** All work ends once {@code outdated} is true. */
  public Verification(Network network, BooleanSupplier outdated) {
    results = new Results(network);
    this.outdated = outdated;
  }

  public Network network() {
    return results.network();
  }

  public Results results() {
    return results;
  }

  public State state() {
    return state;
  }

  public boolean isOutdated() {
    return outdated.getAsBoolean();
  }

  /** The time that each question has, or had, in the latest round. */
  public Duration timeout() {
    return round.timeout;
  }

  /** The listener hears of each new answer and state, on any thread. */
  public void onChange(Runnable newListener) {
    listener = newListener;
  }

  /** Replaces the round under way by one that asks again all that is not settled. */
  public synchronized Round newRound(Duration timeout) {
    round = new Round(timeout);
    results.all().forEach(Question::forgetUnlessSettled);
    if (state != State.RUNNING) {
      enter(State.RUNNING);
    }
    return round;
  }

  /** Ends the round and all inquiries, and says whether the round was still running. */
  public synchronized boolean stop() {
    stops.incrementAndGet();
    boolean running = state == State.RUNNING;
    if (running) {
      enter(State.STOPPED);
    }
    return running;
  }

  /** For a command that needs answers now, whichever the round is working on. */
  public Inquiry inquire(BooleanSupplier cancelled, Consumer<String> progress) {
    int stopsBefore = stops.get();
    BooleanSupplier ended =
        () -> cancelled.getAsBoolean() || isOutdated() || stops.get() != stopsBefore;
    return new Inquiry(new Attempts(network(), ended, progress), this::timeout, listener);
  }

  private synchronized void finish(Round finished) {
    if (!finished.isCancelled()) {
      enter(State.DONE);
    }
  }

  private void enter(State newState) {
    state = newState;
    listener.run();
  }

  /** One pass over the open questions, with one time-out. */
  public final class Round {
    private final Duration timeout;

    private Round(Duration timeout) {
      this.timeout = timeout;
    }

    public Verification verification() {
      return Verification.this;
    }

    public void run(Consumer<String> progress) {
      if (isCancelled()) {
        return;
      }
      Attempts attempts = new Attempts(network(), this::isCancelled, progress);
      try {
        if (timeout.compareTo(GLANCE) > 0) {
          askAll(attempts, GLANCE, false);
        }
        askAll(attempts, timeout, true);
        finish(this);
      } catch (CancellationException expected) {
        // Whoever cancelled the round has set the state.
      }
    }

    private void askAll(Attempts attempts, Duration time, boolean last) {
      for (Question<?> question : results.all()) {
        if (!question.isAnswered()) {
          question.attempt(attempts, time, last);
          if (question.isAnswered()) {
            listener.run();
          }
        }
      }
    }

    private boolean isCancelled() {
      return round != this || state != State.RUNNING || isOutdated();
    }
  }
}
