package org.dtn.analysis.occupancy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.automaton.Opening;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.product.Acceleration;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Layout;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.product.Product;
import org.dtn.analysis.search.PathSearch;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.time.TimeSet;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Constraint;
import org.dtn.analysis.zone.Dbm;

/**
 * Windows for what is seen, where the sweep finds no repetition: a clock that drifts keeps the
 * states changing long after these have settled.
 *
 * <p>A guess is inductive if a process that may see others in the guessed times can itself be seen
 * only in those. The true windows are the least such sets, so they lie within it. The check is one
 * search of a summary, which leaps over the drift. A set that fails is opened from then on, and in
 * the end each set is cut after its last moment.
 */
final class InductiveWindows {
  /** A set that can be occupied this late is taken never to end. */
  private static final long HORIZON = 1L << 46;

  private static final int MOST_CUTS = 8;

  /** With more for one edge, the sweep is the quicker way. */
  private static final long MOST_OPENINGS = 256;

  private final Automaton plain;
  private final SeesIndex seesIndex;
  private final Map<LocationSet, TimeSet> times;
  private final Map<LocationSet, List<Opening>> openings = new HashMap<>();
  private Automaton summary;
  private long firstWidening;

  /** There must be a guess for each set that an edge sees. */
  InductiveWindows(Automaton plain, SeesIndex seesIndex, Map<LocationSet, TimeSet> guesses) {
    this.plain = plain;
    this.seesIndex = seesIndex;
    this.times = new LinkedHashMap<>(guesses);
    this.firstWidening = guesses.values().stream().anyMatch(TimeSet::widened) ? 0 : Stretch.ENDLESS;
  }

  /** Has at least the runs of every network, once the guesses are widened. */
  Automaton summary() {
    return summary;
  }

  TimeSet times(LocationSet set) {
    return times.get(set);
  }

  /** The slot up to which the guesses held. */
  long firstWidening() {
    return firstWidening;
  }

  InductiveWindows widenUntilInductive(Meter meter) {
    buildSummary(meter);
    // Exact times are only needed once a guess fails, and a long drift would overflow them.
    while (!firstOutside(0, meter).isEmpty()) {
      Map<LocationSet, Long> firstOutside = firstOutside(ClockLimits.EXACT, meter);
      firstOutside.forEach(
          (set, slot) ->
              times.put(
                  set, TimeSet.union(List.of(times.get(set), TimeSet.startingAt(slot)), meter)));
      firstWidening = firstOutside.values().stream().reduce(firstWidening, Math::min);
      buildSummary(meter);
    }
    return this;
  }

  /** The summary stays sound if this is cut short. */
  InductiveWindows cutEnds(Meter meter) {
    boolean changed = true;
    for (int cuts = 0; changed && cuts < MOST_CUTS; cuts++) {
      Product product = product(List.of(Constraint.atLeast(Clocks.TIME, HORIZON)));
      Map<LocationSet, Long> last = new HashMap<>();
      explore(
          product,
          meter,
          (set, zone) -> last.merge(set, stretchOf(zone, product.layout()).to(), Math::max));
      changed = false;
      for (Map.Entry<LocationSet, TimeSet> entry : times.entrySet()) {
        long slot = last.getOrDefault(entry.getKey(), -1L);
        if (slot < 2 * HORIZON && entry.getValue().reaching(slot + 1).isPresent()) {
          entry.setValue(entry.getValue().notAfter(slot, meter));
          changed = true;
        }
      }
      buildSummary(meter);
    }
    return this;
  }

  /**
   * For each set that can be occupied outside its guess, the first such slot, if it is before a
   * time.
   */
  private Map<LocationSet, Long> firstOutside(long exactUntil, Meter meter) {
    Set<Constraint> watched =
        new LinkedHashSet<>(List.of(Constraint.atMost(Clocks.TIME, exactUntil)));
    for (LocationSet set : times.keySet()) {
      openings
          .get(set)
          .forEach(opening -> opening.guard().forEach(each -> watched.add(each.negated())));
    }
    Product product = product(List.copyOf(watched));
    Layout layout = product.layout();
    int n = layout.size();
    Map<LocationSet, Long> first = new LinkedHashMap<>();
    explore(
        product,
        meter,
        (set, zone) -> {
          List<long[]> outside = new ArrayList<>();
          long[] whole = zone.clone();
          // The instant at which the phase wraps comes again with the phase at 0.
          if (summary.period() == 0
              || Dbm.constrain(
                  whole, n, layout.place(Constraint.lessThan(Clocks.PHASE, summary.period()), 0))) {
            List<long[]> open = new ArrayList<>();
            for (Opening opening : openings.get(set)) {
              long[] part = whole.clone();
              if (Dbm.constrain(part, n, layout.place(opening.guard(), 0))) {
                open.add(part);
              }
            }
            outside = Dbm.subtractAll(whole, open, n, meter);
          }
          outside.forEach(piece -> first.merge(set, stretchOf(piece, layout).from(), Math::min));
        });
    return first;
  }

  private Product product(List<Constraint> watched) {
    return Product.forPaths(Copies.independent(summary, 1), Monitor.watching(watched));
  }

  private void explore(Product product, Meter meter, BiConsumer<LocationSet, long[]> visitor) {
    PathSearch.explore(
        product,
        Acceleration.Mode.HULLS,
        meter,
        node ->
            seesIndex
                .setsWith(node.state().location(0))
                .forEach(set -> visitor.accept(set, node.zone())));
  }

  private void buildSummary(Meter meter) {
    long period = TimeSet.commonPeriod(times.values());
    times.values().stream()
        .filter(own -> own.period() > 0)
        .forEach(own -> requireFew(period / own.period()));
    times.forEach(
        (set, own) ->
            openings.put(set, Opening.during(own.repeatingWithin(period), period, meter)));
    summary = plain.opened(edge -> openings(plain.network().edges().get(edge).sees()), period / 2);
  }

  private List<Opening> openings(Condition sees) {
    if (sees instanceof Condition.In in) {
      return openings.get(in.locations());
    }
    if (!(sees instanceof Condition.And)) {
      return sees.operands().stream().flatMap(operand -> openings(operand).stream()).toList();
    }
    List<Opening> all = List.of(Opening.ALWAYS);
    for (Condition operand : sees.operands()) {
      List<Opening> own = openings(operand);
      requireFew((long) all.size() * own.size());
      all = all.stream().flatMap(one -> own.stream().map(one::and)).toList();
    }
    return all;
  }

  private static void requireFew(long openings) {
    if (openings > MOST_OPENINGS) {
      throw new Exhausted("the guessed windows have no short common period");
    }
  }

  private static Stretch stretchOf(long[] zone, Layout layout) {
    return Stretch.of(zone, layout.size(), layout.place(Clocks.TIME, 0));
  }
}
