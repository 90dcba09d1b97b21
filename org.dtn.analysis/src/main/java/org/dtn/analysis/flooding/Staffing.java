package org.dtn.analysis.flooding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.automaton.Relevance;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Move;
import org.dtn.analysis.product.Path;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.search.PathSearch;
import org.dtn.analysis.search.Start;
import org.dtn.analysis.timing.Cue;
import org.dtn.analysis.timing.Plan;
import org.dtn.analysis.timing.Script;
import org.dtn.analysis.timing.Timed;
import org.dtn.analysis.timing.Timetable;
import org.dtn.analysis.witness.Team;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Constraint;

/**
 * Finds each member of a team its own way onto a rota. Its times are fractions, so the searches run
 * in a copy of the automaton in which the time unit is cut as fine as they need.
 */
final class Staffing {
  private static final long BEFORE_ARRIVAL = 0;
  private static final long ARRIVAL = 1;
  private static final long COMING = 2;
  private static final long GOING = 3;

  private final Post post;
  private final Rota rota;
  private final Meter meter;
  private final Rational scale;
  private final Automaton scaled;
  private final long start;
  private final long firstDuty;
  private final long duty;

  private Staffing(Post post, Rota rota, Rational firstDuty, Meter meter) {
    List<Rational> times = new ArrayList<>(rota.offsets());
    times.addAll(List.of(rota.duty(), firstDuty, Rational.of(post.slot(), 2)));
    this.post = post;
    this.rota = rota;
    this.meter = meter;
    this.scale =
        Script.commonPeriod(times.stream().map(time -> Rational.of(time.denominator())).toList());
    this.scaled = post.automaton().scaled(whole(Rational.of(1)));
    this.start = whole(Rational.of(post.slot(), 2));
    this.firstDuty = whole(firstDuty);
    this.duty = whole(rota.duty());
  }

  static Optional<Team> find(Post post, Rota rota, Meter meter) {
    // The first to arrive may have less time at the post than the loop gives, or must stay longer.
    Set<Rational> firstDuties = new LinkedHashSet<>(List.of(rota.duty()));
    firstDuties.add(Rational.of(post.firstStay().to() - post.slot(), 2));
    for (int freeRounds : new int[] {1, 3}) {
      for (Rational firstDuty : firstDuties) {
        Optional<Team> team = new Staffing(post, rota, firstDuty, meter).team(freeRounds);
        if (team.isPresent()) {
          return team;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Team> team(int freeRounds) {
    List<Script> members = new ArrayList<>();
    for (int member = 0; member < rota.width(); member++) {
      List<Duties.Shift> shifts = shifts(member, freeRounds);
      Optional<Script> script =
          PathSearch.find(
                  Copies.independent(scaled, 1),
                  new Duties(post, shifts, ready()),
                  Start.INITIAL,
                  meter)
              .flatMap(path -> Timetable.of(scaled, Plan.finite(path, Map.of()), meter))
              .map(timed -> script(timed, shifts));
      if (script.isEmpty()) {
        return Optional.empty();
      }
      members.add(script.get());
    }
    Cue arrival = new Cue(Rational.of(start), ARRIVAL, Move.passing(Team.deadline(post.slot())));
    members.add(Script.finite(List.of(), List.of(arrival), List.of()));
    Script all = Script.together(members, meter);
    List<Move> moves =
        Stream.concat(all.once().stream(), all.repeating().stream()).map(Cue::move).toList();
    Path path = new Path(all.initial(), moves, all.once().size());
    Plan plan = Plan.periodic(path, rota.period());
    return Timetable.of(post.automaton(), plan, meter)
        .map(feasible -> new Team(plan, path.firstSwitch()));
  }

  private List<Duties.Shift> shifts(int member, int freeRounds) {
    List<Duties.Shift> shifts =
        new ArrayList<>(List.of(new Duties.Shift(Duties.Kind.BEFORE_ARRIVAL, start)));
    long dutyEnd = start + firstDuty + member * duty;
    for (int round = 0; round < freeRounds; round++) {
      if (member > 0 || round > 0) {
        shifts.add(new Duties.Shift(Duties.Kind.FREE, dutyEnd - duty));
      }
      shifts.add(new Duties.Shift(Duties.Kind.ON_DUTY, dutyEnd));
      dutyEnd += rota.width() * duty;
    }
    shifts.add(new Duties.Shift(Duties.Kind.FREE, dutyEnd - duty));
    return shifts;
  }

  /** What the clocks must be at the start of a duty for the loop to go on from there. */
  private List<Constraint> ready() {
    List<Constraint> ready = new ArrayList<>();
    Relevance relevance = scaled.relevance();
    Map<Integer, Rational> onEntry = rota.clocksOnEntry();
    boolean diagonals = !relevance.diagonals(post.location()).isEmpty();
    onEntry.forEach(
        (clock, value) -> {
          if (diagonals || relevance.lower(post.location(), clock) != ClockLimits.NONE) {
            ready.add(Constraint.atLeast(clock, whole(value)));
          }
          if (diagonals || relevance.upper(post.location(), clock) != ClockLimits.NONE) {
            ready.add(Constraint.atMost(clock, whole(value)));
          }
        });
    for (Move move : rota.loop().moves()) {
      scaled.arcs().get(move.arc().id()).guard().stream()
          .filter(each -> each.left() == Clocks.ZERO && !onEntry.containsKey(each.right()))
          .forEach(ready::add);
    }
    return ready;
  }

  private Script script(Timed entry, List<Duties.Shift> shifts) {
    Path path = entry.plan().path();
    List<Cue> once = new ArrayList<>();
    int stage = 0;
    for (int index = 0; index < path.moves().size(); index++) {
      Move move = path.moves().get(index);
      Rational time = entry.times().get(index);
      if (!move.isStep()) {
        stage++;
        continue;
      }
      boolean justRelieved =
          stage > 0
              && shifts.get(stage - 1).kind() == Duties.Kind.ON_DUTY
              && time.equals(Rational.of(shifts.get(stage - 1).until()));
      long turn = stage == 0 ? BEFORE_ARRIVAL : justRelieved ? GOING : COMING;
      once.add(new Cue(time, turn, new Move(0, post.automaton().arcs().get(move.arc().id()))));
    }
    List<Cue> repeating = new ArrayList<>();
    for (int step = 0; step < rota.offsets().size(); step++) {
      Rational offset = rota.offsets().get(step);
      long turn = offset.equals(rota.duty()) ? GOING : COMING;
      repeating.add(
          new Cue(entry.lastTime().plus(offset.times(scale)), turn, rota.loop().moves().get(step)));
    }
    return new Script(
        path.initial(), once, repeating, entry.lastTime(), rota.period().times(scale), List.of());
  }

  private long whole(Rational time) {
    BigInteger value = time.times(scale).floor();
    if (value.bitLength() > 40) {
      throw new Exhausted("the times of a flooding loop are too large or too fine");
    }
    return value.longValue();
  }
}
