package org.dtn.lang.generator;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;

/** How each target joins conditions. */
enum Syntax {
  DTN(" and ", " or ", "not "),
  UPPAAL(" && ", " || ", "!"),
  /** Has no disjunction, so truth values are turned into numbers and added. */
  TCHECKER(" && ", " + ", "");

  private final String and;
  private final String or;
  private final String not;

  Syntax(String and, String or, String not) {
    this.and = and;
    this.or = or;
    this.not = not;
  }

  /** The function writes the atoms, each as a name or a comparison. */
  String write(Condition condition, Function<Condition, String> atoms) {
    if (condition instanceof Condition.Constant constant) {
      return this == TCHECKER ? (constant.value() ? "0 == 0" : "0 == 1") : "" + constant.value();
    }
    if (condition instanceof Condition.Not negation) {
      return negated(write(negation.operand(), atoms));
    }
    if (condition instanceof Condition.And conjunction) {
      return conjunction.operands().stream()
          .map(operand -> conjunct(operand, atoms))
          .collect(Collectors.joining(and));
    }
    if (condition instanceof Condition.Or disjunction) {
      Stream<String> operands = disjunction.operands().stream().map(each -> write(each, atoms));
      return this == TCHECKER
          ? operands.map(Syntax::asNumber).collect(Collectors.joining(or, "", " > 0"))
          : operands.collect(Collectors.joining(or));
    }
    return atoms.apply(condition);
  }

  /** Like {@link #write}, in parentheses where a conjunction around it would need them. */
  String conjunct(Condition condition, Function<Condition, String> atoms) {
    String text = write(condition, atoms);
    return condition instanceof Condition.Or && this != TCHECKER ? "(" + text + ")" : text;
  }

  private String negated(String operand) {
    if (this == TCHECKER) {
      return asNumber(operand) + " == 0";
    }
    return not + (operand.contains(" ") ? "(" + operand + ")" : operand);
  }

  private static String asNumber(String truth) {
    return "(if " + truth + " then 1 else 0)";
  }

  /** {@code x ~ c} or {@code x - y ~ c}. */
  static String comparison(Condition.Compare compare, Function<Clock, String> clocks) {
    Condition.Compare plain = Comparisons.clockFirst(compare);
    String minus = plain.right().equals(Clock.ZERO) ? "" : " - " + clocks.apply(plain.right());
    return clocks.apply(plain.left())
        + minus
        + " "
        + plain.relation().symbol()
        + " "
        + plain.value();
  }
}
