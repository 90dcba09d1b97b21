package org.dtn.analysis.product;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.zone.Bound;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Constraint;
import org.dtn.analysis.zone.Dbm;
import org.dtn.analysis.zone.ZoneSeries;

/**
 * Looks on the way to a node for a cycle that changes its zone by the same step each round. The
 * earlier nodes only suggest a cycle; what it does is then computed from the node's own zone. The
 * tries that fail are kept to a small share of the search.
 */
final class LeapFinder {
  static final long FEWEST_ROUNDS = 12;

  private static final int VISITS_BEFORE_LOOKING = 2;
  private static final int FREE_EFFORT = 256;
  private static final int NODES_PER_EFFORT = 4;

  /** Below this limit a leap saves few rounds, so the tries get a smaller share. */
  private static final long REWARDING_LIMIT = FEWEST_ROUNDS * FEWEST_ROUNDS;

  private static final int NODES_PER_EFFORT_BELOW = 64;
  private static final int ANCESTORS_PER_EFFORT = 16;
  private static final int NODES_BEFORE_PHASES = 256;
  private static final int FEW_STEPS = 10_000;
  private static final int NEAR_VISITS = 8;
  private static final int EFFORT_PER_INNER_LEAP = 64;
  private static final int MOST_INNER_LEAPS = 64;
  private static final int MOST_EARNED = 1024;

  private final Layout layout;
  private final Passed passed;
  private final boolean nesting;
  private final int n;
  private byte[] visitsOfCell = new byte[16];
  private long nodes;
  private long effort;

  /** Over the whole search, since a long wait also passes nodes with small limits. */
  private long largestSoFar;

  /** Present if the node that is being looked at is past it. */
  private OptionalLong lastTimeThatMatters = OptionalLong.empty();

  /**
   * What failed tries may still take: of short cycles, and of any. Leaps earn more for the first.
   */
  private long nearCredit = FREE_EFFORT;

  private long farCredit = FREE_EFFORT;

  /** Likewise for common rounds, which are looked for once the search has gone on for a while. */
  private long phaseCredit;

  private final Phases phases;

  /** A series cannot leap again, so only a search with hulls may have long waits inside a cycle. */
  LeapFinder(Layout layout, Passed passed, boolean nesting) {
    this.nesting = nesting;
    this.layout = layout;
    this.passed = passed;
    this.n = layout.size();
    this.phases = new Phases(n);
  }

  Optional<Leap> from(Node node, ClockLimits limits, Meter meter) {
    long limit = largestLimit(limits);
    largestSoFar = Math.max(largestSoFar, limit);
    boolean modest = largestSoFar >= FEWEST_ROUNDS && largestSoFar < REWARDING_LIMIT;
    if (++nodes % (modest ? NODES_PER_EFFORT_BELOW : NODES_PER_EFFORT) == 0) {
      nearCredit++;
      farCredit++;
      phaseCredit++;
    }
    if (!isRevisited(node.cell()) || limit < FEWEST_ROUNDS) {
      return Optional.empty();
    }
    boolean inPhase = !modest && nodes > NODES_BEFORE_PHASES && phases.note(node, limits);
    Optional<Leap> leap =
        inPhase && phaseCredit > 0 ? byPhase(node, limits, meter) : Optional.empty();
    return leap.isPresent() || nearCredit <= 0 ? leap : byZones(node, limits, meter);
  }

  private Optional<Leap> byPhase(Node node, ClockLimits limits, Meter meter) {
    int depth = Phases.hopsSinceSame(node);
    effort = 1L + Math.abs(depth) / ANCESTORS_PER_EFFORT;
    lastTimeThatMatters = lastTimeThatMatters(node);
    Optional<Leap> leap =
        depth > 0
            ? leapRound(node, depth, relevantPart(node.cell(), node.zone()), limits, meter)
            : Optional.empty();
    meter.spend(effort);
    phaseCredit -= leap.isPresent() ? 0 : effort;
    return leap;
  }

  private Optional<Leap> byZones(Node node, ClockLimits limits, Meter meter) {
    effort = 1;
    lastTimeThatMatters = lastTimeThatMatters(node);
    long nearEffort = 1;
    Optional<Leap> leap = Optional.empty();
    long[] zone = relevantPart(node.cell(), node.zone());
    boolean near = true;
    int depth = 0;
    int visits = 0;
    for (Node earlier = node.parent();
        earlier != null
            && leap.isEmpty()
            && (near || farCredit > 0)
            && effort < FREE_EFFORT + nodes / NODES_PER_EFFORT;
        earlier = earlier.parent()) {
      effort += ++depth % ANCESTORS_PER_EFFORT == 0 ? 1 : 0;
      if (earlier.cell().id() == node.cell().id() && earlier.zone() != null) {
        effort++;
        visits++;
        if (series(relevantPart(node.cell(), earlier.zone()), zone, limits).isPresent()) {
          leap = leapRound(node, depth, zone, limits, meter);
        }
      }
      nearEffort = near ? effort : nearEffort;
      near &= visits < NEAR_VISITS;
    }
    meter.spend(effort);
    if (leap.isPresent()) {
      nearCredit += Math.min(MOST_EARNED, leap.get().zones().size());
    } else {
      nearCredit -= nearEffort;
    }
    farCredit -= leap.isPresent() ? 0 : effort - nearEffort;
    return leap;
  }

