package org.dtn.lang.lowering;

import java.util.List;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Relation;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Expression;

/**
 * How large a condition on clocks gets when it is multiplied out. Parts without clocks count for
 * nothing, since the locations at hand decide them first.
 */
record NormalFormSize(double alternatives, double comparisons) {
  private static final NormalFormSize NO_CLOCKS = new NormalFormSize(1, 0);

  /** Refuses a condition, or its negation if not {@code positive}, that would explode. */
  static void check(Condition condition, boolean positive, Expression source, Effort effort) {
    double comparisons = of(condition, positive).comparisons();
    if (comparisons > Limits.NORMAL_FORM) {
      String message =
          "Multiplied out into alternatives, this condition has more than the limit of "
              + Wording.number(Limits.NORMAL_FORM)
              + " comparisons. Each 'or' or '!=' under an 'and' multiplies them.";
      throw new Rejection(Problem.at(source, Code.LIMIT_NORMAL_FORM, message));
    }
    effort.spend(Effort.MEMBER * (long) comparisons, source);
  }

  private static NormalFormSize of(Condition condition, boolean positive) {
    if (condition instanceof Condition.Compare compare) {
      int size = compare.relation() == (positive ? Relation.NE : Relation.EQ) ? 2 : 1;
      return new NormalFormSize(size, size);
    }
    if (condition instanceof Condition.Not not) {
      return of(not.operand(), !positive);
    }
    if (condition instanceof Condition.And and) {
      return of(and.operands(), positive, positive);
    }
    return condition instanceof Condition.Or or
        ? of(or.operands(), positive, !positive)
        : NO_CLOCKS;
  }

  private static NormalFormSize of(List<Condition> operands, boolean positive, boolean product) {
    double alternatives = product ? 1 : 0;
    double comparisons = 0;
    for (int i = 0; i < operands.size() && comparisons <= Limits.NORMAL_FORM; i++) {
      NormalFormSize part = of(operands.get(i), positive);
      if (product) {
        comparisons = comparisons * part.alternatives + part.comparisons * alternatives;
        alternatives *= part.alternatives;
      } else if (part.comparisons > 0) {
        comparisons += part.comparisons;
        alternatives += part.alternatives;
      }
    }
    double cap = Limits.NORMAL_FORM + 1.0;
    return new NormalFormSize(Math.min(cap, Math.max(1, alternatives)), Math.min(cap, comparisons));
  }
}
