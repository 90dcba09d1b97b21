package org.dtn.lang.validation;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dtn.lang.dtn.And;
import org.dtn.lang.dtn.Arithmetic;
import org.dtn.lang.dtn.ChannelSymbol;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Conditional;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Extremum;
import org.dtn.lang.dtn.GlobalTime;
import org.dtn.lang.dtn.Implication;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Modal;
import org.dtn.lang.dtn.Negative;
import org.dtn.lang.dtn.Nobody;
import org.dtn.lang.dtn.Not;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.Operator;
import org.dtn.lang.dtn.Or;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Power;
import org.dtn.lang.dtn.Quantification;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.RelationalOperator;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.dtn.Until;
import org.dtn.lang.dtn.VariableSymbol;

/** Questions about the shape of expressions. */
public final class Expressions {
  private Expressions() {}

  /** The expressions directly inside an expression; for a reference, its index. */
  public static List<Expression> operands(Expression expression) {
    return switch (expression.eClass().getClassifierID()) {
      case DtnPackage.REFERENCE -> {
        Expression index = ((Reference) expression).getIndex();
        yield index == null ? List.of() : List.of(index);
      }
      case DtnPackage.COMPARISON -> {
        Comparison comparison = (Comparison) expression;
        yield List.of(comparison.getLeft(), comparison.getRight());
      }
      case DtnPackage.ARITHMETIC -> ((Arithmetic) expression).getOperands();
      case DtnPackage.AND -> ((And) expression).getOperands();
      case DtnPackage.OR -> ((Or) expression).getOperands();
      case DtnPackage.IMPLICATION -> ((Implication) expression).getOperands();
      case DtnPackage.INTEGER_LITERAL -> List.of();
      default -> operandsOfRarer(expression);
    };
  }

  private static List<Expression> operandsOfRarer(Expression expression) {
    if (expression instanceof Not not) {
      return List.of(not.getOperand());
    } else if (expression instanceof Negative negative) {
      return List.of(negative.getOperand());
    } else if (expression instanceof Parenthesized parenthesized) {
      return List.of(parenthesized.getInner());
    } else if (expression instanceof Conditional conditional) {
      return List.of(conditional.getTest(), conditional.getThen(), conditional.getOtherwise());
    } else if (expression instanceof Quantification quantification) {
      return List.of(
          quantification.getRange().getFrom(),
          quantification.getRange().getTo(),
          quantification.getBody());
    } else if (expression instanceof Power power) {
      return List.of(power.getBase(), power.getExponent());
    } else if (expression instanceof Extremum extremum) {
      return List.of(extremum.getLeft(), extremum.getRight());
    } else if (expression instanceof Until until) {
      return List.of(until.getLeft(), until.getRight());
    } else if (expression instanceof Modal modal) {
      return List.of(modal.getOperand());
    } else if (expression instanceof Nobody nobody) {
      return List.of(nobody.getPlace());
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
    if (expression instanceof Comparison comparison) {
      return mentionsClock(comparison.getLeft()) || mentionsClock(comparison.getRight());
    }
    for (Expression operand : operands(expression)) {
      if (mentionsClock(operand)) {
        return true;
      }
    }
    return expression instanceof GlobalTime;
  }

  /** Whether an expression or any part of it passes a test. */
  public static boolean contains(Expression expression, Predicate<Expression> test) {
    if (test.test(expression)) {
      return true;
    }
    for (Expression operand : operands(expression)) {
      if (contains(operand, test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a variable has no range, and no number for a value either. */
  public static boolean isBoolean(VariableSymbol variable) {
    Expression value = variable.getValue();
    // A variable among the parts is an error, and may be this very one.
    return variable.getRange() == null
        && (value == null
            || contains(
                value,
                part ->
                    part instanceof Reference name && name.getSymbol() instanceof VariableSymbol)
            || isCondition(value));
  }

  /** Whether this is {@code ==} or {@code !=} between conditions, as in {@code heard == true}. */
  static boolean comparesConditions(Comparison comparison) {
    return (comparison.getRelation() == RelationalOperator.EQUAL
            || comparison.getRelation() == RelationalOperator.UNEQUAL)
        && isCondition(comparison.getLeft())
        && isCondition(comparison.getRight());
  }

  /** Whether an expression is a condition by its own form, wherever it stands. */
  public static boolean isCondition(Expression expression) {
    if (expression instanceof Reference reference) {
      return Kinds.fits(reference.getSymbol(), Sort.CONDITION);
    }
    if (expression instanceof Parenthesized parenthesized) {
      return isCondition(parenthesized.getInner());
    }
    if (expression instanceof Conditional conditional) {
      return isCondition(conditional.getThen());
    }
    return !isArithmetic(expression) && !(expression instanceof GlobalTime);
  }

  /** Whether this is a chain of {@code * / %}, rather than of {@code + -}. */
  public static boolean isProduct(Arithmetic arithmetic) {
    return isProduct(arithmetic.getOperators().get(0));
  }

  static boolean isProduct(Operator operator) {
    return operator != Operator.PLUS && operator != Operator.MINUS;
  }

  static boolean isArithmetic(Expression expression) {
    return switch (expression.eClass().getClassifierID()) {
      case DtnPackage.ARITHMETIC,
          DtnPackage.NEGATIVE,
          DtnPackage.POWER,
          DtnPackage.EXTREMUM,
          DtnPackage.INTEGER_LITERAL ->
          true;
      default -> false;
    };
  }

  /** Such as "a clock". */
  static String kindOf(Symbol symbol) {
    if (symbol instanceof Index) {
      return "an index";
    }
    if (symbol instanceof Observed) {
      return "an observed process";
    }
    String kind = "label";
    if (symbol instanceof ClockSymbol) {
      kind = "clock";
    } else if (symbol instanceof LocationSymbol) {
      kind = "location";
    } else if (symbol instanceof ChannelSymbol) {
      kind = "channel";
    } else if (symbol instanceof Constant) {
      kind = "constant";
    } else if (symbol instanceof VariableSymbol variable) {
      kind = isBoolean(variable) ? "Boolean variable" : "integer variable";
    }
    if (symbol instanceof Indexed indexed && indexed.getFamily() != null) {
      return "a family of " + kind + "s";
    }
    return (kind.startsWith("i") ? "an " : "a ") + kind;
  }
}
