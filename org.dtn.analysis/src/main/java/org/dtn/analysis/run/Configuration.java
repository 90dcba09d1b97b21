package org.dtn.analysis.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;

/** The locations and clocks of all processes at one moment. A mutable cursor through a run. */
public final class Configuration {
  private final Network network;
  private final int[] locations;
  private final Rational[][] resetAt;
  private Rational time = Rational.ZERO;
  private int inUrgent;

  /** Built when first asked for, as most cursors decide no {@code sees}. */
  private Occupants occupants;

  private Configuration(Network network, List<Integer> initial) {
    this.network = network;
    locations = initial.stream().mapToInt(Integer::intValue).toArray();
    resetAt = new Rational[locations.length][network.clockCount()];
    for (int process = 0; process < locations.length; process++) {
      Arrays.fill(resetAt[process], Rational.ZERO);
      inUrgent += urgency(locations[process]);
    }
  }

  /** Processes in these locations, at time 0. */
  public static Configuration startingIn(Network network, List<Integer> locations) {
    return new Configuration(network, locations);
  }

  /** Where the run begins. */
  public static Configuration startOf(Network network, Run run) {
    return startingIn(network, run.initial());
  }

  /**
   * Where the run stands after its first {@code steps} steps, once time has reached {@code time}. A
   * repeat counts with all its rounds if its last step is among them, and otherwise with its first.
   */
  public static Configuration after(Network network, Run run, int steps, Rational time) {
    Configuration configuration = startOf(network, run);
    for (int index = 0; index < steps; index++) {
      configuration.apply(run, index);
    }
    configuration.waitUntil(time);
    return configuration;
  }

  /** Where a finite run ends, and where the first round of a loop does. */
  public static Configuration endOf(Network network, Run run) {
    return after(network, run, run.steps().size(), run.end());
  }

  /** Takes one step of a run, and after the last step of a repeat all its further rounds. */
  public void apply(Run run, int index) {
    apply(run.steps().get(index));
    if (!run.repeats().isEmpty()) {
      run.repeatEndingWith(index)
          .ifPresent(
              repeat ->
                  skip(
                      repeat.period().times(Rational.of(repeat.rounds() - 1)),
                      run.clocksResetIn(repeat.from(), repeat.to())));
    }
  }

  /** Moves on to the step's time and takes it, checking nothing. */
  public void apply(Run.Step step) {
    time = step.time();
    move(step.process(), step.to(), step.resets());
    for (Run.Receiver receiver : step.receivers()) {
      move(receiver.process(), receiver.to(), receiver.resets());
    }
  }

  /** Lets time pass, checking nothing. */
  public void waitUntil(Rational newTime) {
    time = newTime;
  }

  public Rational time() {
    return time;
  }

  public int processes() {
    return locations.length;
  }

  public List<Integer> locations() {
    return Arrays.stream(locations).boxed().toList();
  }

  public int location(int process) {
    return locations[process];
  }

  public Rational clock(int process, int clock) {
    return time.minus(resetAt[process][clock]);
  }

  /** Evaluates a condition of a property, whose process numbers are those of the run. */
  public boolean satisfies(Condition condition) {
    return satisfies(0, condition);
  }

  /** Evaluates a guard or an invariant for one process. */
  public boolean satisfies(int process, Condition condition) {
    return condition.evaluate(
        atom -> {
          if (atom instanceof Condition.In in) {
            return in.locations().contains(locations[process + in.process()]);
          }
          Condition.Compare compare = (Condition.Compare) atom;
          int sign = difference(process, compare).compareTo(Rational.of(compare.value()));
          return compare.relation().test(sign);
        });
  }

  /** The left side of a comparison. */
  Rational difference(int process, Condition.Compare compare) {
    return origin(process, compare.right()).minus(origin(process, compare.left()));
  }

  /** The time at which both sides are equal if nothing is reset; empty if time moves neither. */
  Optional<Rational> timeOfEquality(int process, Condition.Compare compare) {
    int growth =
        Boolean.compare(compare.right().equals(Clock.ZERO), compare.left().equals(Clock.ZERO));
    Rational gap = Rational.of(compare.value()).minus(difference(process, compare));
    return growth == 0 ? Optional.empty() : Optional.of(time.plus(gap.times(Rational.of(growth))));
  }

  Configuration copy() {
    Configuration copy = new Configuration(network, locations());
    Arrays.setAll(copy.resetAt, process -> resetAt[process].clone());
    copy.time = time;
    return copy;
  }

  /** Passes over whole rounds, after which the clocks that they reset read as they do now. */
  void skip(Rational duration, List<Clock> cyclic) {
    time = time.plus(duration);
    for (Clock clock : cyclic) {
      Rational[] row = resetAt[clock.process()];
      row[clock.index()] = row[clock.index()].plus(duration);
    }
  }

  /** The first process that is in an urgent location. */
  OptionalInt urgentProcess() {
    return inUrgent == 0
        ? OptionalInt.empty()
        : IntStream.range(0, locations.length)
            .filter(each -> urgency(locations[each]) > 0)
            .findFirst();
  }

  Occupants occupants() {
    if (occupants == null) {
      occupants = new Occupants(locations());
    }
    return occupants;
  }

  private void move(int process, int to, List<Integer> resets) {
    int from = locations[process];
    if (from != to) {
      locations[process] = to;
      inUrgent += urgency(to) - urgency(from);
      if (occupants != null) {
        occupants.move(process, from, to);
      }
    }
    for (int clock : resets) {
      resetAt[process][clock] = time;
    }
  }

  private int urgency(int location) {
    return network.locations().get(location).isUrgent() ? 1 : 0;
  }

  private Rational origin(int process, Clock clock) {
    if (clock.isLocal()) {
      return resetAt[process + clock.process()][clock.index()];
    }
    return clock.equals(Clock.TIME) ? Rational.ZERO : time;
  }
}
