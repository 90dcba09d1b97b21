package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.scoping.Scopes;

/** Conditions, integers, locations and clocks each stand where one of their kind is wanted. */
record Kinds(Problems problems) implements Validator {
  static boolean fits(Symbol symbol, Sort sort) {
    boolean number = sort == Sort.TERM || sort == Sort.INTEGER;
    return symbol != null
        && switch (symbol.eClass().getClassifierID()) {
          case DtnPackage.LOCATION_SYMBOL ->
              sort.isCondition() || sort == Sort.LOCATION || sort == Sort.SOURCE;
          case DtnPackage.LABEL, DtnPackage.MODEL, DtnPackage.PROCESS_BLOCK ->
              sort.isCondition() || sort == Sort.SOURCE;
          case DtnPackage.CLOCK_SYMBOL -> sort == Sort.TERM || sort == Sort.CLOCK;
          case DtnPackage.CHANNEL_SYMBOL -> sort == Sort.CHANNEL;
          case DtnPackage.CONSTANT, DtnPackage.INDEX -> number;
          case DtnPackage.VARIABLE_SYMBOL ->
              sort == Sort.VARIABLE
                  || (Expressions.isBoolean((VariableSymbol) symbol) ? sort.isCondition() : number);
          default -> false;
        };
  }

  @Override
  public void checkUse(Use use) {
    Expression expression = use.expression();
    switch (expression.eClass().getClassifierID()) {
      case DtnPackage.REFERENCE -> checkReference((Reference) expression, use);
      case DtnPackage.GLOBAL_TIME -> {
        if (use.sort() != Sort.TERM) {
          report(use, "'time' is global time");
        }
      }
      case DtnPackage.PARENTHESIZED, DtnPackage.CONDITIONAL -> {}
      default -> {
        boolean number = Expressions.isArithmetic(expression);
        if (number == use.sort().isCondition()) {
          report(use, number ? "this is a number" : "this is a condition");
        }
      }
    }
  }

  private void checkReference(Reference reference, Use use) {
    Symbol symbol = Scopes.symbolOf(reference);
    if (symbol != null
        && !fits(symbol, use.sort())
        && !(symbol instanceof Model && use.place() == Place.TARGET)) {
      report(use, Wording.quote(Scopes.nameOf(reference)) + " is " + Expressions.kindOf(symbol));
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
          case TEST -> "true, false or a condition without clocks";
          case SOURCE -> "a location or a label";
          case CHANNEL -> "a channel";
          case VARIABLE -> "a variable";
        };
    String message = "Expected " + wanted + ", but " + found + "." + advice(use);
    problems.add(Problem.at(use.expression(), Code.WRONG_KIND, message));
  }

  private static String advice(Use use) {
    Symbol symbol = use.expression() instanceof Reference reference ? reference.getSymbol() : null;
    if (symbol instanceof ClockSymbol && use.sort() == Sort.VARIABLE) {
      return " A clock is only ever set to 0, by 'reset " + symbol.getName() + "'.";
    }
    if (symbol instanceof ClockSymbol && use.sort() == Sort.INTEGER) {
      return " A clock can only be compared, and not inside 'min', 'max', '^' or the test of '?'.";
    }
    if (symbol instanceof VariableSymbol variable) {
      String name = variable.getName();
      boolean flag = Expressions.isBoolean(variable);
      if (use.sort() == Sort.CLOCK) {
        return " Write 'set " + name + (flag ? " = false'." : " = 0'.");
      }
      if (use.sort().isCondition()) {
        return " Compare it, as in '" + name + " > 0'.";
      }
      if (flag && (use.sort() == Sort.TERM || use.sort() == Sort.INTEGER)) {
        return " Test it by '"
            + name
            + "' or 'not "
            + name
            + "'; as a number it is '("
            + name
            + " ? 1 : 0)'.";
      }
    }
    return "";
  }
}
