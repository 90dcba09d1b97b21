package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.scoping.Scopes;

/**
 * Clocks, global time, locations, variables and temporal operators appear only in the places that
 * can speak of them.
 */
record AllowedPlaces(Problems problems) implements Validator {
  @Override
  public void checkUse(Use use) {
    Expression expression = use.expression();
    Place place = use.place();
    if (place.takesMember()) {
      return;
    }
    int kind = expression.eClass().getClassifierID();
    if (kind == DtnPackage.REFERENCE) {
      checkReference((Reference) expression, use);
    } else if (kind == DtnPackage.GLOBAL_TIME && !place.allowsTime()) {
      String hint = place.allowsClocks() ? " A clock that is never reset shows global time." : "";
      problems.add(Problem.at(expression, Code.NOT_ALLOWED_HERE, place.refuse("'time'") + hint));
    } else if (kind == DtnPackage.COMPARISON && place == Place.SEES) {
      report(use, "A comparison");
    } else if (kind == DtnPackage.NOBODY && place != Place.SEES) {
      String message =
          "'nobody in' stands only after 'sees'."
              + (use.owner() instanceof PropertyDeclaration
                  ? " A property speaks of its observed processes, as in 'not p.busy'."
                  : "");
      problems.add(Problem.at(expression, Code.NOT_ALLOWED_HERE, message));
    } else if ((kind == DtnPackage.MODAL || kind == DtnPackage.UNTIL)
        && (place != Place.LTL || use.sort() != Sort.CONDITION)) {
      String message =
          place == Place.LTL
              ? "'[]', '<>' and 'until' cannot stand in a comparison, or before '?'."
              : "'[]', '<>' and 'until' belong in a property 'A (...)' or 'E (...)'. There, 'c --> d' is '[] (c imply <> d)'.";
      problems.add(Problem.at(expression, Code.NOT_ALLOWED_HERE, message));
    }
  }

  private void checkReference(Reference reference, Use use) {
    Place place = use.place();
    Symbol symbol = reference.getSymbol();
    if (!place.allowsClocks() && symbol instanceof ClockSymbol) {
      report(use, "The clock " + Wording.quote(symbol.getName()));
    } else if (!place.allowsLocations() && symbol instanceof LocationSymbol) {
      report(use, "The location " + Wording.quote(symbol.getName()));
    } else if (!place.allowsLocations()
        && (symbol instanceof Label || symbol instanceof Namespace)) {
      report(use, "The label " + Wording.quote(Scopes.nameOf(reference)));
    } else if (!place.allowsVariables() && symbol instanceof VariableSymbol) {
      report(use, "The variable " + Wording.quote(symbol.getName()));
    }
  }

  private void report(Use use, String what) {
    problems.add(Problem.at(use.expression(), Code.NOT_ALLOWED_HERE, use.place().refuse(what)));
  }
}
