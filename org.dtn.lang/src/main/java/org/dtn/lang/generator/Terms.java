package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Term;
import org.dtn.analysis.model.Term.Operator;

/** Builds and rewrites terms, folding what becomes constant. */
final class Terms {
  private Terms() {}

  /** A member of a family, and the condition under which it is the one that is meant. */
  record Choice(Term when, Term member) {}

  static Term and(Term... operands) {
    return Term.and(List.of(operands));
  }

  static Term or(Term... operands) {
    return Term.or(List.of(operands));
  }

  static Term not(Term operand) {
    if (operand instanceof Term.Apply apply && apply.operator().relation() != null) {
      return compare(
          apply.parts().get(0), apply.operator().relation().negated(), apply.parts().get(1));
    }
    return operand.is(Operator.NOT) ? operand.parts().get(0) : Term.not(operand);
  }

  static Term compare(Term left, Relation relation, Term right) {
    return left instanceof Term.Literal one && right instanceof Term.Literal other
        ? Term.of(relation.test(Long.compare(one.value(), other.value())))
        : Term.apply(Operator.of(relation), left, right);
  }

  static Term conditional(Term condition, Term then, Term otherwise) {
    if (condition instanceof Term.Literal literal) {
      return literal.value() != 0 ? then : otherwise;
    }
    return Term.apply(Operator.CONDITIONAL, condition, then, otherwise);
  }

  /** 1 where the condition holds, and 0 elsewhere. */
  static Term indicator(Term condition) {
    return conditional(condition, Term.of(1), Term.ZERO);
  }

  /** An integer that only the export has. */
  static Term integer(String name) {
    return Term.name(Term.Kind.INTEGER, -1, name);
  }

  /** The members that a reference may stand for. */
  static List<Choice> choices(Term reference) {
    if (!(reference instanceof Term.Select select)) {
      return List.of(new Choice(Term.TRUE, reference));
    }
    List<Choice> choices = new ArrayList<>();
    for (int k = 0; k < select.members().size(); k++) {
      Term when = compare(select.index(), Relation.EQ, Term.of(select.from() + k));
      choices.add(new Choice(when, select.members().get(k)));
    }
    return choices;
  }

  static boolean hasClocks(Term term) {
    return term instanceof Term.Bound || term.parts().stream().anyMatch(Terms::hasClocks);
  }

  /** The term and all inside it. */
  static Stream<Term> subterms(Term term) {
    return Stream.concat(Stream.of(term), term.parts().stream().flatMap(Terms::subterms));
  }

  /**
   * Replaces each part, the innermost first. Names, the members of families and labels are leaves.
   */
  static Term rewrite(Term term, UnaryOperator<Term> replacement) {
    List<Term> parts = term.parts().stream().map(part -> rewrite(part, replacement)).toList();
    return replacement.apply(parts.isEmpty() ? term : withParts(term, parts));
  }

  /** Replaces each comparison of clocks. */
  static Term mapBounds(Term term, Function<Term.Bound, Term> replacement) {
    return rewrite(
        term, part -> part instanceof Term.Bound bound ? replacement.apply(bound) : part);
  }

  private static Term withParts(Term term, List<Term> parts) {
    if (term instanceof Term.Bound bound) {
      return new Term.Bound(parts.get(0), parts.get(1), bound.relation(), parts.get(2));
    }
    if (term instanceof Term.Select select) {
      return new Term.Select(select.family(), select.from(), select.members(), parts.get(0));
    }
    if (term instanceof Term.Of of) {
      return new Term.Of(of.process(), parts.get(0));
    }
    Operator operator = ((Term.Apply) term).operator();
    return switch (operator) {
      case AND, OR -> Term.join(operator, parts);
      case NOT -> Term.not(parts.get(0));
      case CONDITIONAL -> conditional(parts.get(0), parts.get(1), parts.get(2));
      case LT, LE, EQ, NE, GE, GT -> compare(parts.get(0), operator.relation(), parts.get(1));
      default -> new Term.Apply(operator, parts);
    };
  }

  /** A condition of a property, given the terms for its sets of locations and for its clocks. */
  static Term of(
      Condition condition, Function<Condition.In, Term> sets, Function<Clock, Term> clocks) {
    if (condition instanceof Condition.Constant constant) {
      return Term.of(constant.value());
    }
    if (condition instanceof Condition.In in) {
      return sets.apply(in);
    }
    if (condition instanceof Condition.Compare compare) {
      Function<Clock, Term> side =
          clock ->
              clock.isLocal()
                  ? clocks.apply(clock)
                  : clock.equals(Clock.TIME) ? Term.TIME : Term.ZERO;
      return ClockBounds.clockFirst(
          side.apply(compare.left()),
          side.apply(compare.right()),
          compare.relation(),
          Term.of(compare.value()));
    }
    if (condition instanceof Condition.Not not) {
      return not(of(not.operand(), sets, clocks));
    }
    List<Term> operands =
        condition.operands().stream().map(each -> of(each, sets, clocks)).toList();
    return condition instanceof Condition.And ? Term.and(operands) : Term.or(operands);
  }
}
