package org.dtn.lang.lowering;

import java.util.OptionalLong;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Property;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Formula;
import org.dtn.lang.dtn.LeadsTo;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Quantified;
import org.dtn.lang.syntax.Tokens;

/** Lowers properties. */
record Properties(Context context, Tokens tokens) {
  Property lower(PropertyDeclaration declaration) {
    Formula formula = declaration.getFormula();
    Processes processes = new Processes(declaration.getObserved());
    Property.Kind kind = kind(formula);
    Condition trigger =
        formula instanceof LeadsTo leadsTo
            ? context.conditions().lower(leadsTo.getTrigger(), processes)
            : Condition.TRUE;
    Condition condition = context.conditions().lower(formula.getCondition(), processes);
    // The search for a violation of A[] looks for the opposite of its condition.
    NormalFormSize.check(
        condition, kind != Property.Kind.ALWAYS, formula.getCondition(), context.effort());
    return new Property(
        declaration.getName(),
        declaration.getObserved().stream().map(Observed::getName).toList(),
        kind,
        trigger,
        condition,
        deadline(formula.getDeadline()),
        tokens.plainText(formula.getStart(), formula.getEnd()),
        context.nameSpan(declaration));
  }

  private static Property.Kind kind(Formula formula) {
    if (!(formula instanceof Quantified quantified)) {
      return Property.Kind.LEADS_TO;
    }
    return switch (quantified.getQuantifier()) {
      case ALWAYS -> Property.Kind.ALWAYS;
      case POSSIBLY -> Property.Kind.POSSIBLY;
      case INEVITABLY -> Property.Kind.EVENTUALLY;
      case POSSIBLY_ALWAYS -> Property.Kind.POSSIBLY_ALWAYS;
    };
  }

  private OptionalLong deadline(Expression deadline) {
    if (deadline == null) {
      return OptionalLong.empty();
    }
    long value = context.integers().value(deadline);
    if (value < 0) {
      String message = "A deadline cannot be negative, and this one is " + value + ".";
      throw new Rejection(Problem.at(deadline, Code.BAD_DEADLINE, message));
    }
    return OptionalLong.of(value);
  }
}
