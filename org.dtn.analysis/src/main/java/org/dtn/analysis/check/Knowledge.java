package org.dtn.analysis.check;

import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.flooding.Flooding;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.occupancy.Standstill;
import org.dtn.analysis.occupancy.WindowSearch;

/** What the answers about one network share. */
public final class Knowledge {
  private final Occupancy occupancy;
  private Flooding flooding;

  public Knowledge(Network network) {
    this.occupancy = new Occupancy(network);
  }

  public Occupancy occupancy() {
    return occupancy;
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

  /** Whether a modest effort shows that all guard locations can be kept occupied. */
  public boolean isFlooded(Meter meter) {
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
    return meter
        .attempt(
            occupancy.modestEffort(),
            limited -> {
              Condition stuck =
                  Standstill.anyOf(occupancy.network(), Standstill.of(occupancy.alone(), limited));
              return stuck.equals(Condition.FALSE)
                  || Question.reaching(occupancy.network(), stuck)
                      .searchIn(occupancy.bestSummary(limited), limited)
                      .isEmpty();
            })
        .orElse(false);
  }
}
