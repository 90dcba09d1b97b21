package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.GlobalTime;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;

/** Clocks, global time and locations appear only in the places that can speak of them. */
record Placement(Problems problems) implements Validator {
  @Override
  public void checkUse(Use use) {
    Expression expression = use.expression();
    Place place = use.place();
    if (place.takesMember()) {
      return;
    }
    if (expression instanceof Reference reference) {
      Symbol symbol = reference.getSymbol();
      if (symbol instanceof ClockSymbol && !place.allowsClocks()) {
        report(use, "The clock " + Wording.quote(symbol.getName()));
      } else if (symbol instanceof LocationSymbol && !place.allowsLocations()) {
        report(use, "The location " + Wording.quote(symbol.getName()));
      } else if (symbol instanceof Label && !place.allowsLocations()) {
        report(use, "The label " + Wording.quote(symbol.getName()));
      }
    } else if (expression instanceof GlobalTime && place != Place.STATE_PROPERTY) {
      String hint = place.allowsClocks() ? " A clock that is never reset shows global time." : "";
      problems.add(Problem.at(expression, Code.NOT_ALLOWED_HERE, place.refuse("'time'") + hint));
    } else if (expression instanceof Comparison && place == Place.SEES) {
      report(use, "A comparison");
    }
  }

  private void report(Use use, String what) {
    problems.add(Problem.at(use.expression(), Code.NOT_ALLOWED_HERE, use.place().refuse(what)));
  }
}
