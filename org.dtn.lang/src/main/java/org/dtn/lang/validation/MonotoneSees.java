package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Implication;
import org.dtn.lang.dtn.Not;

/** More processes never disable an edge. Every result about networks of any size rests on that. */
record MonotoneSees(Problems problems) implements Validator {
  @Override
  public void checkUse(Use use) {
    Expression expression = use.expression();
    if (use.place() == Place.SEES
        && (expression instanceof Not || expression instanceof Implication)) {
      String message =
          "'sees' cannot be negated"
              + (expression instanceof Not ? "" : ", and 'imply' negates its left side")
              + ". Asking that nobody is somewhere is a different model, for which the results"
              + " about networks of any size do not hold.";
      problems.add(Problem.at(expression, Code.NEGATED_SEES, message));
    }
  }
}
