package org.dtn.analysis.product;

import java.util.function.Predicate;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;

/**
 * Some processes that run one automaton in the same global time.
 *
 * @param fixed how many come first and keep their numbers; the others are interchangeable
 * @param concrete whether a {@code sees} must be met by the copies themselves
 */
public record Copies(Automaton automaton, int count, int fixed, boolean concrete) {
  /** Copies of a summary, all of them observed. */
  public static Copies independent(Automaton summary, int count) {
    return new Copies(summary, count, count, false);
  }

  public static Copies network(Automaton plain, int count, int observed) {
    return new Copies(plain, count, observed, true);
  }

  /** Whether the processes other than one meet a {@code sees}, together with outside help. */
  public static boolean sees(
      Condition sees, int[] locations, int viewer, Predicate<LocationSet> helped) {
    return sees.evaluate(
        atom -> {
          LocationSet set = ((Condition.In) atom).locations();
          for (int process = 0; process < locations.length; process++) {
            if (process != viewer && set.contains(locations[process])) {
              return true;
            }
          }
          return helped.test(set);
        });
  }

  /** Whether a process other than the viewer is in a location. */
  public static boolean hasAnother(int[] locations, int viewer, int location) {
    for (int process = 0; process < locations.length; process++) {
      if (process != viewer && locations[process] == location) {
        return true;
      }
    }
    return false;
  }
}
