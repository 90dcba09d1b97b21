package org.dtn.analysis.product;

import java.util.function.IntConsumer;
import org.dtn.analysis.zone.Constraint;

/** A move from one state, with its clocks at their places in a zone. */
public final class Transition {
  final Constraint[] guard;
  final int[] resets;
  final State source;
  private final Move move;

  /** Worked out when the transition first fires, as most never do. */
  State target;

  Transition(State source, Move move, Layout layout) {
    int process = Math.max(0, move.process());
    this.source = source;
    this.move = move;
    this.guard = layout.place(move.arc().guard(), process);
    this.resets = new int[move.arc().resets().size()];
    for (int index = 0; index < resets.length; index++) {
      resets[index] = layout.place(move.arc().resets().get(index), process);
    }
  }

  public Move move() {
    return move;
  }

  public boolean resets(int place) {
    for (int reset : resets) {
      if (reset == place) {
        return true;
      }
    }
    return false;
  }

  public void forEachReset(IntConsumer action) {
    for (int reset : resets) {
      action.accept(reset);
    }
  }

  /** Visits the clocks that the guard or the source's invariant bounds from above. */
  public void forEachBounded(IntConsumer action) {
    for (Constraint constraint : guard) {
      if (constraint.isUpperBound()) {
        action.accept(constraint.left());
      }
    }
    for (Constraint constraint : source.upperBounds) {
      action.accept(constraint.left());
    }
  }
}
