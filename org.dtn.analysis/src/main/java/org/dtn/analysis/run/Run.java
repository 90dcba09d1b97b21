package org.dtn.analysis.run;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * A run of a concrete network, with absolute times. The observed processes come first. After the
 * last step time passes until {@code end}.
 *
 * @param initial the first location of each process
 */
public record Run(List<Integer> initial, List<Step> steps, Rational end, Optional<Loop> loop) {
  public Run {
    initial = List.copyOf(initial);
    steps = List.copyOf(steps);
  }

  /** One process takes an edge between these locations that resets exactly these clocks. */
  public record Step(Rational time, int process, int from, int to, List<Integer> resets) {
    public Step {
      resets = resets.size() < 2 ? List.copyOf(resets) : List.copyOf(new TreeSet<>(resets));
    }

    public Step at(Rational newTime) {
      return new Step(newTime, process, from, to, resets);
    }

    public Step by(int newProcess) {
      return new Step(time, newProcess, from, to, resets);
    }
  }

  /**
   * The steps from index {@code step} on (there may be none) lie between {@code time} and the run's
   * end, and repeat for ever: with that exact period if {@code periodic}, otherwise with times that
   * shift a little each round.
   */
  public record Loop(int step, Rational time, boolean periodic) {}

  public int processes() {
    return initial.size();
  }
}