  private OptionalLong lastTimeThatMatters(Node node) {
    if (!layout.has(Clocks.TIME)) {
      return OptionalLong.empty();
    }
    int time = layout.place(Clocks.TIME, 0);
    ClockLimits limits = node.state().limits();
    long last = limits.largest(time);
    return -Bound.value(node.zone()[time]) > last ? OptionalLong.of(last) : OptionalLong.empty();
  }

  /** Forgetting how late it is lets a slow drift go on for longer than zones can count. */
  private long[] relevantPart(Cell cell, long[] zone) {
    long[] part = cell.relevantPart(zone, n);
    if (lastTimeThatMatters.isPresent() && cell.sides().length == 0) {
      int time = layout.place(Clocks.TIME, 0);
      Dbm.free(part, n, time);
      Dbm.constrain(part, n, Constraint.moreThan(time, lastTimeThatMatters.getAsLong()));
    }
    return part;
  }

  private boolean isRevisited(Cell cell) {
    if (visitsOfCell.length <= cell.id()) {
      visitsOfCell = Arrays.copyOf(visitsOfCell, 2 * cell.id());
    }
    if (visitsOfCell[cell.id()] == VISITS_BEFORE_LOOKING) {
      return true;
    }
    visitsOfCell[cell.id()]++;
    return false;
  }

  private long largestLimit(ClockLimits limits) {
    long largest = 0;
    for (int clock = 1; clock < n; clock++) {
      largest =
          Math.max(largest, Math.max(awaited(limits.lower(clock)), awaited(limits.upper(clock))));
    }
    return largest;
  }

  /** Nothing waits for a clock that is only kept exact. */
  private static long awaited(long limit) {
    return limit < ClockLimits.EXACT ? limit : 0;
  }

  /** The series that two zones begin, as far as it brings anything new, if that is far enough. */
  private Optional<ZoneSeries> series(long[] first, long[] second, ClockLimits limits) {
    return ZoneSeries.of(first, second, n)
        .flatMap(pair -> pair.continued(FEWEST_ROUNDS))
        .map(all -> all.withoutNeedlessEnd(limits))
        .filter(useful -> useful.size() >= FEWEST_ROUNDS);
  }

  /** A cycle with leaps in it is tried with the fewest rounds of those, and then with the most. */
  private Optional<Leap> leapRound(
      Node node, int depth, long[] zone, ClockLimits limits, Meter meter) {
    List<Hop> hops = node.lastHops(depth);
    long leaps = hops.stream().filter(Hop::isLeap).count();
    if (leaps == 0) {
      return leap(node.cell(), zone, hops, limits);
    }
    effort += EFFORT_PER_INNER_LEAP * leaps;
    Function<Route, Optional<Leap>> along =
        route ->
            Optional.of(route.asRound())
                .filter(round -> nesting || round.stream().noneMatch(Hop.Rounds.class::isInstance))
                .flatMap(round -> leap(node.cell(), zone, round, limits));
    return leaps > MOST_INNER_LEAPS
        ? Optional.empty()
        : Route.shortest(hops, node.zone(), layout, meter)
            .flatMap(along)
            .or(() -> Route.longest(hops, node.zone(), layout, meter).flatMap(along));
  }

  private Optional<Leap> leap(Cell cell, long[] zone, List<Hop> round, ClockLimits limits) {
    long[] next = after(round, cell, zone);
    if (next == null || passed.covering(cell, next, limits) != null) {
      return Optional.empty();
    }
    // A short leap would hide the phase by which the common round is found.
    return series(zone, next, limits)
        .filter(zones -> leadsTo(2, zones, round, cell))
        .map(
            zones ->
                zones.range(0, zones.lastPassing(2, last -> leadsTo(last, zones, round, cell))))
        .filter(zones -> zones.size() >= FEWEST_ROUNDS)
        .filter(
            zones -> zones.size() > FEW_STEPS / round.size() || !phases.isShiftedBy(zones, limits))
        .map(zones -> new Leap(round, zones));
  }

  private boolean leadsTo(long member, ZoneSeries zones, List<Hop> round, Cell cell) {
    return Arrays.equals(after(round, cell, zones.get(member - 1)), zones.get(member));
  }

  /** Null if nothing is left. */
  private long[] after(List<Hop> round, Cell cell, long[] zone) {
    effort += round.size();
    long[] next = zone.clone();
    return Hop.follow(round, next, n, layout, true) ? relevantPart(cell, next) : null;
  }
}
