package org.dtn.analysis.timing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.product.Path;
import org.dtn.analysis.run.Rational;

/**
 * A path and how it is to be timed.
 *
 * @param period present exactly when the path is infinite
 * @param roundEnds in a finite path that stands for a loop without a period, the last move of each
 *     round
 * @param pins the times of some moves, by their index
 */
public record Plan(
    Path path, Optional<Rational> period, List<Integer> roundEnds, Map<Integer, Rational> pins) {
  public static Plan finite(Path path, Map<Integer, Rational> pins) {
    return new Plan(path, Optional.empty(), List.of(), pins);
  }

  public static Plan periodic(Path path, Rational period) {
    return new Plan(path, Optional.of(period), List.of(), Map.of());
  }

  /** Whether it stands for a finite run. */
  public boolean isFinite() {
    return !path.isInfinite() && roundEnds.isEmpty();
  }

  /** The index of the first move that belongs to the loop, or the length of a finite path. */
  public int loopStart() {
    if (path.isInfinite()) {
      return path.loop();
    }
    return roundEnds.isEmpty() ? path.moves().size() : roundEnds.get(0) + 1;
  }
}
