package org.dtn.cli.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Usage;
import org.dtn.analysis.model.Network;

/**
 * The questions about one model. An {@link Analysis} keeps what its answers share, so an answer can
 * depend on the questions before it. Which questions share one is therefore decided by effort
 * alone, never by time or by the number of cores.
 *
 * <p>At first one analysis has all questions. Whenever it has spent several times as much on their
 * own searches as a new analysis would need to catch up, it gives the later half of those that wait
 * to a new one. A small model is thus never divided, and a division repeats little of the work.
 */
public final class Agenda {
  /** Less is not worth a second core, which the compiler of the JVM can use as well. */
  private static final long LEAST_EFFORT = 250_000;

  private static final long OWN_PER_REPEATED_EFFORT = 4;

  private final Network network;
  private final Workers workers;
  private final long rank;
  private final Optional<Duration> timeout;
  private final List<Item<?>> items = new ArrayList<>();
  private Optional<Item<?>> preliminary = Optional.empty();
  private Duration spentBeforeFirst = Duration.ZERO;

  private record Item<T>(Pending<T> answer, BiFunction<Analysis, Budget, T> question) {
    boolean settle(Workers.Turn turn, Analysis analysis, Budget budget) {
      return answer.settle(turn, () -> question.apply(analysis, budget));
    }
  }

  /** The questions take the ranks from this one on, and each has the whole timeout. */
  public Agenda(Network network, Workers workers, long rank, Optional<Duration> timeout) {
    this.network = network;
    this.workers = workers;
    this.rank = rank;
    this.timeout = timeout;
  }

  /** The question may be put more than once, on any thread. */
  public <T> Pending<T> ask(String name, BiFunction<Analysis, Budget, T> question) {
    Item<T> item = new Item<>(new Pending<>(name), question);
    items.add(item);
    return item.answer;
  }

  /** A question that comes before all others, and has up to half of the first one's time. */
  public <T> Pending<T> askFirst(String name, BiFunction<Analysis, Budget, T> question) {
    if (items.isEmpty()) {
      return ask(name, question);
    }
    Item<T> item = new Item<>(new Pending<>(name), question);
    preliminary = Optional.of(item);
    return item.answer;
  }

  /** Counts time that has passed already towards the timeout of the first question. */
  public void chargeFirstQuestion(Duration spent) {
    spentBeforeFirst = spent;
  }

  /** Sets to work, once all questions have been asked. */
  public void start() {
    if (!items.isEmpty()) {
      new Share(0, items.size()).submit();
    }
  }

  /** The questions between two indices. Done again, it takes the same course. */
  private final class Share {
    private final int from;
    private final int to;
    private int givenAwayFrom;

    Share(int from, int to) {
      this.from = from;
      this.to = to;
      this.givenAwayFrom = to;
    }

    void submit() {
      workers.submit(rank + from, turn -> new Sitting(this, turn).answerAll());
    }

    void giveAway(int first, int end) {
      if (first < givenAwayFrom) {
        givenAwayFrom = first;
        new Share(first, end).submit();
      }
    }
  }

  /** One analysis at work on a share. */
  private final class Sitting {
    private final Share share;
    private final Workers.Turn turn;
    private final Analysis analysis = Analysis.of(network);
    private int current;
    private int end;
    private long ownSinceDivision;
    private long effortToCatchUp = (long) network.locations().size() + network.edges().size();
    private Usage counted;

    Sitting(Share share, Workers.Turn turn) {
      this.share = share;
      this.turn = turn;
      this.end = share.to;
    }

    boolean answerAll() {
      for (current = share.from; current < end; current++) {
        Item<?> item = items.get(current);
        Budget budget =
            budget(item, timeout).withTimeSpent(current == 0 ? spentBeforeFirst : Duration.ZERO);
        if (current == 0 && preliminary.isPresent()) {
          Item<?> first = preliminary.get();
          if (!answer(first, budget(first, timeout.map(time -> time.dividedBy(2))))) {
            return false;
          }
        }
        if (!answer(item, budget)) {
          return false;
        }
      }
      return true;
    }

    private boolean answer(Item<?> item, Budget budget) {
      counted = new Usage(0, 0, 0, false);
      turn.holds(0);
      return item.settle(turn, analysis, budget);
    }

    private Budget budget(Item<?> item, Optional<Duration> time) {
      return time.map(Budget::of)
          .orElseGet(Budget::unlimited)
          .withCancellation(turn::mustStop)
          .withProgress(item.answer::report)
          .withUsage(this::count);
    }

    private void count(Usage usage) {
      if (usage.heapRanOut()) {
        turn.heapRanOut();
      }
      if (usage.bytes() != counted.bytes()) {
        turn.holds(usage.bytes());
      }
      ownSinceDivision += usage.ownEffort() - counted.ownEffort();
      effortToCatchUp += usage.keptEffort() - counted.keptEffort();
      counted = usage;
      int waiting = end - current - 1;
      long price = LEAST_EFFORT + OWN_PER_REPEATED_EFFORT * effortToCatchUp;
      // Work that is being stopped ends at a point that depends on time.
      if (waiting > 0 && ownSinceDivision >= price && !turn.mustStop()) {
        int first = end - (waiting + 1) / 2;
        share.giveAway(first, end);
        end = first;
        ownSinceDivision = 0;
      }
    }
  }
}
