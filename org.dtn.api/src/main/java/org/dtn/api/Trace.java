package org.dtn.api;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Run;

/**
 * A run of a concrete network, which the replayer has accepted. Times are absolute and exact,
 * written as {@code 6} or {@code 5/2}. Immutable.
 */
public final class Trace {
  private final Network network;
  private final Run run;

  Trace(Network network, Run run) {
    this.network = network;
    this.run = run;
  }

  /** The first location of each process; the observed processes come first. */
  public List<String> initial() {
    return run.initial().stream().map(network::locationName).toList();
  }

  public List<Step> steps() {
    return run.steps().stream().map(step -> new Step(network, step)).toList();
  }

  /** After the last step, time passes until this one. */
  public String end() {
    return run.end().toString();
  }

  /** Present when the run is infinite. */
  public Optional<Loop> loop() {
    return run.loop().map(Loop::new);
  }

  /** One process takes one edge. */
  public static final class Step {
    private final Network network;
    private final Run.Step step;

    private Step(Network network, Run.Step step) {
      this.network = network;
      this.step = step;
    }

    public String time() {
      return step.time().toString();
    }

    /** An index into {@link Trace#initial()}. */
    public int process() {
      return step.process();
    }

    public String from() {
      return network.locationName(step.from());
    }

    public String to() {
      return network.locationName(step.to());
    }

    /** The clocks that the step resets. */
    public List<String> reset() {
      return step.resets().stream().map(network.clocks()::get).toList();
    }

    @Override
    public String toString() {
      return "at " + time() + ", process " + process() + ": " + from() + " -> " + to();
    }
  }

  /** The steps from {@link #step()} on lie between {@link #time()} and the end, and repeat. */
  public static final class Loop {
    private final Run.Loop loop;

    private Loop(Run.Loop loop) {
      this.loop = loop;
    }

    /** An index into {@link Trace#steps()}, or their number where only time passes. */
    public int step() {
      return loop.step();
    }

    public String time() {
      return loop.time().toString();
    }

    /** False where strict bounds make the times shift a little from round to round. */
    public boolean isPeriodic() {
      return loop.periodic();
    }
  }
}
