package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.lang.dtn.And;
import org.dtn.lang.dtn.BooleanLiteral;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Implication;
import org.dtn.lang.dtn.Not;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.validation.Expressions;

/**
 * Lowers conditions. What integers decide is folded, from left to right, and what they rule out is
 * not looked at: {@code i > 0 and x[i - 1] < 2} is fine for {@code i = 0}.
 */
final class Conditions {
  private final Comparisons comparisons;
  private final LocationSets sets;
  private final Effort effort;

  Conditions(Comparisons comparisons, LocationSets sets, Effort effort) {
    this.comparisons = comparisons;
    this.sets = sets;
    this.effort = effort;
  }

  /** A condition of the process itself; true where there is none. */
  Condition lower(Expression expression) {
    return expression == null ? Condition.TRUE : lower(expression, Processes.SELF);
  }

  Condition lower(Expression expression, Processes processes) {
    effort.spend(1, expression);
    if (expression instanceof Comparison comparison) {
      return comparisons.lower(comparison, processes);
    }
    if (expression instanceof Reference reference) {
      effort.spend(Effort.OBJECT, expression);
      LocationSet set = sets.of(reference);
      return set.size() == 0 ? Condition.FALSE : new Condition.In(processes.of(reference), set);
    }
    if (expression instanceof BooleanLiteral literal) {
      return Condition.of(literal.isValue());
    }
    if (expression instanceof Parenthesized parenthesized) {
      return lower(parenthesized.getInner(), processes);
    }
    if (expression instanceof Not not) {
      effort.spend(Effort.OBJECT, expression);
      return Condition.not(lower(not.getOperand(), processes));
    }
    return chain(expression, processes);
  }

  /** {@code a imply b imply c} is {@code not a or not b or c}. */
  private Condition chain(Expression chain, Processes processes) {
    effort.spend(Effort.OBJECT, chain);
    boolean conjunction = chain instanceof And;
    List<Expression> operands = Expressions.operands(chain);
    List<Condition> lowered = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Condition operand = lower(operands.get(i), processes);
      if (chain instanceof Implication && i < operands.size() - 1) {
        operand = Condition.not(operand);
      }
      if (operand instanceof Condition.Constant constant && constant.value() != conjunction) {
        return operand;
      }
      lowered.add(operand);
    }
    return conjunction ? Condition.and(lowered) : Condition.or(lowered);
  }
}
