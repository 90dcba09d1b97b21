package org.dtn.lang.ide.verification;

import com.google.common.collect.ConcurrentHashMultiset;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dtn.analysis.model.Network;

/**
 * The analysis of one document in the background. It follows the texts that have a network, and
 * keeps the answers, and the work under way, that an edit leaves valid. Safe to share between
 * threads.
 */
public final class Verification {
  /** Whether more results are to come. */
  public enum State {
    RUNNING,
    DONE,
    STOPPED
  }

  /** How long to wait for another thread's answer before looking for a cancellation. */
  static final Duration PATIENCE = Duration.ofMillis(20);

  /** Each question first gets this long, so that a hard one does not hold up the easy ones. */
  private static final Duration GLANCE = Duration.ofMillis(400);

  private final AtomicInteger stops = new AtomicInteger();
  private final Collection<AnalysisTask<?>> askedByCommands = ConcurrentHashMultiset.create();
  private volatile CompletableFuture<Void> pause = CompletableFuture.completedFuture(null);
  private volatile Runnable listener = () -> {};
  private volatile Optional<Results> results = Optional.empty();
  private volatile Round round;
  private volatile Duration timeout = GLANCE;

  /** Turns to the network of a new text. If it is another automaton, the time-out starts anew. */
  public Results follow(Network network, Duration firstTimeout) {
    Optional<Results> carried = results.flatMap(before -> before.carriedTo(network));
    if (carried.isEmpty()) {
      timeout = firstTimeout;
    }
    Results next = carried.orElseGet(() -> new Results(network));
    replaceResults(Optional.of(next));
    return next;
  }

  /**
   * Holds the rounds while a new text is read. They would compete for the processor, and most edits
   * make their work needless.
   */
  public <T> T whilePaused(Supplier<T> reading) {
    CompletableFuture<Void> own = new CompletableFuture<>();
    pause = own;
    try {
      return reading.get();
    } finally {
      own.complete(null);
    }
  }

  /** Ends all work, and lets go of the network. */
  public void forget() {
    replaceResults(Optional.empty());
  }

  private synchronized void replaceResults(Optional<Results> next) {
    round = null;
    Set<AnalysisTask<?>> dropped = new HashSet<>(results.map(Results::all).orElse(List.of()));
    next.ifPresent(kept -> kept.all().forEach(dropped::remove));
    dropped.forEach(AnalysisTask::withdraw);
    results = next;
  }

  public synchronized State state() {
    if (round != null || !askedByCommands.isEmpty()) {
      return State.RUNNING;
    }
    return results.map(Results::isAnswered).orElse(true) ? State.DONE : State.STOPPED;
  }

  /** Whether an open question will get its answer without the user's doing anything. */
  public boolean isPursuing(AnalysisTask<?> question) {
    return round != null || askedByCommands.contains(question);
  }

  /** The time that each question has. */
  public Duration timeout() {
    return timeout;
  }

  /** The listener hears of each new answer and state, on any thread. */
  public void onChange(Runnable newListener) {
    listener = newListener;
  }

  /** Replaces the round under way by one for the open questions, if there are any. */
  public synchronized Optional<Round> newRound() {
    round = results.filter(known -> !known.isAnswered()).map(Round::new).orElse(null);
    listener.run();
    return Optional.ofNullable(round);
  }

  /** A round that asks again all that is not settled. */
  public synchronized Optional<Round> retry(Duration newTimeout) {
    timeout = newTimeout;
    results.ifPresent(known -> known.all().forEach(AnalysisTask::forgetUnlessSettled));
    return newRound();
  }

  /** Ends the round and all inquiries, and says whether there were any. */
  public synchronized boolean stop() {
    boolean running = state() == State.RUNNING;
    stops.incrementAndGet();
    round = null;
    listener.run();
    return running;
  }

  /** For a command that needs answers now, whichever the round is working on. */
  public Inquiry inquire(Network network, BooleanSupplier cancelled, Consumer<String> progress) {
    BooleanSupplier stopped = stoppedFromNow();
    BooleanSupplier ended = () -> cancelled.getAsBoolean() || stopped.getAsBoolean();
    return new Inquiry(this, new Attempts(network, ended, progress));
  }

  <T> T whileAsking(AnalysisTask<T> question, Supplier<T> work) {
    askedByCommands.add(question);
    listener.run();
    try {
      return work.get();
    } finally {
      askedByCommands.remove(question);
      listener.run();
    }
  }

  private BooleanSupplier stoppedFromNow() {
    int before = stops.get();
    return () -> stops.get() != before;
  }

  private synchronized void finish(Round finished) {
    if (round == finished) {
      round = null;
      listener.run();
    }
  }

  /**
   * One pass over the open questions. When another round replaces it, it still finishes the
   * question at hand, unless that has been withdrawn.
   */
  public final class Round {
    private final Results questions;
    private final BooleanSupplier stopped = stoppedFromNow();

    private Round(Results questions) {
      this.questions = questions;
    }

    public String networkName() {
      return questions.network().name();
    }

    public void run(Consumer<String> progress) {
      Attempts attempts = new Attempts(questions.network(), this::isStoppedAfterPause, progress);
      try {
        if (timeout.compareTo(GLANCE) > 0) {
          questions.all().forEach(each -> ask(each, attempts, GLANCE, false));
        }
        while (round == this && !questions.isAnswered()) {
          questions.all().forEach(each -> insist(each, attempts));
        }
      } catch (CancellationException expected) {
        // The user has stopped the analysis.
      } finally {
        finish(this);
      }
    }

    private boolean isStoppedAfterPause() {
      pause.join();
      return stopped.getAsBoolean();
    }

    private void insist(AnalysisTask<?> question, Attempts attempts) {
      while (round == this && !question.isAnswered()) {
        ask(question, attempts, timeout, true);
      }
    }

    private void ask(AnalysisTask<?> question, Attempts attempts, Duration time, boolean last) {
      if (round == this && !question.isAnswered()) {
        question.attempt(attempts, time, last, last ? PATIENCE : Duration.ZERO);
        if (question.isAnswered()) {
          listener.run();
        }
      }
    }
  }
}
