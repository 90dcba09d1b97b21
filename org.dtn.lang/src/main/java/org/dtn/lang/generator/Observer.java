package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;

/**
 * An automaton beside the network that can reach its location {@link #LABEL} exactly on the runs
 * that decide a property, and for liveness can do so again and again. Its invariants on locations
 * keep the observed processes to such runs.
 */
final class Observer {
  static final String LABEL = "witness";

  /** The observer's own clock. */
  static final Clock CLOCK = new Clock(-1, 0);

  private static final String IDLE = "idle";
  private static final String WATCHING = "watching";

  /** The first is the initial one. */
  final List<State> states = new ArrayList<>();

  final List<Move> moves = new ArrayList<>();

  /** No time passes in a committed state, and only processes in such states move. */
  record State(String name, boolean committed, Condition invariant) {}

  /** An edge with a convex guard. */
  record Move(String source, String target, Condition guard, boolean resets) {}

  Observer(Property property, Condition started) {
    Condition sought =
        property.isExistential() ? property.condition() : Condition.not(property.condition());
    if (!hasClock(property)) {
      states.add(new State(IDLE, false, Condition.TRUE));
      states.add(new State(LABEL, false, Condition.TRUE));
      for (Condition guard : Alternatives.of(sought, property.span())) {
        moves.add(new Move(IDLE, LABEL, guard, false));
      }
      return;
    }
    boolean fromTheStart = property.kind() != Property.Kind.LEADS_TO;
    states.add(new State(IDLE, fromTheStart, Condition.TRUE));
    states.add(new State(WATCHING, false, sought));
    states.add(new State(LABEL, true, Condition.TRUE));
    moves.add(new Move(IDLE, WATCHING, fromTheStart ? started : property.trigger(), true));
    if (property.isLiveness()) {
      // A whole time unit lies between two visits, so a cycle through the label lets time diverge.
      moves.add(new Move(WATCHING, LABEL, Condition.compare(CLOCK, Relation.GE, 1), true));
      moves.add(new Move(LABEL, WATCHING, Condition.TRUE, false));
    } else {
      long deadline = property.within().orElseThrow();
      moves.add(new Move(WATCHING, LABEL, Condition.compare(CLOCK, Relation.GT, deadline), false));
    }
  }

  static boolean hasClock(Property property) {
    return property.isLiveness() || property.within().isPresent();
  }
}
