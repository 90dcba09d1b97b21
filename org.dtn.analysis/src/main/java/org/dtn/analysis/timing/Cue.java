package org.dtn.analysis.timing;

import java.util.Comparator;
import org.dtn.analysis.product.Move;
import org.dtn.analysis.run.Rational;

/**
 * A move at its time.
 *
 * @param turn orders the moves of different scripts within one instant
 */
public record Cue(Rational time, long turn, Move move) {
  public static final Comparator<Cue> ORDER =
      Comparator.comparing(Cue::time).thenComparingLong(Cue::turn);

  public Cue later(Rational delay) {
    return new Cue(time.plus(delay), turn, move);
  }
}
