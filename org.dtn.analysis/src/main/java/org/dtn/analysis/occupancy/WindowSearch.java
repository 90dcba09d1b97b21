package org.dtn.analysis.occupancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.product.Acceleration;
import org.dtn.analysis.product.Cell;
import org.dtn.analysis.product.Node;
import org.dtn.analysis.time.Slots;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.time.TimeSet;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Constraint;
import org.dtn.analysis.zone.Dbm;
import org.dtn.analysis.zone.Demand;

/**
 * Occupancy windows: a location counts as occupied exactly when a zone in it can be. The search
 * jumps from one zone's first moment to the next, so that its cost follows the events and not the
 * constants, and ends when the states at one instant match those at an earlier one (Brent's
 * method). Where they match but for clocks in a long wait, it skips the rounds up to its end.
 *
 * <p>Its targets are the locations, then some probes: conditions on the process without global
 * time.
 */
public final class WindowSearch extends Sweep {
  private static final long FEWEST_ROUNDS_SKIPPED = 8;

  /** The way to an arrival is found step by step, unless it promises to take too many. */
  private static final long STEPS_BEFORE_ESTIMATE = 2_000;

  private static final double MOST_STEPS_EXPECTED = 200_000;

  private final List<Condition> probes;
  private final Map<Integer, List<Sensor>> sensorsIn = new HashMap<>();
  private final Map<Integer, Target> targets = new HashMap<>();
  private final BitSet met = new BitSet();
  private final Demand demand = new Demand(n);
  private final List<Constraint> watched;
  private final Timeline timeline = new Timeline();
  private Thresholds thresholds;
  private int lastEntered;
  private Brent instants = new Brent();

  /** Skips may pass over the instant that matches, so the instants after them are compared too. */
  private final Brent landings = new Brent();

  private boolean justLanded;
  private WaitingStates waiting;
  private long room;
  private long lastInstant = -1;
  private Optional<Stretch> endlessRound = Optional.empty();
  private boolean finished;
  private WindowSearch stepwise;

  /** A snapshot that is replaced after twice as many looks each time. */
  private static final class Brent {
    private InstantStates saved;
    private long looks;
    private long looksUntilSave = 1;

    boolean isSaveDue() {
      return ++looks >= looksUntilSave;
    }

    void save(InstantStates snapshot) {
      saved = snapshot;
      looks = 0;
      looksUntilSave *= 2;
    }
  }

  private record Sensor(int target, List<Constraint> guard) {}

  private record Target(Slots slots, TreeMap<Long, Arrival> arrivals) {}

  public WindowSearch(Automaton plain, SeesIndex seesIndex, List<Condition> probes) {
    this(
        plain,
        seesIndex,
        probes,
        Clocks.mentionedIn(
            Condition.or(probes.stream().filter(probe -> !Condition.TRUE.equals(probe)).toList()),
            plain.clocks()));
  }

  private WindowSearch(
      Automaton plain, SeesIndex seesIndex, List<Condition> probes, List<Constraint> watched) {
    super(plain, seesIndex, watched, Acceleration.Mode.STEPWISE);
    this.probes = probes;
    this.watched = watched;
  }

  public int targetOfProbe(int probe) {
    return plain.locations() + probe;
  }

  public WindowSearch finish(Meter meter) {
    meter.preparing("occupancy windows");
    while (!finished) {
      long next = nextSlot(meter);
      long instant = Math.floorDiv(next - 1, 2);
      if (next == Stretch.ENDLESS) {
        finished = true;
      } else if (instant > lastInstant && 2 * instant >= now()) {
        lookAt(instant, meter);
      } else {
        step(meter);
      }
    }
    return this;
  }

  public boolean isMet(int location) {
    return met.get(location);
  }

  public boolean isFinished() {
    return finished;
  }

  boolean hasSkipped() {
    return timeline.hasSkipped();
  }

  /** When a target can be met. Until the search is finished, all the time ahead is included. */
  public TimeSet times(int target) {
    return toTimeSet(seen(target));
  }

  /** When an edge with a {@code sees} is open, likewise. */
  public TimeSet open(int edge) {
    return toTimeSet(openSlots(edge));
  }

  /** For each set that an edge sees, its times if they go on as they have so far. */
  Map<LocationSet, TimeSet> guesses(boolean brief) {
    Map<LocationSet, TimeSet> guesses = new LinkedHashMap<>();
    seesIndex
        .sets()
        .forEach(set -> guesses.put(set, timeline.continued(now(), occupiedSlots(set), brief)));
    return guesses;
  }

  /** The first node that met a target in a slot. The way to it sees only nodes of a lower rank. */
  public Optional<Arrival> arrival(int target, long slot, Meter meter) {
    if (hasSkipped()) {
      if (stepwise == null || stepwise.isInterrupted()) {
        stepwise = new WindowSearch(plain, seesIndex, probes, watched);
      }
      return stepwise.arrival(target, slot, meter);
    }
    Optional<Arrival> known = knownArrival(target, slot);
    long since = now();
    for (long steps = 0; known.isEmpty() && nextSlot(meter) <= slot; steps++) {
      if (steps >= STEPS_BEFORE_ESTIMATE
          && now() > since
          && (double) (slot - now()) * (double) steps / (double) (now() - since)
              > MOST_STEPS_EXPECTED) {
        break;
      }
      step(meter);
      known = knownArrival(target, slot);
    }
    return known;
  }

  @Override
  boolean isCovered(Cell cell, long[] zone, Supplier<Node> node) {
    return passed.covering(cell, zone, cell.state().limits()) != null;
  }

