package org.dtn.analysis.occupancy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.product.Acceleration;
import org.dtn.analysis.product.Cell;
import org.dtn.analysis.product.Node;
import org.dtn.analysis.product.Path;
import org.dtn.analysis.product.Route;
import org.dtn.analysis.search.PathSearch;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.time.TimeSet;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Constraint;

/**
 * Earliest times, taking each guard location as occupied from its own earliest time on.
 *
 * <p>Once global time is past the last opening so far, a zone is no use if another does the same
 * sooner. That makes the search finite without a horizon. A later opening can undo the argument, as
 * an invariant may push the sooner process on, so such zones are set aside and looked at again
 * then.
 */
public final class EarliestSearch extends Sweep {
  private final BitSet visible;
  private final BitSet unmet;
  private final BitSet seesFrom = new BitSet();
  private final BitSet beforeSees = new BitSet();
  private final Node[] first;
  private final ClockLimits[] limits;
  private final List<Node> setAside = new ArrayList<>();
  private int guardsLeft;
  private int locationsLeft;
  private long lastOpening = ClockLimits.NONE;
  private boolean exhausted;

  /** Only the {@code visible} guard locations satisfy a {@code sees}. */
  public EarliestSearch(Automaton plain, SeesIndex seesIndex, Plausible plausible, BitSet visible) {
    super(plain, seesIndex, List.of(), Acceleration.Mode.EXACT);
    this.visible = (BitSet) visible.clone();
    this.unmet = plausible.locations();
    this.visible.and(unmet);
    this.guardsLeft = this.visible.cardinality();
    this.locationsLeft = unmet.cardinality();
    this.first = new Node[plain.locations()];
    this.limits = new ClockLimits[plain.locations()];
    markLocationsBeforeSees();
  }

  public EarliestSearch findGuards(Meter meter) {
    return runWhile(() -> guardsLeft > 0, meter);
  }

  public EarliestSearch findAll(Meter meter) {
    return runWhile(() -> locationsLeft > 0, meter);
  }

  /** Goes on until each of some edges has been taken or never can be. */
  public EarliestSearch findEdges(BitSet edges, Meter meter) {
    int[] next = {edges.nextSetBit(0)};
    return runWhile(
        () -> {
          while (next[0] >= 0 && isTaken(next[0])) {
            next[0] = edges.nextSetBit(next[0] + 1);
          }
          return next[0] >= 0 || locationsLeft > 0;
        },
        meter);
  }

  public boolean isMet(int location) {
    return first[location] != null;
  }

  /** The earliest slot; a lower bound while the location is not met, and endless if it never is. */
  public long slot(int location) {
    if (isMet(location)) {
      return Stretch.of(first[location].zone(), n, time).from();
    }
    return exhausted || !unmet.get(location) ? Stretch.ENDLESS : now();
  }

  /**
   * The first node of a location that is met. The way to it sees only locations of a lower rank.
   */
  public Node first(int location) {
    return first[location];
  }

  /** A way there whose last move finds the process there in the earliest slot. */
  public Path pathTo(int location, Meter meter) {
    List<Constraint> inTime = new Stretch(0, slot(location)).constraintsOn(Clocks.TIME);
    return PathSearch.pathInto(first[location], inTime, product, meter)
        .orElseThrow(Route::unresolved);
  }

  /** The slots in which the first process to arrive in a location can be there. */
  public Stretch firstStay(int location) {
    return Stretch.of(first[location].zone(), n, time);
  }

  /** When an edge with a {@code sees} is open. Final once the guards are found. */
  public TimeSet open(int edge) {
    return TimeSet.of(openSlots(edge).all());
  }

  @Override
  ClockLimits limits(Cell cell) {
    int location = cell.state().location(0);
    long lower = beforeSees.get(location) ? lastOpening : ClockLimits.NONE;
    if (limits[location] == null || limits[location].lower(time) != lower) {
      limits[location] = cell.state().limits().with(time, lower, ClockLimits.EXACT);
    }
    return limits[location];
  }

  @Override
  boolean isCovered(Cell cell, long[] zone, Supplier<Node> node) {
    if (passed.covering(cell, zone, limits(cell)) == null) {
      return false;
    }
    if (mayMatterLater(cell) && passed.covering(cell, zone, cell.state().limits()) == null) {
      setAside.add(node.get());
    }
    return true;
  }

  @Override
  void thinned(Cell cell, Supplier<Node> whole) {
    if (mayMatterLater(cell)) {
      setAside.add(whole.get());
    }
  }

  @Override
  void record(Node node, Stretch during) {
    int location = node.state().location(0);
    if (first[location] == null) {
      first[location] = node;
      locationsLeft--;
      if (visible.get(location)) {
        occupy(location, Stretch.startingAt(during.from()));
        guardsLeft--;
      }
    }
  }

  @Override
  boolean keepsLive(int location) {
    return seesFrom.get(location);
  }

  @Override
  void opening(Stretch window) {
    if (window.from() / 2 > lastOpening) {
      lastOpening = window.from() / 2;
      setAside.forEach(this::enqueue);
      setAside.clear();
    }
  }

  private boolean mayMatterLater(Cell cell) {
    return guardsLeft > 0 && beforeSees.get(cell.state().location(0));
  }

  private EarliestSearch runWhile(BooleanSupplier wanted, Meter meter) {
    meter.preparing("earliest times");
    while (!exhausted && wanted.getAsBoolean()) {
      exhausted = nextSlot(meter) == Stretch.ENDLESS;
      if (!exhausted) {
        step(meter);
      }
    }
    return this;
  }

  /** From any other location, global time no longer decides what a process can do. */
  private void markLocationsBeforeSees() {
    Deque<Arc> pending = new ArrayDeque<>();
    plain.arcs().stream().filter(arc -> plain.edge(arc).needsOthers()).forEach(pending::add);
    pending.forEach(arc -> seesFrom.set(arc.source()));
    while (!pending.isEmpty()) {
      int source = pending.poll().source();
      if (!beforeSees.get(source)) {
        beforeSees.set(source);
        pending.addAll(plain.incoming(source));
      }
    }
  }
}
