package org.dtn.lang.validation;

import java.util.List;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.InitialDeclaration;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.scoping.Scopes;

/** Each role says where its processes start. */
record InitialLocations(Scopes scopes, Problems problems) implements Validator {
  @Override
  public void checkModel(Model model) {
    for (Namespace role : scopes.roleBlocks()) {
      if (scopes.all(role, InitialDeclaration.class).isEmpty()) {
        report(role);
      }
    }
  }

  private void report(Namespace role) {
    String message =
        (role instanceof Model ? "The model" : "The role " + Wording.quote(role.getName()))
            + " has no initial location. Name one, as in 'initial idle'.";
    Problem problem = Problem.atName(role, Code.MISSING_INITIAL, message);
    List<LocationDeclaration> locations = scopes.all(role, LocationDeclaration.class);
    problems.add(
        locations.isEmpty()
            ? problem
            : problem.with(startIn(locations.get(0).getLocations().get(0), role)));
  }

  private Fix startIn(LocationSymbol location, Namespace role) {
    String text = "initial " + location.getName() + (location.getFamily() == null ? "" : "[*]");
    return NewDeclarations.after(
        role, LocationDeclaration.class, problems.lines(), "Add " + Wording.quote(text), text);
  }
}
