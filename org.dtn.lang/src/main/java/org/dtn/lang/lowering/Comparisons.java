package org.dtn.lang.lowering;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Relation;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.dtn.Arithmetic;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.GlobalTime;
import org.dtn.lang.dtn.Negative;
import org.dtn.lang.dtn.Operator;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.RelationalOperator;
import org.dtn.lang.validation.Expressions;

/** Brings a comparison, however it is arranged, into the form {@code x - y ~ c}. */
final class Comparisons {
  private final Integers integers;
  private final Members clocks;
  private final Effort effort;
  private final Map<Clock, Clock> shared = new HashMap<>();

  // Left side minus right side, of the comparison at hand.
  private final Map<Clock, Integer> coefficients = new LinkedHashMap<>();
  private long constant;

  Comparisons(Integers integers, Members clocks, Effort effort) {
    this.integers = integers;
    this.clocks = clocks;
    this.effort = effort;
  }

  Condition lower(Comparison comparison, Processes processes) {
    coefficients.clear();
    constant = 0;
    add(comparison.getLeft(), 1, processes);
    add(comparison.getRight(), -1, processes);
    Relation relation = relation(comparison.getRelation());
    Clock plus = Clock.ZERO;
    Clock minus = Clock.ZERO;
    for (Map.Entry<Clock, Integer> term : coefficients.entrySet()) {
      if (term.getValue() == 1 && plus.equals(Clock.ZERO)) {
        plus = term.getKey();
      } else if (term.getValue() == -1 && minus.equals(Clock.ZERO)) {
        minus = term.getKey();
      } else if (term.getValue() != 0) {
        throw unsupported(
            comparison,
            "Clocks cannot be added up",
            "A comparison must come down to 'x ~ c' or 'x - y ~ c'.");
      }
    }
    if (plus.equals(minus)) {
      return Condition.of(relation.test(Long.signum(constant)));
    }
    if ((plus.equals(Clock.TIME) && minus.isLocal())
        || (minus.equals(Clock.TIME) && plus.isLocal())) {
      throw unsupported(
          comparison,
          "'time' can only be compared with an integer",
          "For a difference, use a clock that is never reset.");
    }
    effort.spend(Effort.OBJECT, comparison);
    long value = integers.checked(constant, comparison);
    return plus.equals(Clock.ZERO)
        ? Condition.compare(minus, relation.mirrored(), value)
        : new Condition.Compare(plus, minus, relation, -value);
  }

  private Rejection unsupported(Comparison comparison, String sentence, String advice) {
    return integers.reject(comparison, Code.UNSUPPORTED_COMPARISON, sentence, advice);
  }

  private void add(Expression term, int sign, Processes processes) {
    effort.spend(1, term);
    if (term instanceof Reference reference && reference.getSymbol() instanceof ClockSymbol) {
      Clock clock = new Clock(processes.of(reference), clocks.one(reference));
      coefficients.merge(shared.computeIfAbsent(clock, Function.identity()), sign, Integer::sum);
    } else if (term instanceof Arithmetic sum && !Expressions.isProduct(sum)) {
      for (int i = 0; i < sum.getOperands().size(); i++) {
        boolean subtracted = i > 0 && sum.getOperators().get(i - 1) == Operator.MINUS;
        add(sum.getOperands().get(i), subtracted ? -sign : sign, processes);
      }
    } else if (term instanceof Negative negative) {
      add(negative.getOperand(), -sign, processes);
    } else if (term instanceof Parenthesized parenthesized) {
      add(parenthesized.getInner(), sign, processes);
    } else if (term instanceof GlobalTime) {
      coefficients.merge(Clock.TIME, sign, Integer::sum);
    } else {
      constant += sign * integers.value(term);
    }
  }

  private static Relation relation(RelationalOperator operator) {
    return switch (operator) {
      case LESS -> Relation.LT;
      case AT_MOST -> Relation.LE;
      case EQUAL -> Relation.EQ;
      case UNEQUAL -> Relation.NE;
      case AT_LEAST -> Relation.GE;
      case GREATER -> Relation.GT;
    };
  }
}
