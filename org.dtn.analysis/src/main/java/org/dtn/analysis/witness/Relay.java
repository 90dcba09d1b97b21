package org.dtn.analysis.witness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.occupancy.Support;
import org.dtn.analysis.occupancy.WindowSearch;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.timing.Cue;
import org.dtn.analysis.timing.Plan;
import org.dtn.analysis.timing.Script;
import org.dtn.analysis.timing.Timed;
import org.dtn.analysis.timing.Timetable;

/**
 * Completes a run of the summary with windows. Each time somebody must be seen and nobody is there,
 * a runner is sent along the way that first showed the window. What that runner must see was found
 * earlier still, so the sending ends.
 */
public final class Relay {
  private final Occupancy occupancy;
  private final WindowSearch windows;
  private final Meter meter;
  private final List<Runner> runners = new ArrayList<>();
  private final Map<Integer, List<Stay>> staysIn = new HashMap<>();
  private final Map<Integer, Script> teamScripts = new LinkedHashMap<>();
  private Teams teams;

  private record Stay(Runner runner, int steps) {}

  private Relay(Occupancy occupancy, WindowSearch windows, Meter meter) {
    this.occupancy = occupancy;
    this.windows = windows;
    this.meter = meter;
  }

  /** A run that ends at a time with process i at target i. */
  public static Optional<Run> gather(
      Occupancy occupancy,
      WindowSearch windows,
      List<Integer> targets,
      Rational time,
      Meter meter) {
    Relay relay = new Relay(occupancy, windows, meter);
    if (!targets.stream().allMatch(target -> relay.send(target, time))) {
      return Optional.empty();
    }
    List<Script> observed = relay.runners.stream().map(Runner::script).toList();
    return relay.finish(observed, targets.size(), Optional.of(time));
  }

  /**
   * A run in which the plan's processes come first. What they see in a loop must be one of
   * themselves, a persistent location, or one that a team floods.
   */
  public static Optional<Run> complete(Occupancy occupancy, Plan plan, Teams teams, Meter meter) {
    Relay relay = new Relay(occupancy, occupancy.windowSearch(), meter);
    relay.teams = teams;
    return Timetable.of(occupancy.plain(), plan, meter).flatMap(relay::complete);
  }

  /** For {@link Support}: what a loop may rely on, a process that stays before a team. */
  public static long costInLoop(
      int location, Occupancy occupancy, WindowSearch windows, Teams teams) {
    if (occupancy.plain().isPersistent(location)) {
      return windows.times(location).isEmpty() ? Support.IMPOSSIBLE : 0;
    }
    return teams.holds(location) ? 1 : Support.IMPOSSIBLE;
  }

  private Optional<Run> complete(Timed timed) {
    Script observed = timed.script(move -> Turns.OBSERVED);
    Set<Integer> lasting = seenInLoop(timed.plan());
    Rational until = timed.plan().isFinite() ? timed.lastTime() : observed.settled();
    List<Integer> flooded = new ArrayList<>();
    for (int location : lasting) {
      boolean persistent = occupancy.plain().isPersistent(location);
      Rational since =
          surelyBy(persistent ? windows.times(location).firstSlot() : teams.slot(location));
      until = since.compareTo(until) > 0 ? since : until;
      if (!persistent) {
        flooded.add(location);
      } else if (!send(location, since)) {
        return Optional.empty();
      }
    }
    Optional<Map<Integer, Script>> scripts = Crew.holding(flooded, teams, meter);
    scripts.ifPresent(teamScripts::putAll);
    int[] locations = observed.initial().stream().mapToInt(Integer::intValue).toArray();
    for (Cue cue : observed.until(until, meter)) {
      if (scripts.isEmpty() || !serve(cue, null, locations)) {
        return Optional.empty();
      }
      locations[cue.move().process()] = cue.move().arc().target();
    }
    return finish(
        List.of(observed), 0, timed.plan().isFinite() ? Optional.of(until) : Optional.empty());
  }

