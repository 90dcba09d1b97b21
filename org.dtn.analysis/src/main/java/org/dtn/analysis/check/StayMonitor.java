package org.dtn.analysis.check;

import java.util.List;
import java.util.OptionalLong;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.zone.Constraint;

/** Picks a moment from which a condition stays true: past a deadline, or for ever. */
final class StayMonitor implements Monitor {

  private static final int STAYING = 1;
  private static final int LATE = 2;

  private final Question question;
  private final List<Constraint> late;

  StayMonitor(Question question) {
    OptionalLong within = question.property().within();
    this.question = question;
    this.late =
        within.isPresent()
            ? List.of(Constraint.moreThan(Clocks.TIMER, within.getAsLong()))
            : List.of();
  }

  @Override
  public int goal() {
    return late.isEmpty() ? STAYING : LATE;
  }

  @Override
  public List<Arc> switches(int stage, int[] locations) {
    if (stage == STAYING) {
      return late.isEmpty() ? List.of() : List.of(Arc.toStage(LATE, late));
    }
    if (!holds(question.property().trigger(), locations)) {
      return List.of();
    }
    boolean timed = !late.isEmpty() && !question.isFromStart();
    return List.of(Arc.toStage(STAYING, List.of(), timed ? List.of(Clocks.TIMER) : List.of()));
  }

  @Override
  public List<Constraint> watched(int stage) {
    return stage == STAYING || question.isFromStart() ? late : List.of();
  }

  @Override
  public boolean admits(int stage, int[] locations) {
    return stage != STAYING || holds(question.sought(), locations);
  }

  @Override
  public boolean allows(int stage, int[] locations, int process, Arc arc) {
    return stage == STAYING || !question.isFromStart();
  }

  private static boolean holds(Condition condition, int[] locations) {
    return condition.evaluate(atom -> ((Condition.In) atom).holdsIn(locations));
  }
}
