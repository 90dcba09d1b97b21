package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Quantified;
import org.dtn.lang.dtn.Quantifier;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.text.Positions;

/** Only the formulas that wait for something have a deadline. */
record Deadlines(Scopes scopes, Tokens tokens, Problems problems) implements Validator {
  @Override
  public void checkModel(Model model) {
    for (PropertyDeclaration property : scopes.all(model, PropertyDeclaration.class)) {
      if (property.getFormula() instanceof Quantified formula
          && (formula.getDeadline() != null || formula.isSeeksDeadline())
          && (formula.getQuantifier() != Quantifier.INEVITABLY || Formulas.isLtl(formula))) {
        report(formula);
      }
    }
  }

  private void report(Quantified formula) {
    int keyword = tokens.next(tokens.indexAt(Positions.end(formula.getCondition()) - 1));
    String message =
        "'within' goes with 'A<>' and '-->' only"
            + (Formulas.isLtl(formula) ? ", and not with LTL." : ".")
            + (Formulas.isAboutStates(formula) ? " Here, compare 'time' in the condition." : "");
    problems.add(
        Problem.at(formula, Code.BAD_DEADLINE, message)
            .marking(tokens.start(keyword), Positions.end(formula)));
  }
}
