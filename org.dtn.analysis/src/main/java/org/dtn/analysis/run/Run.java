package org.dtn.analysis.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Sizes;

/**
 * A run of a concrete network, with absolute times. The observed processes come first. After the
 * last step time passes until {@code end}. Every index into its steps counts those stored here, so
 * the steps of a {@link Repeat} count once.
 *
 * @param initial the first location of each process
 * @param repeats ascending and disjoint, each wholly before the loop or wholly in it
 */
public record Run(
    List<Integer> initial,
    List<Step> steps,
    Rational end,
    Optional<Loop> loop,
    List<Repeat> repeats) {
  public Run {
    initial = List.copyOf(initial);
    steps = List.copyOf(steps);
    repeats = List.copyOf(repeats);
  }

  /** A run with all its steps written out. */
  public Run(List<Integer> initial, List<Step> steps, Rational end, Optional<Loop> loop) {
    this(initial, steps, end, loop, List.of());
  }

  /**
   * One process takes an edge between these locations that resets exactly these clocks.
   *
   * @param channel the one on which it sends; -1 if it does not
   * @param receivers the other processes that take an edge in the same step, in ascending order
   */
  public record Step(
      Rational time,
      int process,
      int from,
      int to,
      List<Integer> resets,
      int channel,
      List<Receiver> receivers) {
    public Step {
      resets = ascending(resets);
      receivers = List.copyOf(receivers);
    }

    /** A step that sends nothing. */
    public Step(Rational time, int process, int from, int to, List<Integer> resets) {
      this(time, process, from, to, resets, -1, List.of());
    }

    public boolean sends() {
      return channel >= 0;
    }

    public Step at(Rational newTime) {
      return new Step(newTime, process, from, to, resets, channel, receivers);
    }

    public Step by(int newProcess) {
      return new Step(time, newProcess, from, to, resets, channel, receivers);
    }

    /** The same step with other numbers for its processes, which must keep their order. */
    public Step renumbered(IntUnaryOperator number) {
      if (receivers.isEmpty()) {
        return by(number.applyAsInt(process));
      }
      List<Receiver> moved =
          receivers.stream()
              .map(
                  each ->
                      new Receiver(
                          number.applyAsInt(each.process), each.from, each.to, each.resets))
              .toList();
      return new Step(time, number.applyAsInt(process), from, to, resets, channel, moved);
    }

    /** Visits each clock that the step resets, those of the receivers included. */
    public void forEachReset(Consumer<Clock> action) {
      resets.forEach(clock -> action.accept(new Clock(process, clock)));
      for (Receiver receiver : receivers) {
        receiver.resets.forEach(clock -> action.accept(new Clock(receiver.process, clock)));
      }
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Step that
          && time.equals(that.time)
          && process == that.process
          && from == that.from
          && to == that.to
          && resets.equals(that.resets)
          && channel == that.channel
          && receivers.equals(that.receivers);
    }

    @Override
    public int hashCode() {
      return 31
              * (31
                      * (31 * (31 * (31 * (31 * time.hashCode() + process) + from) + to)
                          + resets.hashCode())
                  + channel)
          + receivers.hashCode();
    }
  }

  /** A process takes a {@code receive} edge between these locations with exactly these resets. */
  public record Receiver(int process, int from, int to, List<Integer> resets) {
    public Receiver {
      resets = ascending(resets);
    }

    public static Receiver along(Edge edge, int process) {
      return new Receiver(process, edge.source(), edge.target(), edge.resets());
    }
  }

  /**
   * The steps from index {@code from} up to {@code to}, exclusive, carry the times of their first
   * round, and happen {@code rounds} times in all, one every {@code period}.
   */
  public record Repeat(int from, int to, long rounds, Rational period) {}

  /**
   * The steps from index {@code step} on (there may be none) lie between {@code time} and the run's
   * end, and repeat for ever: with that exact period if {@code periodic}, otherwise with times that
   * shift a little each round.
   */
  public record Loop(int step, Rational time, boolean periodic) {}

  public int processes() {
    return initial.size();
  }

  /** The number of processes of each role. */
  public Sizes sizes(Network network) {
    List<Integer> counts = new ArrayList<>(Collections.nCopies(network.roles().size(), 0));
    for (int location : initial) {
      int role = network.locations().get(location).role();
      counts.set(role, counts.get(role) + 1);
    }
    return new Sizes(counts);
  }

  /** The number of steps once every repeat is written out, or the largest long if that is less. */
  public long length() {
    return lengthOfFirst(steps.size());
  }

  /** Likewise for the first so many stored steps. A repeat that they only begin adds nothing. */
  public long lengthOfFirst(int stored) {
    BigInteger length = BigInteger.valueOf(stored);
    for (Repeat repeat : repeats) {
      if (repeat.to <= stored) {
        length =
            length.add(
                BigInteger.valueOf(repeat.rounds - 1)
                    .multiply(BigInteger.valueOf((long) repeat.to - repeat.from)));
      }
    }
    return length.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** The same run without repeats. Ask for its {@link #length()} first: it must fit in memory. */
  public Run writtenOut() {
    if (repeats.isEmpty()) {
      return this;
    }
    List<Step> all = new ArrayList<>(Math.toIntExact(length()));
    int next = 0;
    for (Repeat repeat : repeats) {
      all.addAll(steps.subList(next, repeat.to));
      for (long round = 1; round < repeat.rounds; round++) {
        Rational shift = repeat.period.times(Rational.of(round));
        steps
            .subList(repeat.from, repeat.to)
            .forEach(step -> all.add(step.at(step.time.plus(shift))));
      }
      next = repeat.to;
    }
    all.addAll(steps.subList(next, steps.size()));
    return new Run(
        initial,
        all,
        end,
        loop.map(old -> new Loop((int) lengthOfFirst(old.step), old.time, old.periodic)));
  }

  /** The repeat whose last step has this index, if there is one. */
  public Optional<Repeat> repeatEndingWith(int step) {
    int found =
        Collections.binarySearch(
            repeats,
            new Repeat(step, step + 1, 1, Rational.ZERO),
            Comparator.comparingInt(Repeat::to));
    return found < 0 ? Optional.empty() : Optional.of(repeats.get(found));
  }

  /** The clocks of its processes that the steps between two indices reset. */
  public List<Clock> clocksResetIn(int from, int to) {
    Set<Clock> clocks = new LinkedHashSet<>();
    steps.subList(from, to).forEach(step -> step.forEachReset(clocks::add));
    clocks.removeIf(clock -> clock.process() < 0 || clock.process() >= processes());
    return List.copyOf(clocks);
  }

  private static List<Integer> ascending(List<Integer> clocks) {
    return List.copyOf(clocks.size() < 2 ? clocks : new TreeSet<>(clocks));
  }
}
