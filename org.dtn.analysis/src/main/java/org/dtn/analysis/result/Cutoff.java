package org.dtn.analysis.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.run.Run;

/**
 * The size of a network that shows every behaviour of the observed processes.
 *
 * @param size {@code observed} plus the processes of the run; empty when none was found
 * @param guards in the order of their declaration
 * @param run the certificate: it reaches every reachable guard location at its earliest time and
 *     never leaves it empty again. Empty without a cutoff or without a reachable guard location
 * @param reason how the size adds up, or why there is none
 */
public record Cutoff(
    OptionalInt size, int observed, List<Guard> guards, Optional<Run> run, String reason) {
  public Cutoff {
    guards = List.copyOf(guards);
  }
}
