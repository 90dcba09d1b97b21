package org.dtn.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;

/**
 * A finite run that grows a step or a delay at a time, and can go back. Its steps pass the checks
 * of the replayer. What is not allowed is an {@link IllegalArgumentException} with a clause for the
 * user, and changes nothing.
 */
public final class Simulation {
  private final Network network;
  private final Semantics semantics;
  private final List<Integer> initial;
  private final List<Run.Step> steps;
  private final List<Run.Repeat> repeats;
  private Configuration now;
  private StepChecker checker;
  private SafetyWatch watch;

  private Simulation(Network network, Run run) {
    this.network = network;
    this.semantics = new Semantics(network);
    this.initial = run.initial();
    this.steps = new ArrayList<>(run.steps());
    this.repeats = new ArrayList<>(run.repeats());
    playAgain(run);
  }

  /** At time 0, with a process in each of these initial locations. */
  public static Simulation startingIn(Network network, List<Integer> locations) {
    return atEndOf(network, new Run(locations, List.of(), Rational.ZERO, Optional.empty()));
  }

  /** Takes over at the end of a run; of one that loops, after the first round. */
  public static Simulation atEndOf(Network network, Run run) {
    return within(network, run, run.steps().size(), run.end());
  }

  /** Takes over at the moment that {@link Configuration#after} describes. */
  public static Simulation within(Network network, Run run, int steps, Rational time) {
    Run prefix = RunResolver.prefix(run.initial(), run.steps(), run.repeats(), steps);
    Run finite = new Run(run.initial(), prefix.steps(), time, Optional.empty(), prefix.repeats());
    if (Replayer.replay(network, finite) instanceof Replay.Rejected rejected) {
      throw new IllegalArgumentException(rejected.reason());
    }
    return new Simulation(network, finite);
  }

  /** Takes over just after so many steps of a run, where each round of a repeat counts. */
  public static Simulation after(Network network, Run run, long length) {
    if (length < 0 || length > run.length()) {
      throw new IllegalArgumentException("the run has no step " + length);
    }
    List<Run.Step> steps = new ArrayList<>();
    List<Run.Repeat> repeats = new ArrayList<>();
    long left = length;
    for (int index = 0; left > 0; index++) {
      steps.add(run.steps().get(index));
      left--;
      if (run.repeatEndingWith(index).isPresent()) {
        Run.Repeat repeat = run.repeatEndingWith(index).get();
        int size = repeat.to() - repeat.from();
        long rounds = Math.min(repeat.rounds(), 1 + left / size);
        repeats.add(new Run.Repeat(repeat.from(), repeat.to(), rounds, repeat.period()));
        left -= (rounds - 1) * size;
        Rational shift = repeat.period().times(Rational.of(rounds));
        for (int next = repeat.from(); rounds < repeat.rounds() && left > 0; next++, left--) {
          Run.Step step = run.steps().get(next);
          steps.add(step.at(step.time().plus(shift)));
        }
      }
    }
    return atEndOf(network, RunResolver.prefix(run.initial(), steps, repeats, steps.size()));
  }

  /** The locations in which a process of a role can start. */
  public static List<Integer> startsOf(Network network, int role) {
    return network.initial().stream()
        .filter(location -> network.locations().get(location).role() == role)
        .filter(
            location ->
                Configuration.startingIn(network, List.of(location))
                    .satisfies(network.locations().get(location).invariant()))
        .toList();
  }

  public Network network() {
    return network;
  }

  /** The present, which the caller must not change. */
  public Configuration now() {
    return now;
  }

  /** All that has happened, ending now. */
  public Run run() {
    return new Run(initial, steps, now.time(), Optional.empty(), repeats);
  }

  /** What can happen next. It is good until this simulation moves. */
  public Outlook outlook() {
    return new Outlook(network, semantics, now);
  }

  /** The first breach so far of each safety property, in the order of the run. */
  public List<SafetyWatch.Breach> breaches() {
    return watch.breaches();
  }

  /** The safety properties that have too many choices of processes for all to be watched. */
  public List<String> partlyWatched() {
    return watch.partlyWatched();
  }

  public void waitUntil(Rational time) {
    if (time.compareTo(now.time()) < 0) {
      throw new IllegalArgumentException("it is time " + now.time() + " already");
    }
    Outlook outlook = outlook();
    if (!outlook.delays().contains(time)) {
      throw new IllegalArgumentException(outlook.whyNoLonger().orElseThrow());
    }
    watch.observe(now, steps.size(), time);
    now.waitUntil(time);
  }

  /**
   * Takes an edge now.
   *
   * @param receivers for an edge that sends, the edge of each process that receives
   */
  public void take(int process, int edge, Map<Integer, Integer> receivers) {
    Run.Step step = step(network, now.time(), process, edge, receivers);
    try {
      checker.take(step);
    } catch (ReplayFault fault) {
      throw new IllegalArgumentException(fault.getMessage(), fault);
    }
    steps.add(step);
    watch.observe(now, steps.size(), now.time());
  }

  static Run.Step step(
      Network network, Rational time, int process, int edge, Map<Integer, Integer> receivers) {
    List<Run.Receiver> moving = new ArrayList<>();
    new TreeMap<>(receivers)
        .forEach(
            (other, index) -> moving.add(Run.Receiver.along(network.edges().get(index), other)));
    Edge taken = network.edges().get(edge);
    int channel = taken.action().sends() ? taken.action().channel() : -1;
    return new Run.Step(
        time, process, taken.source(), taken.target(), taken.resets(), channel, moving);
  }

  /**
   * Undoes so many steps, each with the delay before it. A delay after the last step counts as one.
   * False if it is at the start already.
   */
  public boolean back(int count) {
    boolean waited = !untilLastStep().end().equals(now.time());
    boolean moves = waited || !steps.isEmpty();
    for (int left = waited ? count - 1 : count; left > 0 && !steps.isEmpty(); left--) {
      dropLastStep();
    }
    playAgain(untilLastStep());
    return moves;
  }

  private Run untilLastStep() {
    return RunResolver.prefix(initial, steps, repeats, steps.size());
  }

  /** The last round of a repeat is written out first. */
  private void dropLastStep() {
    if (!repeats.isEmpty() && repeats.get(repeats.size() - 1).to() == steps.size()) {
      Run.Repeat last = repeats.remove(repeats.size() - 1);
      if (last.rounds() > 1) {
        repeats.add(new Run.Repeat(last.from(), last.to(), last.rounds() - 1, last.period()));
        Rational shift = last.period().times(Rational.of(last.rounds() - 1));
        for (Run.Step step : List.copyOf(steps.subList(last.from(), last.to()))) {
          steps.add(step.at(step.time().plus(shift)));
        }
      }
    }
    steps.remove(steps.size() - 1);
  }

  private void playAgain(Run run) {
    now = Configuration.startOf(network, run);
    checker = new StepChecker(network, now, (process, condition) -> {});
    watch = new SafetyWatch(network, initial);
    for (int index = 0; index < run.steps().size(); index++) {
      watch.observe(now, index, run.steps().get(index).time());
      now.apply(run, index);
      run.repeatEndingWith(index)
          .filter(repeat -> repeat.rounds() > 1)
          .ifPresent(repeat -> watch.forgetFrom(repeat.from()));
    }
    watch.observe(now, steps.size(), run.end());
    now.waitUntil(run.end());
  }
}
