package org.dtn.analysis.automaton;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.NormalForm;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.zone.Bound;
import org.dtn.analysis.zone.Constraint;

/**
 * How the engine numbers clocks outside zones: first those that all processes share, then those of
 * process 0, of process 1, and so on.
 */
public final class Clocks {
  public static final int ZERO = 0;

  /** Global time. */
  public static final int TIME = 1;

  /** Global time modulo the period of the windows. */
  public static final int PHASE = 2;

  /** A monitor's stopwatch. */
  public static final int TIMER = 3;

  /** Shows that some time has passed since it was last looked at. */
  public static final int PULSE = 4;

  public static final int FIRST_LOCAL = 5;

  private static final long MOST_ALTERNATIVES = 1_000_000;

  private Clocks() {}

  public static int local(int index) {
    return FIRST_LOCAL + index;
  }

  /** A clock of process 0 as the same clock of another process. */
  public static int shift(int clock, int process, int clocksEach) {
    return clock < FIRST_LOCAL ? clock : clock + process * clocksEach;
  }

  /** A condition without locations as alternatives of constraints. */
  public static List<List<Constraint>> alternatives(Condition condition, int clocksEach) {
    if (condition instanceof Condition.Constant constant) {
      return constant.value() ? List.of(List.of()) : List.of();
    }
    if (NormalForm.size(condition, MOST_ALTERNATIVES) == MOST_ALTERNATIVES) {
      throw new Exhausted("a condition on clocks has over a million alternatives");
    }
    List<List<Constraint>> alternatives = new ArrayList<>(1);
    for (List<Condition.Compare> conjunction : NormalForm.of(condition)) {
      List<Constraint> constraints = new ArrayList<>(conjunction.size());
      for (Condition.Compare compare : conjunction) {
        translate(compare, compare.relation(), clocksEach, constraints);
      }
      alternatives.add(constraints);
    }
    return alternatives;
  }

  /** The alternatives that remain of a condition when the processes are in these locations. */
  public static List<List<Constraint>> alternatives(
      Condition condition, int[] locations, int clocksEach) {
    return alternatives(
        condition.mapAtoms(
            atom -> atom instanceof Condition.In in ? Condition.of(in.holdsIn(locations)) : atom),
        clocksEach);
  }

  /** Every constraint that can stand in an alternative of the condition, in any locations. */
  public static List<Constraint> mentionedIn(Condition condition, int clocksEach) {
    Set<Constraint> constraints = new LinkedHashSet<>();
    collect(condition, true, clocksEach, constraints);
    return List.copyOf(constraints);
  }

  /** A constraint as a condition, given the clock that each number stands for. */
  public static Condition toCondition(Constraint constraint, IntFunction<Clock> clocks) {
    Relation relation = Bound.isStrict(constraint.bound()) ? Relation.LT : Relation.LE;
    long value = Bound.value(constraint.bound());
    if (constraint.left() == ZERO) {
      return Condition.compare(clocks.apply(constraint.right()), relation.mirrored(), -value);
    }
    Clock right = constraint.right() == ZERO ? Clock.ZERO : clocks.apply(constraint.right());
    return new Condition.Compare(clocks.apply(constraint.left()), right, relation, value);
  }

  private static void collect(
      Condition condition, boolean positive, int clocksEach, Set<Constraint> into) {
    if (condition instanceof Condition.Compare compare) {
      translate(
          compare, positive ? compare.relation() : compare.relation().negated(), clocksEach, into);
    } else if (condition instanceof Condition.Not not) {
      collect(not.operand(), !positive, clocksEach, into);
    } else {
      condition.operands().forEach(operand -> collect(operand, positive, clocksEach, into));
    }
  }

  /** Gives both sides of a {@code !=}, which only {@link #mentionedIn} meets. */
  private static void translate(
      Condition.Compare compare, Relation relation, int clocksEach, Collection<Constraint> into) {
    int left = number(compare.left(), clocksEach);
    int right = number(compare.right(), clocksEach);
    boolean strict = !relation.test(0);
    long value = compare.value();
    if (relation != Relation.GE && relation != Relation.GT) {
      into.add(new Constraint(left, right, strict ? Bound.lessThan(value) : Bound.atMost(value)));
    }
    if (relation != Relation.LE && relation != Relation.LT) {
      into.add(new Constraint(right, left, strict ? Bound.lessThan(-value) : Bound.atMost(-value)));
    }
  }

  private static int number(Clock clock, int clocksEach) {
    if (clock.isLocal()) {
      return shift(local(clock.index()), clock.process(), clocksEach);
    }
    return clock.equals(Clock.TIME) ? TIME : ZERO;
  }
}
