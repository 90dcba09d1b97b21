package org.dtn.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.zone.Constraint;

/** Waits for a configuration that satisfies a condition. */
public final class ReachMonitor implements Monitor {
  private final Condition target;
  private final int clocksEach;
  private final List<Constraint> watched;
  private final List<Constraint> horizon;

  public ReachMonitor(Condition target, int clocksEach) {
    this.target = target;
    this.clocksEach = clocksEach;
    this.watched = Clocks.mentionedIn(target, clocksEach);
    this.horizon = new Stretch(0, Math.max(0, lastSlot(target, true))).constraintsOn(Clocks.TIME);
  }

  @Override
  public int goal() {
    return 1;
  }

  @Override
  public List<Arc> switches(int stage, int[] locations) {
    List<Arc> arcs = new ArrayList<>(0);
    for (List<Constraint> guard : Clocks.alternatives(target, locations, clocksEach)) {
      arcs.add(Arc.toStage(1, guard));
    }
    return arcs;
  }

  @Override
  public List<Constraint> watched(int stage) {
    return stage == 0 ? watched : List.of();
  }

  /** Nothing after the last time at which the condition can hold is worth exploring. */
  @Override
  public List<Constraint> invariant(int stage) {
    return stage == 0 ? horizon : List.of();
  }

  private static long lastSlot(Condition condition, boolean positive) {
    if (condition instanceof Condition.Not not) {
      return lastSlot(not.operand(), !positive);
    }
    if (condition instanceof Condition.Compare compare
        && compare.left().equals(Clock.TIME)
        && compare.right().equals(Clock.ZERO)) {
      Relation relation = positive ? compare.relation() : compare.relation().negated();
      return relation.test(1) ? Stretch.ENDLESS : 2 * compare.value() - (relation.test(0) ? 0 : 1);
    }
    LongStream slots =
        condition.operands().stream().mapToLong(operand -> lastSlot(operand, positive));
    return ((condition instanceof Condition.And) == positive ? slots.min() : slots.max())
        .orElse(Stretch.ENDLESS);
  }
}
