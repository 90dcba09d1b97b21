package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.InitialDeclaration;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Model;

/** A model says where its processes start. */
record InitialLocations(Problems problems) implements Validator {
  @Override
  public void checkModel(Model model) {
    LocationSymbol first = null;
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof InitialDeclaration) {
        return;
      }
      if (first == null && declaration instanceof LocationDeclaration locations) {
        first = locations.getLocations().get(0);
      }
    }
    String message = "The model has no initial location. Name one, as in 'initial idle'.";
    Problem problem = Problem.atName(model, Code.MISSING_INITIAL, message);
    problems.add(first == null ? problem : problem.with(startIn(first, model)));
  }

  private Fix startIn(LocationSymbol location, Model model) {
    String text = "initial " + location.getName() + (location.getFamily() == null ? "" : "[*]");
    return NewDeclarations.after(
        model, LocationDeclaration.class, problems.lines(), "Add " + Wording.quote(text), text);
  }
}
