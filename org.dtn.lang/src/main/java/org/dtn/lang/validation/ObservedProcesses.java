package org.dtn.lang.validation;

import java.util.List;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Qualifier;
import org.dtn.lang.dtn.Reference;

/** In a property with named processes, and only there, each location and clock says whose it is. */
record ObservedProcesses(Problems problems) implements Validator {
  private static final int MOST_FIXES = 4;

  @Override
  public void checkUse(Use use) {
    if (!(use.expression() instanceof Reference reference) || reference.getSymbol() == null) {
      return;
    }
    List<Observed> observed =
        use.owner() instanceof PropertyDeclaration property ? property.getObserved() : List.of();
    boolean owned =
        reference.getSymbol() instanceof Member || reference.getSymbol() instanceof Label;
    Qualifier qualifier = reference.getQualifier();
    if (qualifier == null) {
      if (owned && !observed.isEmpty()) {
        reportMissing(reference, observed);
      }
    } else if (!owned) {
      reportUnexpected(reference, Wording.quote(reference.getName()) + " belongs to no process.");
    } else if (observed.isEmpty()) {
      reportUnexpected(
          reference,
          "Only a property that names its processes, as in 'property agree(p, q)', can say whose"
              + " location or clock it means.");
    } else if (qualifier.getProcess() == null) {
      String message =
          "This property observes no process named "
              + Wording.quote(qualifier.getName())
              + ", only "
              + Wording.list(observed.stream().map(Observed::getName).toList(), ", ")
              + ".";
      problems.add(Problem.atName(qualifier, Code.UNKNOWN_NAME, message));
    }
  }

  private void reportMissing(Reference reference, List<Observed> observed) {
    String message =
        "Say which observed process is meant, as in "
            + Wording.quote(observed.get(0).getName() + "." + reference.getName())
            + ".";
    Problem problem = Problem.atName(reference, Code.MISSING_PROCESS, message);
    for (Observed process : observed.subList(0, Math.min(MOST_FIXES, observed.size()))) {
      problem = problem.replaceBy(process.getName() + "." + reference.getName());
    }
    problems.add(problem);
  }

  private void reportUnexpected(Reference reference, String message) {
    String title = "Remove " + Wording.quote(reference.getQualifier().getName() + ".");
    problems.add(
        Problem.at(reference, Code.UNEXPECTED_PROCESS, message)
            .with(Fix.of(title, reference.getStart(), reference.getNameStart(), "")));
  }
}