  private Set<Integer> seenInLoop(Plan plan) {
    Set<Integer> seen = new TreeSet<>();
    plan.path()
        .forEachStep(
            (index, move, locations) -> {
              if (index >= plan.loopStart()) {
                Condition sees = occupancy.plain().edge(move.arc()).sees();
                seen.addAll(
                    Support.beside(
                            locations,
                            move.process(),
                            sees,
                            each -> costInLoop(each, occupancy, windows, teams))
                        .locations());
              }
            });
    return seen;
  }

  /** The first so many runners are among the observed scripts; the others are helpers. */
  private Optional<Run> finish(List<Script> observed, int observedRunners, Optional<Rational> end) {
    for (int next = 0; next < runners.size(); next++) {
      Runner runner = runners.get(next);
      for (int step = 0; step < runner.steps(); step++) {
        if (!serve(runner.cue(step), runner, new int[0])) {
          return Optional.empty();
        }
      }
    }
    List<Script> all = new ArrayList<>(observed);
    all.addAll(teamScripts.values());
    Rational period = Script.commonPeriod(all.stream().map(Script::period).toList());
    for (Runner runner : runners.subList(observedRunners, runners.size())) {
      Optional<Script> script = runner.retired(occupancy.alone(), end, period, meter);
      if (script.isEmpty()) {
        return Optional.empty();
      }
      all.add(script.get());
      period = Script.commonPeriod(List.of(period, script.get().period()));
    }
    return end.isPresent()
        ? Optional.of(Assembly.finite(occupancy.network(), all, end.get(), meter))
        : Assembly.infinite(occupancy.network(), all, meter);
  }

  /** Makes sure that a step sees what it needs. The viewer is null for an observed process. */
  private boolean serve(Cue cue, Runner viewer, int[] observed) {
    Edge edge = occupancy.plain().edge(cue.move().arc());
    if (!edge.needsOthers()) {
      return true;
    }
    meter.tick();
    Support support =
        Support.beside(
            observed, cue.move().process(), edge.sees(), location -> cost(location, cue, viewer));
    for (int location : support.locations()) {
      Optional<Stay> stay = stay(location, cue, viewer);
      if (stay.isPresent()) {
        stay.get().runner.keepUntil(cue.time());
      } else if (!send(location, cue.time())) {
        return false;
      }
    }
    return support.exists();
  }

  private long cost(int location, Cue cue, Runner viewer) {
    if (teamScripts.containsKey(location)
        && surelyBy(teams.slot(location)).compareTo(cue.time()) <= 0) {
      return Support.FREE;
    }
    if (stay(location, cue, viewer).isPresent()) {
      return 0;
    }
    return windows
        .arrival(location, Stretch.slotOf(cue.time()), meter)
        .map(arrival -> arrival.node().rank() + 1L)
        .filter(cost -> cost <= cue.turn())
        .orElse(Support.IMPOSSIBLE);
  }

  private Optional<Stay> stay(int location, Cue cue, Runner viewer) {
    return staysIn.getOrDefault(location, List.of()).stream()
        .filter(stay -> !stay.runner.equals(viewer) && stay.runner.isThere(stay.steps, cue))
        .findFirst();
  }

  private boolean send(int target, Rational time) {
    Optional<Runner> sent =
        windows
            .arrival(target, Stretch.slotOf(time), meter)
            .flatMap(arrival -> Runner.sent(occupancy.plain(), arrival, time, meter));
    sent.ifPresent(
        runner -> {
          runners.add(runner);
          for (int steps = 0; steps <= runner.steps(); steps++) {
            meter.tick();
            staysIn
                .computeIfAbsent(runner.location(steps), key -> new ArrayList<>())
                .add(new Stay(runner, steps));
          }
        });
    return sent.isPresent();
  }

  /** A whole time by which something with this earliest slot has happened. */
  private static Rational surelyBy(long slot) {
    return Rational.of((slot + 1) / 2);
  }
}
