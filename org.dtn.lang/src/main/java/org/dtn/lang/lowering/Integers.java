package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Arithmetic;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.IntegerLiteral;
import org.dtn.lang.dtn.Negative;
import org.dtn.lang.dtn.Operator;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Range;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;

/** Evaluates integer expressions, with the constants and the indices bound so far. */
final class Integers {
  private static final int MOST_DIGITS = 10;

  private final Effort effort;
  private final Map<Symbol, Long> values = new HashMap<>();
  private final List<Index> bound = new ArrayList<>();

  Integers(Effort effort) {
    this.effort = effort;
  }

  void define(Constant constant, long value) {
    values.put(constant, value);
  }

  /** Runs some work once for each value of an index. */
  void forEach(Index index, Bounds bounds, Runnable work) {
    bound.add(index);
    try {
      for (long value = bounds.from(); value <= bounds.to(); value++) {
        effort.spend(Effort.ROUND, index);
        values.put(index, value);
        work.run();
      }
    } finally {
      bound.remove(bound.size() - 1);
    }
  }

  /** An error in a sentence that ends with the values of the indices, if any are bound. */
  Rejection reject(Element place, Code code, String sentence, String advice) {
    List<String> bindings = new ArrayList<>();
    for (Index index : bound) {
      bindings.add(index.getName() + " = " + values.get(index));
    }
    String where = bindings.isEmpty() ? "" : " (with " + String.join(", ", bindings) + ")";
    return new Rejection(Problem.at(place, code, (sentence + where + ". " + advice).strip()));
  }

  Bounds bounds(Range range) {
    return new Bounds(value(range.getFrom()), value(range.getTo()));
  }

  long value(Expression expression) {
    effort.spend(1, expression);
    if (expression instanceof Reference reference) {
      Long value = values.get(reference.getSymbol());
      if (value == null) {
        throw Rejection.inherited();
      }
      return value;
    }
    if (expression instanceof IntegerLiteral literal) {
      return literal(literal);
    }
    if (expression instanceof Arithmetic arithmetic) {
      return chain(arithmetic);
    }
    if (expression instanceof Negative negative) {
      return -value(negative.getOperand());
    }
    return value(((Parenthesized) expression).getInner());
  }

  private long literal(IntegerLiteral literal) {
    String digits = literal.getDigits();
    if (digits.length() > MOST_DIGITS) {
      effort.spend(digits.length(), literal);
    }
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = 10 * value + (digits.charAt(i) - '0');
      if (value > Limits.INTEGER) {
        throw new Rejection(
            Problem.at(literal, Code.LIMIT_INTEGER, beyondLimit(Wording.quote(digits)) + "."));
      }
    }
    return value;
  }

  private long chain(Arithmetic arithmetic) {
    List<Expression> operands = arithmetic.getOperands();
    long result = value(operands.get(0));
    for (int i = 1; i < operands.size(); i++) {
      long operand = value(operands.get(i));
      Operator operator = arithmetic.getOperators().get(i - 1);
      if (operand == 0 && (operator == Operator.DIVIDE || operator == Operator.MODULO)) {
        throw reject(operands.get(i), Code.DIVISION_BY_ZERO, "Division by zero", "");
      }
      result =
          checked(
              switch (operator) {
                case PLUS -> result + operand;
                case MINUS -> result - operand;
                case TIMES -> result * operand;
                case DIVIDE -> Math.floorDiv(result, operand);
                case MODULO -> Math.floorMod(result, operand);
              },
              arithmetic);
    }
    return result;
  }

  /** The value, if it is within the limit. Operands within it cannot overflow a long. */
  long checked(long value, Element place) {
    if (value > Limits.INTEGER || value < -Limits.INTEGER) {
      throw reject(place, Code.LIMIT_INTEGER, beyondLimit("The value " + value), "");
    }
    return value;
  }

  private static String beyondLimit(String what) {
    String limit = Wording.number(Limits.INTEGER);
    return what + " is beyond the limit for integers, -" + limit + " to " + limit;
  }
}
