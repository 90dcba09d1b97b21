package org.dtn.lang.validation;

import java.util.List;
import java.util.function.Consumer;
import org.dtn.lang.dtn.And;
import org.dtn.lang.dtn.Arithmetic;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.GlobalTime;
import org.dtn.lang.dtn.Implication;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.IntegerLiteral;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Negative;
import org.dtn.lang.dtn.Not;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.Operator;
import org.dtn.lang.dtn.Or;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;

/** Questions about the shape of expressions. */
public final class Expressions {
  private Expressions() {}

  /** The expressions directly inside an expression; for a reference, its index. */
  public static List<Expression> operands(Expression expression) {
    if (expression instanceof Reference reference) {
      return reference.getIndex() == null ? List.of() : List.of(reference.getIndex());
    } else if (expression instanceof IntegerLiteral) {
      return List.of();
    } else if (expression instanceof Comparison comparison) {
      return List.of(comparison.getLeft(), comparison.getRight());
    } else if (expression instanceof Arithmetic arithmetic) {
      return arithmetic.getOperands();
    } else if (expression instanceof And and) {
      return and.getOperands();
    } else if (expression instanceof Or or) {
      return or.getOperands();
    } else if (expression instanceof Implication implication) {
      return implication.getOperands();
    } else if (expression instanceof Not not) {
      return List.of(not.getOperand());
    } else if (expression instanceof Negative negative) {
      return List.of(negative.getOperand());
    } else if (expression instanceof Parenthesized parenthesized) {
      return List.of(parenthesized.getInner());
    }
    return List.of();
  }

  /** Visits the references in an expression, those in indices included. */
  public static void forEachReference(Expression expression, Consumer<Reference> action) {
    if (expression instanceof Reference reference) {
      action.accept(reference);
    }
    for (Expression operand : operands(expression)) {
      forEachReference(operand, action);
    }
  }

  /** Whether an expression mentions a clock or global time. */
  public static boolean mentionsClock(Expression expression) {
    if (expression instanceof Reference reference) {
      return reference.getSymbol() instanceof ClockSymbol;
    }
    for (Expression operand : operands(expression)) {
      if (mentionsClock(operand)) {
        return true;
      }
    }
    return expression instanceof GlobalTime;
  }

  /** Whether this is a chain of {@code * / %}, rather than of {@code + -}. */
  public static boolean isProduct(Arithmetic arithmetic) {
    Operator first = arithmetic.getOperators().get(0);
    return first != Operator.PLUS && first != Operator.MINUS;
  }

  static boolean isArithmetic(Expression expression) {
    return expression instanceof Arithmetic
        || expression instanceof Negative
        || expression instanceof IntegerLiteral;
  }

  /** Such as "a clock". */
  static String kindOf(Symbol symbol) {
    if (symbol instanceof Member member) {
      String kind = symbol instanceof ClockSymbol ? "clock" : "location";
      return member.getFamily() == null ? "a " + kind : "a family of " + kind + "s";
    }
    if (symbol instanceof Index) {
      return "an index";
    }
    if (symbol instanceof Observed) {
      return "an observed process";
    }
    return symbol instanceof Label ? "a label" : "a constant";
  }
}
