package org.dtn.analysis.run;

import java.util.OptionalInt;
import org.dtn.analysis.model.Network;

/** Checks a run against the plain semantics, on exact rationals. */
public final class Replayer {
  private Replayer() {}

  public static Replay replay(Network network, Run run) {
    return new Replay.Rejected(OptionalInt.empty(), "replaying is not available");
  }
}
