package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Arithmetic;

/** Clocks are only added and subtracted. */
record ClockProducts(Problems problems) implements Validator {
  @Override
  public void checkUse(Use use) {
    if (use.sort() == Sort.TERM
        && use.expression() instanceof Arithmetic arithmetic
        && Expressions.isProduct(arithmetic)
        && Expressions.mentionsClock(arithmetic)) {
      String message =
          "A clock cannot be multiplied or divided."
              + " A comparison must come down to 'x ~ c' or 'x - y ~ c'.";
      problems.add(Problem.at(arithmetic, Code.UNSUPPORTED_COMPARISON, message));
    }
  }
}
