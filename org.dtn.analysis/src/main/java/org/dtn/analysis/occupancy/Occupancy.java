package org.dtn.analysis.occupancy;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Opening;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.time.TimeSet;

/** What is known so far of when the locations of a network can be occupied, and its summaries. */
public final class Occupancy {
  private static final long EFFORT_BEFORE_GUESSING = 10_000;
  private static final long GUESSING_EFFORT = 30_000;
  private static final long FIRST_EFFORT = 300_000;
  private static final long LAST_EFFORT = 5_000_000;

  private final Automaton plain;
  private final SeesIndex seesIndex;
  private final Plausible plausible;
  private EarliestSearch earliest;
  private WindowSearch windows;
  private long windowEffort;
  private boolean hasTriedEarlyGuess;

  /** Null until a guess has been made inductive. */
  private InductiveWindows guessed;

  private Automaton earliestSummary;
  private Automaton windowSummary;
  private boolean windowSummaryIsFinal;
  private boolean hasWidened;
  private Automaton alone;

  public Occupancy(Network network) {
    this.plain = Automaton.of(network);
    this.seesIndex = new SeesIndex(plain);
    this.plausible = new Plausible(plain, seesIndex);
  }

  public Automaton plain() {
    return plain;
  }

  public Network network() {
    return plain.network();
  }

  public Plausible plausible() {
    return plausible;
  }

  public BitSet guards() {
    return seesIndex.guards();
  }

  /** The automaton of a process that sees nobody. */
  public Automaton alone() {
    if (alone == null) {
      alone = plain.opened(edge -> List.of(), 0);
    }
    return alone;
  }

  /** The search for earliest times as far as it has come, ready to go on. */
  public EarliestSearch earliestSearch() {
    if (earliest == null || earliest.isInterrupted()) {
      earliest = seeingOnly(guards());
    }
    return earliest;
  }

  /** That search once it has found the guard locations. */
  public EarliestSearch earliest(Meter meter) {
    return earliestSearch().findGuards(meter);
  }

  public EarliestSearch seeingOnly(BitSet visible) {
    return new EarliestSearch(plain, seesIndex, plausible, visible);
  }

  /** Whether every guard location that may be reachable is persistent. */
  public boolean isPersistent(Meter meter) {
    EarliestSearch search = earliest(meter);
    return guards().stream().allMatch(guard -> plain.isPersistent(guard) || !search.isMet(guard));
  }

  /** The summary in which each edge is open from the earliest time of its {@code sees} on. */
  public Automaton earliestSummary(Meter meter) {
    if (earliestSummary == null) {
      earliestSummary = summary(openTimes(earliest(meter)::open), meter);
    }
    return earliestSummary;
  }

  /** The search for windows as far as it has come, ready to go on. */
  public WindowSearch windowSearch() {
    if (windows == null || windows.isInterrupted()) {
      windows = probing(List.of());
      windowEffort = 0;
    }
    return windows;
  }

  /**
   * That search after a modest effort, or after a great one. It may be unfinished, and is left so
   * early on if a guess tells what can be seen for as long as a modest effort would.
   */
  public WindowSearch windows(boolean insist, Meter meter) {
    guessEarly(meter);
    if (insist
        || guessed == null
        || guessed.firstWidening() / (FIRST_EFFORT / EFFORT_BEFORE_GUESSING) < windows.now()) {
      long effort = insist ? meter.generous(LAST_EFFORT) : modestEffort();
      if (sweep(effort, meter)) {
        guess(modestEffort(), meter);
      }
    }
    return windows;
  }

  /** A summary with guessed and checked windows, if a small effort does not find the true ones. */
  public Optional<Automaton> guessedSummary(Meter meter) {
    guessEarly(meter);
    return Optional.ofNullable(windows.isFinished() ? null : guessed)
        .map(InductiveWindows::summary);
  }

  public WindowSearch probing(List<Condition> probes) {
    return new WindowSearch(plain, seesIndex, probes);
  }

  public long modestEffort() {
    return FIRST_EFFORT + 8 * plain.size();
  }

  /** The summary in which each edge is open in the windows of its {@code sees}. */
  public Automaton windowSummary(boolean insist, Meter meter) {
    WindowSearch search = windows(insist, meter);
    if (guessed != null && !search.isFinished()) {
      return guessed.summary();
    }
    if (windowSummary == null || (search.isFinished() && !windowSummaryIsFinal)) {
      EarliestSearch bound = earliest(meter);
      Map<Integer, TimeSet> open =
          openTimes(edge -> search.open(edge).notBefore(bound.open(edge).firstSlot()));
      windowSummary = summary(open, meter);
      hasWidened = open.values().stream().anyMatch(TimeSet::widened);
      windowSummaryIsFinal = search.isFinished();
    }
    return windowSummary;
  }

  /** Whether the last summary with windows opens each edge at no other times than these. */
  public boolean hasExactWindowSummary() {
    return windowSummary != null && windowSummaryIsFinal && !hasWidened;
  }

  /** The tightest summary that a modest effort gives. */
  public Automaton bestSummary(Meter meter) {
    return isPersistent(meter) ? earliestSummary(meter) : windowSummary(false, meter);
  }

  /** The times at which a location may be occupied, by all that the two searches know. */
  public TimeSet times(int location, WindowSearch search) {
    TimeSet times = search.times(location);
    return search.isFinished() || earliest == null
        ? times
        : times.notBefore(earliest.slot(location));
  }

  private void guessEarly(Meter meter) {
    if (!hasTriedEarlyGuess) {
      sweep(EFFORT_BEFORE_GUESSING + 8 * plain.size(), meter);
      guess(GUESSING_EFFORT + 8 * plain.size(), meter);
      hasTriedEarlyGuess = true;
    }
  }

  /** Returns whether the search went on. */
  private boolean sweep(long effort, Meter meter) {
    boolean goesOn = windows == null || (effort > windowEffort && !windows.isFinished());
    if (goesOn) {
      windowSummary = null;
      meter.attempt(effort, windowSearch()::finish);
      windowEffort = effort;
    }
    return goesOn;
  }

  private void guess(long effort, Meter meter) {
    if (!windows.isFinished() && !seesIndex.sets().isEmpty()) {
      Optional<InductiveWindows> inductive =
          meter.attempt(
              effort,
              new InductiveWindows(plain, seesIndex, windows.guesses(!hasTriedEarlyGuess))
                  ::widenUntilInductive);
      inductive.ifPresent(found -> meter.attempt(effort, found::cutEnds));
      guessed = inductive.orElse(guessed);
    }
  }

  private Map<Integer, TimeSet> openTimes(IntFunction<TimeSet> ofEdge) {
    Map<Integer, TimeSet> open = new HashMap<>();
    for (Arc arc : plain.arcs()) {
      if (plain.edge(arc).needsOthers()) {
        open.computeIfAbsent(arc.edge(), ofEdge::apply);
      }
    }
    return open;
  }

  /** Widens in the map what one phase clock cannot tell. */
  private Automaton summary(Map<Integer, TimeSet> open, Meter meter) {
    long period = TimeSet.commonPeriod(open.values());
    open.replaceAll((edge, times) -> times.repeatingWithin(period));
    return open.isEmpty()
        ? plain
        : plain.opened(edge -> Opening.during(open.get(edge), period, meter), period / 2);
  }
}
