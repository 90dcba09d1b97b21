package org.dtn.analysis.occupancy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.zone.Bound;
import org.dtn.analysis.zone.Constraint;
import org.dtn.analysis.zone.Dbm;

/**
 * The states of one process from which no path lets a whole time unit pass. Time can always go on
 * exactly when no such state is reachable, because whatever a path reaches is reachable too.
 */
public final class Standstill {
  private final Automaton automaton;
  private final Meter meter;
  private final int n;
  private final int stopwatch;
  private final Map<Integer, List<long[]>> able = new HashMap<>();
  private final Deque<Map.Entry<Integer, long[]>> pending = new ArrayDeque<>();

  private Standstill(Automaton automaton, Meter meter) {
    this.automaton = automaton;
    this.meter = meter;
    this.n = automaton.clocks() + 2;
    this.stopwatch = n - 1;
  }

  /** Those states by location, where there are any. The automaton must not mention global time. */
  public static Map<Integer, Condition> of(Automaton automaton, Meter meter) {
    return new Standstill(automaton, meter).compute();
  }

  /** The condition that a process is in one of some such states. */
  public static Condition anyOf(Network network, Map<Integer, Condition> states) {
    List<Condition> alternatives = new ArrayList<>();
    states.forEach(
        (location, clocks) -> alternatives.add(Condition.and(network.at(location), clocks)));
    return Condition.or(alternatives);
  }

  private Map<Integer, Condition> compute() {
    for (int location = 0; location < automaton.locations(); location++) {
      long[] zone = Dbm.universe(n);
      Dbm.constrain(zone, n, Constraint.atLeast(stopwatch, 1));
      offer(location, zone);
    }
    while (!pending.isEmpty()) {
      Map.Entry<Integer, long[]> next = pending.poll();
      for (Arc arc : automaton.incoming(next.getKey())) {
        if (!automaton.isPersistent(arc.source())) {
          stepBack(arc, next.getValue().clone());
        }
      }
    }
    Map<Integer, Condition> stuck = new TreeMap<>();
    for (int location = 0; location < automaton.locations(); location++) {
      long[] zone = Dbm.universe(n);
      Dbm.reset(zone, n, stopwatch);
      if (!automaton.isPersistent(location) && constrain(zone, automaton.invariant(location))) {
        List<long[]> rest = Dbm.subtractAll(zone, able.getOrDefault(location, List.of()), n, meter);
        if (!rest.isEmpty()) {
          stuck.put(location, Condition.or(rest.stream().map(this::toCondition).toList()));
        }
      }
    }
    return stuck;
  }

  private void stepBack(Arc arc, long[] zone) {
    for (int clock : arc.resets()) {
      if (!Dbm.constrain(zone, n, Constraint.atMost(place(clock), 0))) {
        return;
      }
      Dbm.free(zone, n, place(clock));
    }
    if (constrain(zone, arc.guard())) {
      offer(arc.source(), zone);
    }
  }

  private void offer(int location, long[] zone) {
    meter.tick();
    if (!constrain(zone, automaton.invariant(location))) {
      return;
    }
    Dbm.past(zone, n);
    constrain(zone, automaton.invariant(location));
    List<long[]> known = able.computeIfAbsent(location, key -> new ArrayList<>(2));
    if (known.stream().noneMatch(other -> Dbm.isIncluded(zone, other))) {
      known.removeIf(other -> Dbm.isIncluded(other, zone));
      known.add(zone);
      pending.add(Map.entry(location, zone));
    }
  }

  private boolean constrain(long[] zone, List<Constraint> constraints) {
    for (Constraint each : constraints) {
      if (!Dbm.constrain(zone, n, place(each.left()), place(each.right()), each.bound())) {
        return false;
      }
    }
    return true;
  }

  private Condition toCondition(long[] zone) {
    List<Condition> parts = new ArrayList<>();
    for (int i = 0; i < stopwatch; i++) {
      for (int j = 0; j < stopwatch; j++) {
        long bound = zone[i * n + j];
        boolean implied =
            i == 0
                ? bound == Bound.AT_MOST_ZERO
                : j > 0
                    && zone[i * n] != Bound.INFINITY
                    && bound >= Bound.add(zone[i * n], zone[j]);
        if (i != j && bound != Bound.INFINITY && !implied) {
          parts.add(Clocks.toCondition(new Constraint(i, j, bound), place -> Clock.of(place - 1)));
        }
      }
    }
    return Condition.and(parts);
  }

  private static int place(int clock) {
    return clock == Clocks.ZERO ? 0 : clock - Clocks.FIRST_LOCAL + 1;
  }
}