  /**
   * A loop that can take no time yields ever longer zones from the same start. Putting each off
   * while another covers it is what lets the sweep move on.
   */
  @Override
  long dueAt(Node node, Stretch during) {
    if (during.to() < now()
        || (during.from() < now() && isCovered(node.cell(), part(node, during.to()), () -> node))) {
      return Stretch.ENDLESS;
    }
    Node cover = passed.covering(node.cell(), part(node, now()), node.state().limits());
    if (cover == null) {
      return now();
    }
    long covered = now();
    long uncovered = Math.min(during.to() + 1, ClockLimits.EXACT);
    for (long stride = 1;
        covered + 1 < uncovered;
        stride = Math.min(2 * stride, ClockLimits.EXACT)) {
      long slot = Math.min(covered + stride, (covered + uncovered) / 2);
      if (demand.of(part(node, slot), node.state().limits()).isMetBy(cover.zone())) {
        covered = slot;
      } else {
        uncovered = slot;
      }
    }
    return uncovered > during.to() ? Stretch.ENDLESS : uncovered;
  }

  /** The valuations of a node from now until a slot. */
  private long[] part(Node node, long lastSlot) {
    long[] zone = node.zone().clone();
    new Stretch(now(), lastSlot).constraintsOn(time).forEach(each -> Dbm.constrain(zone, n, each));
    return zone;
  }

  @Override
  void record(Node node, Stretch during) {
    int location = node.state().location(0);
    met.set(location);
    lastEntered = location;
    for (Stretch fresh : note(location, node, List.of(), during)) {
      occupy(location, fresh);
    }
    for (Sensor sensor :
        probes.isEmpty() ? List.<Sensor>of() : sensorsIn.computeIfAbsent(location, this::sensors)) {
      long[] zone = node.zone().clone();
      if (Dbm.constrain(zone, n, product.layout().place(sensor.guard, 0))) {
        note(sensor.target, node, sensor.guard, Stretch.of(zone, n, time));
      }
    }
  }

  private Optional<Arrival> knownArrival(int target, long slot) {
    return Optional.ofNullable(targets.get(target))
        .map(known -> known.arrivals.floorEntry(slot))
        .map(Map.Entry::getValue)
        .filter(arrival -> arrival.lastSlot() >= slot);
  }

  private List<Stretch> note(int target, Node node, List<Constraint> guard, Stretch during) {
    Target known = targets.computeIfAbsent(target, key -> new Target(new Slots(), new TreeMap<>()));
    List<Stretch> fresh = known.slots.add(during);
    fresh.forEach(
        stretch -> known.arrivals.put(stretch.from(), new Arrival(node, guard, stretch.to())));
    return fresh;
  }

  private List<Sensor> sensors(int location) {
    List<Sensor> sensors = new ArrayList<>();
    for (int probe = 0; probe < probes.size(); probe++) {
      for (List<Constraint> guard :
          Clocks.alternatives(probes.get(probe), new int[] {location}, plain.clocks())) {
        sensors.add(new Sensor(targetOfProbe(probe), guard));
      }
    }
    return sensors;
  }

  Slots seen(int target) {
    return targets.containsKey(target) ? targets.get(target).slots : new Slots();
  }

  private void lookAt(long instant, Meter meter) {
    lastInstant = instant;
    if (justLanded) {
      if (endsAt(instant, landings.saved, meter)) {
        return;
      }
      if (landings.isSaveDue()) {
        landings.save(new InstantStates(this, instant, met, meter));
      }
      justLanded = false;
    }
    if (!endsAt(instant, instants.saved, meter)
        && !skipsFrom(instant, meter)
        && instants.isSaveDue()) {
      save(instant, meter);
    }
  }

  private boolean endsAt(long instant, InstantStates earlier, Meter meter) {
    if (earlier != null && earlier.matches(instant, met, lastEntered, meter)) {
      endlessRound = Optional.of(new Stretch(2 * earlier.instant(), 2 * instant - 1));
      finished = true;
    }
    return finished;
  }

  private boolean skipsFrom(long instant, Meter meter) {
    if (room == 0) {
      return false;
    }
    long start = instants.saved.instant();
    long period = instant - start;
    if (room / period < FEWEST_ROUNDS_SKIPPED
        || !instants.saved.matchesAged(waiting, instant, met, lastEntered, meter)) {
      return false;
    }
    long rounds = waiting.room(period) / period;
    if (rounds < FEWEST_ROUNDS_SKIPPED) {
      return false;
    }
    timeline.skip(new Stretch(2 * start, 2 * instant - 1), rounds);
    restart(start + rounds * period, waiting, rounds * period);
    instants = new Brent();
    room = 0;
    justLanded = true;
    return true;
  }

  /** The clocks that nothing has reset since the last snapshot are taken to be waiting. */
  private void save(long instant, Meter meter) {
    InstantStates last = instants.saved;
    instants.save(new InstantStates(this, instant, met, meter));
    room = 0;
    if (thresholds == null) {
      thresholds = new Thresholds(plain, watched, product.layout());
    }
    if (last != null && instant - last.instant() < thresholds.largest() / FEWEST_ROUNDS_SKIPPED) {
      waiting = new WaitingStates(this, thresholds, instant, instant - last.instant(), met, meter);
      room = waiting.room(0);
    }
  }

  private TimeSet toTimeSet(Slots slots) {
    if (!finished) {
      return timeline.openEnded(now(), slots);
    }
    return endlessRound
        .map(round -> timeline.before(round.to() + 1, slots).buildRepeating(round))
        .orElseGet(() -> timeline.before(Stretch.ENDLESS + 1, slots).build());
  }
}
