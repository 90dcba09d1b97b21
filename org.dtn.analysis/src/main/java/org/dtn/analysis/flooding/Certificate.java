package org.dtn.analysis.flooding;

import java.util.Map;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.time.Stretch;

/** Checks that a run keeps guard locations occupied, by the plain semantics alone. */
final class Certificate {
  private Certificate() {}

  /**
   * Whether the replayer accepts the infinite run, and each location is first occupied in its slot
   * and never empty afterwards, not even between two steps of one instant.
   */
  static boolean isValid(Network network, Run run, Map<Integer, Long> earliestSlots) {
    if (run.loop().isEmpty() || !(Replayer.replay(network, run) instanceof Replay.Accepted)) {
      return false;
    }
    int[] occupants = new int[network.locations().size()];
    run.initial().forEach(location -> occupants[location]++);
    for (Run.Step step : run.steps()) {
      boolean first = occupants[step.to()]++ == 0;
      if ((first
              && earliestSlots.getOrDefault(step.to(), Long.MAX_VALUE)
                  < Stretch.slotOf(step.time()))
          || (--occupants[step.from()] == 0 && earliestSlots.containsKey(step.from()))) {
        return false;
      }
    }
    return earliestSlots.keySet().stream().allMatch(location -> occupants[location] > 0);
  }
}
