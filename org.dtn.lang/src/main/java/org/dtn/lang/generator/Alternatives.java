package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.NormalForm;
import org.dtn.analysis.model.Span;

/** Splits the disjunctions over clocks, which neither UPPAAL nor TChecker allows on an edge. */
final class Alternatives {
  private static final int LIMIT = 10_000;

  private Alternatives() {}

  /**
   * Conjunctions of which one holds exactly when the condition does. Each of their operands is a
   * comparison other than {@code !=}, or a condition on locations alone.
   */
  static List<Condition> of(Condition condition, Span span) {
    return split(condition, true, span);
  }

  private static List<Condition> split(Condition condition, boolean positive, Span span) {
    if (Comparisons.in(condition).isEmpty()) {
      Condition whole = positive ? condition : Condition.not(condition);
      return whole.equals(Condition.FALSE) ? List.of() : List.of(whole);
    }
    if (condition instanceof Condition.Not not) {
      return split(not.operand(), !positive, span);
    }
    if (condition instanceof Condition.Compare) {
      return NormalForm.of(positive ? condition : Condition.not(condition)).stream()
          .<Condition>map(single -> single.get(0))
          .toList();
    }
    boolean product = (condition instanceof Condition.And) == positive;
    List<Condition> alternatives = new ArrayList<>(product ? List.of(Condition.TRUE) : List.of());
    for (Condition operand : operands(condition)) {
      List<Condition> part = split(operand, positive, span);
      long size = alternatives.size();
      checkCount(product ? size * part.size() : size + part.size(), span);
      if (product) {
        alternatives =
            alternatives.stream()
                .flatMap(left -> part.stream().map(right -> Condition.and(left, right)))
                .toList();
      } else {
        alternatives.addAll(part);
      }
    }
    return alternatives;
  }

  static void checkCount(long parallelEdges, Span span) {
    if (parallelEdges > LIMIT) {
      throw new ExportException(
          "the conditions on clocks here would take more than " + LIMIT + " parallel edges", span);
    }
  }

  /** Of a conjunction or a disjunction. */
  static List<Condition> operands(Condition condition) {
    return condition instanceof Condition.And and
        ? and.operands()
        : ((Condition.Or) condition).operands();
  }
}
