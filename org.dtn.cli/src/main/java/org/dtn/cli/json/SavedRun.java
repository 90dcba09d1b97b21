package org.dtn.cli.json;

import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;

/**
 * A well-formed run from a file.
 *
 * @param label the property that it belongs to, or what else it shows; empty for a bare run
 * @param mismatch a location or clock that it names and the model lacks
 */
public record SavedRun(Optional<String> label, Run run, Optional<Replay.Rejected> mismatch) {
  /** Why this is no run of the network; empty if it is one. */
  public Optional<Replay.Rejected> rejection(Network network) {
    if (mismatch.isEmpty() && Replayer.replay(network, run) instanceof Replay.Rejected rejected) {
      return Optional.of(rejected);
    }
    return mismatch;
  }
}
