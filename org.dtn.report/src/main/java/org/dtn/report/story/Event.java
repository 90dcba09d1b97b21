package org.dtn.report.story;

import org.dtn.analysis.run.Rational;

/**
 * One moment in the telling of a run.
 *
 * @param steps the number of steps taken before it, which for a step is that step's index
 */
public record Event(Kind kind, Rational time, int steps) {

  /** What happens. Events at one point of a run are told in this order. */
  public enum Kind {
    START,
    /** The left side of a {@code -->} holds, and stays unanswered. */
    TRIGGER,
    LOOP,
    /** The last moment that {@code within} allows. */
    DEADLINE,
    STEP,
    END
  }

  public boolean isStep() {
    return kind == Kind.STEP;
  }
}
