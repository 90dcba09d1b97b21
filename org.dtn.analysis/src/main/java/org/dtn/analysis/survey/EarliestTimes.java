package org.dtn.analysis.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.AllSizes;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.check.Question;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.occupancy.EarliestSearch;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.occupancy.WindowSearch;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.witness.Team;

/**
 * The earliest time of each location: a lower bound from a search, and what shows it to be exact.
 */
public final class EarliestTimes {
  private static final long FIRST_EFFORT = 4_000_000;
  private static final long LEAST_EFFORT = 50_000;

  private final Knowledge knowledge;
  private final Occupancy occupancy;
  private final long[] slots;
  private final BitSet exact = new BitSet();

  public EarliestTimes(Knowledge knowledge) {
    this.knowledge = knowledge;
    this.occupancy = knowledge.occupancy();
    this.slots = new long[occupancy.plain().locations()];
  }

  /** If the budget ends this early, {@link #result} still gives true lower bounds. */
  public void compute(Meter meter) {
    EarliestSearch search = occupancy.earliestSearch();
    try {
      search.findAll(meter);
    } finally {
      read(search);
    }
    if (exact.cardinality() == slots.length) {
      return;
    }
    WindowSearch windows = occupancy.windows(false, meter);
    if (!windows.isFinished()
        && IntStream.range(0, slots.length)
            .anyMatch(each -> !exact.get(each) && !windows.isMet(each))) {
      occupancy.windows(true, meter);
    }
    tighten(occupancy.windows(false, meter), knowledge.cannotStopTime(meter));
    long effort = meter.generous(FIRST_EFFORT);
    for (int location = exact.nextClearBit(0);
        location < slots.length;
        location = exact.nextClearBit(location + 1)) {
      exact.set(location, isReached(location, effort, meter));
      // Locations behind one that could not be confirmed tend to fail too.
      effort = exact.get(location) ? effort : Math.max(LEAST_EFFORT, effort / 2);
    }
  }

  public PerLocation<Earliest> result(Optional<String> whyCutShort) {
    List<Earliest> values = new ArrayList<>(slots.length);
    for (int location = 0; location < slots.length; location++) {
      long slot = slots[location];
      values.add(
          slot == Stretch.ENDLESS
              ? Earliest.NEVER
              : new Earliest(OptionalLong.of(slot / 2), slot % 2 == 1, exact.get(location)));
    }
    String limitation =
        whyCutShort.orElse(
            "no run was found that gets there this early; the helpers that it needs may stop time");
    return new PerLocation<>(
        values,
        values.stream().allMatch(Earliest::exact) ? Optional.empty() : Optional.of(limitation));
  }

  /** A time is exact if every guard location met before it is persistent. */
  private void read(EarliestSearch search) {
    int firstFleeting =
        occupancy.guards().stream()
            .filter(guard -> search.isMet(guard) && !occupancy.plain().isPersistent(guard))
            .map(guard -> search.first(guard).rank())
            .min()
            .orElse(Integer.MAX_VALUE);
    for (int location = 0; location < slots.length; location++) {
      slots[location] = search.slot(location);
      exact.set(
          location,
          search.isMet(location)
              ? search.first(location).rank() <= firstFleeting
              : slots[location] == Stretch.ENDLESS);
    }
  }

  private void tighten(WindowSearch windows, boolean helpersAreHarmless) {
    for (int location = exact.nextClearBit(0);
        location < slots.length;
        location = exact.nextClearBit(location + 1)) {
      slots[location] = Math.max(slots[location], windows.times(location).firstSlot());
      exact.set(
          location,
          slots[location] == Stretch.ENDLESS || (helpersAreHarmless && windows.isMet(location)));
    }
  }

  private boolean isReached(int location, long effort, Meter meter) {
    Condition inTime =
        Clocks.toCondition(Team.deadline(slots[location]).get(0), clock -> Clock.TIME);
    Question question =
        Question.reaching(
            occupancy.network(), Condition.and(occupancy.network().at(location), inTime));
    return meter
        .search(effort, limited -> AllSizes.answer(knowledge, question, limited).witness())
        .isPresent();
  }
}
