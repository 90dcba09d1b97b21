package org.dtn.analysis.witness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.product.Move;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Region;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.timing.Plan;
import org.dtn.analysis.timing.Schedule;
import org.dtn.analysis.timing.TimedMove;
import org.dtn.analysis.timing.TimedPath;
import org.dtn.analysis.timing.Timetable;

/** Turns the schedules of all processes into one run. The replayer has yet to accept it. */
public final class Assembly {
  private Assembly() {}

  /** The run of processes that need no help. */
  public static Optional<Run> of(Automaton automaton, Plan plan, Meter meter) {
    return Timetable.of(automaton, plan, meter)
        .flatMap(timed -> withHelpers(automaton.network(), timed, List.of(), meter));
  }

  static Optional<Run> withHelpers(
      Network network, TimedPath observed, Collection<Schedule> helpers, Meter meter) {
    List<Schedule> all = new ArrayList<>(List.of(observed.schedule(move -> InstantOrder.OBSERVED)));
    all.addAll(helpers);
    return observed.plan().isFinite()
        ? Optional.of(finite(network, all, observed.lastTime(), meter))
        : infinite(network, all, meter);
  }

  static Run finite(Network network, List<Schedule> schedules, Rational end, Meter meter) {
    Schedule all = Schedule.together(schedules, List.of(end), Schedule.Folding.AS_REPEATS, meter);
    return new Run(all.initial(), steps(network, all.once()), end, Optional.empty(), all.repeats());
  }

  public static Optional<Run> infinite(Network network, List<Schedule> schedules, Meter meter) {
    Optional<List<Rational>> marks =
        schedules.stream()
            .map(Schedule::marks)
            .filter(each -> !each.isEmpty())
            .min(Comparator.comparing(each -> each.get(each.size() - 1)));
    if (marks.isPresent()) {
      return closedByRegion(network, schedules, marks.get(), meter);
    }
    Schedule all = Schedule.together(schedules, Schedule.Folding.AS_REPEATS, meter);
    List<Run.Step> steps = steps(network, all.once());
    steps.addAll(steps(network, all.repeating()));
    Rational period = all.repeating().isEmpty() ? Rational.of(1) : all.period();
    Run.Loop loop = new Run.Loop(all.once().size(), all.settled(), true);
    return Optional.of(
        new Run(
            all.initial(), steps, all.settled().plus(period), Optional.of(loop), all.repeats()));
  }

  /** Without a period, looks for two ends of rounds at which the whole network is in one region. */
  private static Optional<Run> closedByRegion(
      Network network, List<Schedule> schedules, List<Rational> marks, Meter meter) {
    Rational settled = Schedule.settled(schedules);
    Schedule all = Schedule.together(schedules, marks, Schedule.Folding.AS_REPEATS, meter);
    List<Run.Step> steps = steps(network, all.once());
    Run unrolled = new Run(all.initial(), steps, all.settled(), Optional.empty(), all.repeats());
    int unsettled =
        (int) steps.stream().filter(step -> step.time().compareTo(settled) <= 0).count();
    List<Clock> cyclic = unrolled.clocksResetIn(unsettled, steps.size());
    Configuration now = Configuration.startOf(network, unrolled);
    Map<List<Object>, Run.Loop> seen = new HashMap<>();
    int taken = 0;
    for (Rational mark : marks) {
      while (taken < steps.size() && steps.get(taken).time().compareTo(mark) <= 0) {
        now.apply(unrolled, taken++);
      }
      now.waitUntil(mark);
      if (mark.compareTo(settled) >= 0) {

        Run.Loop loop =
            seen.put(
                List.of(now.locations(), Region.of(now, cyclic)), new Run.Loop(taken, mark, false));
        int size = taken;
        List<Run.Repeat> repeats =
            all.repeats().stream().filter(each -> each.to() <= size).toList();
        Run run =
            new Run(
                unrolled.initial(),
                steps.subList(0, size),
                mark,
                Optional.ofNullable(loop),
                repeats);
        if (loop != null && Replayer.replay(network, run) instanceof Replay.Accepted) {
          return Optional.of(run);
        }
      }
    }
    return Optional.empty();
  }

  private static List<Run.Step> steps(Network network, List<TimedMove> events) {
    List<Run.Step> steps = new ArrayList<>(events.size());
    for (TimedMove event : events) {
      Edge edge = network.edges().get(event.move().arc().edge());
      List<Run.Receiver> receivers = new ArrayList<>(0);
      for (Move response : event.move().responses()) {
        if (response.arc().hasEdge()) {
          Edge taken = network.edges().get(response.arc().edge());
          receivers.add(Run.Receiver.along(taken, response.process()));
        }
      }
      receivers.sort(Comparator.comparingInt(Run.Receiver::process));
      steps.add(
          new Run.Step(
              event.time(),
              event.move().process(),
              edge.source(),
              edge.target(),
              edge.resets(),
              edge.action().channel(),
              receivers));
    }
    return steps;
  }
}
