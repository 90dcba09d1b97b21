package org.dtn.analysis.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.flooding.Flooding;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.occupancy.Standstill;
import org.dtn.analysis.occupancy.WindowSearch;
import org.dtn.analysis.product.Copies;

/** What the answers about one network share. */
public final class Knowledge {
  private final Network network;
  private final boolean plain;
  private final Occupancy occupancy;
  private Automaton concrete;
  private Flooding flooding;
  private Abstractions abstractions;
  private final Map<Integer, FirstVisit> firstVisits = new HashMap<>();

  public Knowledge(Network network) {
    this.network = network;
    this.plain = network.isPlain();
    this.occupancy = new Occupancy(plain ? network : Relaxation.of(network));
  }

  public Network network() {
    return network;
  }

  /**
   * Only then do more processes never disable anything, so that helpers, teams and copies give
   * runs.
   */
  public boolean isPlain() {
    return plain;
  }

  /** The automaton of the network as it is, for exploring networks of one size. */
  public Automaton concrete() {
    if (concrete == null) {
      concrete = plain ? occupancy.plain() : Automaton.of(network);
    }
    return concrete;
  }

  /** What keeps an extended network from being plain, as a clause. */
  public String extensions() {
    return "the model uses " + network.extensionsInWords('\'');
  }

  /**
   * For an extended network this is about its {@link Relaxation}, and bounds it from above only.
   */
  public Occupancy occupancy() {
    return occupancy;
  }

  /** What is known so far of a declared location, which unfolds into these. */
  public FirstVisit firstVisit(int declared, List<Integer> unfoldings) {
    return firstVisits.computeIfAbsent(
        declared,
        key -> new FirstVisit(this, network.declaredLocations().get(declared), unfoldings));
  }

  Abstractions abstractions() {
    if (abstractions == null) {
      abstractions = new Abstractions(concrete(), occupancy);
    }
    return abstractions;
  }

  public Flooding flooding(Meter meter) {
    return flooding != null ? flooding : flooding(new Flooding(occupancy), meter);
  }

  /** Runs a fresh flooding unless one has ended; the caller can read it if the budget runs out. */
  public Flooding flooding(Flooding fresh, Meter meter) {
    if (flooding == null) {
      flooding = fresh.run(meter);
    }
    return flooding;
  }

  /** Whether one process that stays can keep each reachable guard location occupied. */
  public boolean isPersistent(Meter meter) {
    return plain && occupancy.isPersistent(meter);
  }

  /** Whether a modest effort shows that all guard locations can be kept occupied. */
  public boolean isFlooded(Meter meter) {
    if (!plain) {
      return false;
    }
    WindowSearch windows = occupancy.windows(false, meter);
    boolean gaps = occupancy.guards().stream().anyMatch(guard -> windows.times(guard).hasGap());
    return !gaps
        && meter
            .attempt(4 * occupancy.modestEffort(), this::flooding)
            .filter(Flooding::isComplete)
            .isPresent();
  }

  /** Whether every reachable state is known to let time pass for ever without seeing anybody. */
  public boolean cannotStopTime(Meter meter) {
    return plain
        && meter
            .attempt(
                occupancy.modestEffort(),
                limited -> {
                  Condition stuck =
                      Standstill.anyOf(
                          occupancy.network(), Standstill.of(occupancy.alone(), limited));
                  return Condition.FALSE.equals(stuck)
                      || Question.reaching(occupancy.network(), Copies.ANY_ROLE, stuck)
                          .searchIn(occupancy.bestSummary(limited), limited)
                          .isEmpty();
                })
            .orElse(false);
  }
}
