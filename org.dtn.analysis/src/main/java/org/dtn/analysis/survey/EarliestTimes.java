package org.dtn.analysis.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.FirstVisit;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.occupancy.EarliestSearch;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.occupancy.WindowSearch;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.time.Stretch;

/**
 * The earliest time of each declared location: a lower bound from a search, and what shows it to be
 * exact.
 */
public final class EarliestTimes {
  private static final long FIRST_EFFORT = 4_000_000;
  private static final long FIRST_EFFORT_IF_EXTENDED = 400_000;
  private static final long LEAST_EFFORT = 50_000;

  private final Knowledge knowledge;
  private final Occupancy occupancy;
  private final List<List<Integer>> unfoldings;

  /** These two are about locations with their values. */
  private final long[] slots;

  private final BitSet exact = new BitSet();

  /** For the declared locations whose time the summaries leave open. */
  private final Map<Integer, FirstVisit> visits = new HashMap<>();

  public EarliestTimes(Knowledge knowledge) {
    this.knowledge = knowledge;
    this.occupancy = knowledge.occupancy();
    this.unfoldings = Unfoldings.of(knowledge.network());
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
    if (!knowledge.isPlain()) {
      // Runs and proofs must decide here anyway, and mostly cost less than the windows.
      narrow(meter);
    }
    if (IntStream.range(0, unfoldings.size()).allMatch(this::isExact)) {
      return;
    }
    WindowSearch windows = occupancy.windows(false, meter);
    if (knowledge.isPlain()
        && !windows.isFinished()
        && IntStream.range(0, slots.length)
            .anyMatch(each -> !exact.get(each) && !windows.isMet(each))) {
      occupancy.windows(true, meter);
    }
    tighten(occupancy.windows(false, meter), knowledge.cannotStopTime(meter));
    narrow(meter);
  }

  private void narrow(Meter meter) {
    long effort = meter.generous(knowledge.isPlain() ? FIRST_EFFORT : FIRST_EFFORT_IF_EXTENDED);
    for (int declared = 0; declared < unfoldings.size(); declared++) {
      if (isExact(declared)) {
        continue;
      }
      FirstVisit visit = knowledge.firstVisit(declared, unfoldings.get(declared));
      visits.put(declared, visit);
      visit.narrow(slot(declared), effort, meter);
      // Locations behind one that could not be confirmed tend to fail too.
      effort = visit.isExact() ? effort : Math.max(LEAST_EFFORT, effort / 2);
    }
  }

  public PerLocation<Earliest> result(Optional<String> whyCutShort) {
    List<Earliest> values = new ArrayList<>(unfoldings.size());
    for (int declared = 0; declared < unfoldings.size(); declared++) {
      long slot = slot(declared);
      values.add(
          slot == Stretch.ENDLESS
              ? Earliest.NEVER
              : new Earliest(OptionalLong.of(slot / 2), slot % 2 == 1, isExact(declared)));
    }
    String limitation =
        whyCutShort.orElse(
            "no run was found that gets there this early; "
                + (knowledge.isPlain()
                    ? "the helpers that it needs may stop time"
                    : knowledge.extensions() + ", which may delay it or prevent it"));
    return new PerLocation<>(
        values,
        values.stream().allMatch(Earliest::exact) ? Optional.empty() : Optional.of(limitation));
  }

  /** No process is in a declared location before this slot. */
  long slot(int declared) {
    long least = Stretch.ENDLESS;
    for (int location : unfoldings.get(declared)) {
      least = Math.min(least, slots[location]);
    }
    return visits.containsKey(declared) ? Math.max(least, visits.get(declared).lowest()) : least;
  }

  private boolean isExact(int declared) {
    long slot = slot(declared);
    for (int location : unfoldings.get(declared)) {
      if (slots[location] == slot && exact.get(location)) {
        return true;
      }
    }
    return slot == Stretch.ENDLESS
        || (visits.containsKey(declared) && visits.get(declared).isExact());
  }

  /** In a plain network, a time is exact if every guard location met before it is persistent. */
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
              ? knowledge.isPlain() && search.first(location).rank() <= firstFleeting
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
}
