package org.dtn.analysis.run;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;

/**
 * What the replayer needs to judge all rounds of a loop from a few. A clock that the loop resets
 * repeats its values; any other grows by one period a round, and matters only where it passes a
 * constant.
 */
final class Rounds {
  private final Network network;
  private final Run run;
  private final Run.Loop loop;
  private final Configuration now;
  private final Rational period;
  private final int[] locationsAtStart;
  private final Map<Clock, Rational> lastResets = new LinkedHashMap<>();
  private final List<Clock> cyclic;
  private final Region regionAtStart;
  private final TreeSet<BigInteger> critical = new TreeSet<>();
  private boolean unsettled;

  /** The configuration stands at the start of the loop. */
  Rounds(Network network, Run run, Configuration now) {
    this.network = network;
    this.run = run;
    this.loop = run.loop().orElseThrow();
    this.now = now;
    this.period = run.end().minus(loop.time());
    this.locationsAtStart = IntStream.range(0, run.processes()).map(now::location).toArray();
    for (Run.Step step : run.steps().subList(loop.step(), run.steps().size())) {
      if (step.process() >= 0 && step.process() < run.processes()) {
        step.resets()
            .forEach(clock -> lastResets.put(new Clock(step.process(), clock), step.time()));
      }
    }
    this.cyclic = List.copyOf(lastResets.keySet());
    this.regionAtStart = Region.of(now, cyclic);
  }

  /** Notes the rounds in which a condition that is being tested now may get another truth. */
  void note(int process, Condition condition) {
    condition.forEachAtom(
        atom -> {
          Condition.Compare compare = (Condition.Compare) atom;
          int growth = growth(process, compare.left()) - growth(process, compare.right());
          if (growth == 0) {
            return;
          }
          Rational gap = Rational.of(compare.value()).minus(now.difference(process, compare));
          Rational roundsLeft = gap.dividedBy(period.times(Rational.of(growth)));
          if (roundsLeft.signum() >= 0) {
            unsettled |=
                roundsLeft.signum() > 0
                    || compare.relation().test(0) != compare.relation().test(growth);
            BigInteger last = roundsLeft.floor().add(BigInteger.ONE);
            critical.add(last);
            critical.add(last.add(BigInteger.ONE));
          }
        });
  }

  /** Why the first round, just played, cannot be followed by another like it. */
  Optional<String> whyNotClosed() {
    for (int process = 0; process < run.processes(); process++) {
      if (now.location(process) != locationsAtStart[process]) {
        return Optional.of(
            "the loop does not close: process "
                + process
                + " starts it in "
                + network.locationName(locationsAtStart[process])
                + " and ends it in "
                + network.locationName(now.location(process)));
      }
    }
    if (loop.periodic()) {
      return Optional.empty();
    }
    // Equal regions repeat the same steps, and time can diverge as every bounded clock is reset.
    if (unsettled) {
      return Optional.of(
          "the loop tests a clock that it never resets against a constant still ahead");
    }
    return regionAtStart.equals(Region.of(now, cyclic))
        ? Optional.empty()
        : Optional.of("the clocks end the loop in another region than they start it in");
  }

  /** The rounds after the second, counted from 0, that stand for all the others. */
  SortedSet<BigInteger> critical() {
    return critical.tailSet(BigInteger.TWO);
  }

  /** Moves the configuration to the start of a round. */
  void jumpTo(BigInteger round) {
    Rational shift = period.times(Rational.of(round));
    now.waitUntil(loop.time().plus(shift));
    lastResets.forEach(
        (clock, time) ->
            now.setResetAt(clock.process(), clock.index(), time.plus(shift).minus(period)));
  }

  private int growth(int process, Clock clock) {
    return clock.isLocal() && !lastResets.containsKey(new Clock(process, clock.index())) ? 1 : 0;
  }
}
