package org.dtn.analysis.witness;

import java.util.List;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.timing.Plan;
import org.dtn.analysis.zone.Constraint;

/**
 * Processes that reach a location at its earliest time and never leave it empty.
 *
 * @param arrival the index of the move from which on the location is occupied
 */
public record Team(Plan plan, int arrival) {
  /**
   * By when the first member must be there: at the earliest time, or within 1 after a strict one.
   */
  public static List<Constraint> deadline(long earliestSlot) {
    return new Stretch(0, earliestSlot).constraintsOn(Clocks.TIME);
  }

  public int width() {
    return plan.path().initial().size();
  }
}
