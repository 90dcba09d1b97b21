package org.dtn.analysis.product;

import java.util.List;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.zone.Constraint;

/** One process, or the monitor, takes an arc. */
public record Move(int process, Arc arc) {
  private static final int NOBODY = -1;

  public static Move ofMonitor(Arc arc) {
    return new Move(NOBODY, arc);
  }

  /** A moment at which some constraints hold and nothing happens. */
  public static Move passing(List<Constraint> guard) {
    return ofMonitor(Arc.toStage(0, guard));
  }

  public boolean isStep() {
    return process != NOBODY;
  }
}
