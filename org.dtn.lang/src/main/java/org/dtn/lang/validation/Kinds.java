package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.GlobalTime;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;

/** Conditions, integers, locations and clocks each stand where one of their kind is wanted. */
record Kinds(Problems problems) implements Validator {
  static boolean fits(Symbol symbol, Sort sort) {
    boolean integer = symbol instanceof Constant || symbol instanceof Index;
    return switch (sort) {
      case CONDITION -> symbol instanceof LocationSymbol || symbol instanceof Label;
      case TERM -> integer || symbol instanceof ClockSymbol;
      case INTEGER -> integer;
      case LOCATION -> symbol instanceof LocationSymbol;
      case CLOCK -> symbol instanceof ClockSymbol;
    };
  }

  @Override
  public void checkUse(Use use) {
    Expression expression = use.expression();
    if (expression instanceof Reference reference) {
      Symbol symbol = reference.getSymbol();
      if (symbol != null && !fits(symbol, use.sort())) {
        report(use, Wording.quote(symbol.getName()) + " is " + Expressions.kindOf(symbol));
      }
    } else if (expression instanceof GlobalTime) {
      if (use.sort() != Sort.TERM) {
        report(use, "'time' is global time");
      }
    } else if (Expressions.isArithmetic(expression)) {
      if (use.sort() == Sort.CONDITION) {
        report(use, "this is a number");
      }
    } else if (!(expression instanceof Parenthesized) && use.sort() != Sort.CONDITION) {
      report(use, "this is a condition");
    }
  }

  private void report(Use use, String found) {
    String wanted =
        switch (use.sort()) {
          case CONDITION ->
              use.place().allowsLocations() ? "a condition" : "a condition such as 'x <= 2'";
          case TERM -> use.place().allowsClocks() ? "a clock or an integer" : "an integer";
          case INTEGER -> "an integer";
          case LOCATION -> "a location";
          case CLOCK -> "a clock";
        };
    String message = "Expected " + wanted + ", but " + found + ".";
    problems.add(Problem.at(use.expression(), Code.WRONG_KIND, message));
  }
}
