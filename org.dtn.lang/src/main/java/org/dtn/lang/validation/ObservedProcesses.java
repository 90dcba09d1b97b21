package org.dtn.lang.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Edit;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Spelling;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.IntegerLiteral;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Qualifier;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.text.Positions;

/**
 * In a property with named processes or roles, each location, clock and variable says whose it is.
 */
record ObservedProcesses(Scopes scopes, Problems problems) implements Validator {
  private static final int MOST_FIXES = 4;

  @Override
  public void checkModel(Model model) {
    for (PropertyDeclaration property : scopes.all(model, PropertyDeclaration.class)) {
      property.getObserved().forEach(this::checkRole);
    }
  }

  private void checkRole(Observed process) {
    Qualifier role = process.getRole();
    if (role != null && Scopes.symbolOf(role) == null) {
      problems.add(RoleBoundaries.unknownRole(role, scopes));
    } else if (role == null && !scopes.roles().isEmpty()) {
      List<String> choices =
          scopes.roles().values().stream()
              .sorted(Comparator.comparing(each -> hasCountOne((ProcessBlock) each)))
              .map(each -> process.getName() + ": " + each.getName())
              .toList();
      String message =
          "Say which role "
              + Wording.quote(process.getName())
              + " has, as in "
              + Wording.quote(choices.get(0))
              + ".";
      problems.add(offer(Problem.atName(process, Code.MISSING_ROLE, message), choices));
    }
  }

  private static boolean hasCountOne(ProcessBlock role) {
    return !role.isOpen()
        && role.getCount() instanceof IntegerLiteral count
        && count.getDigits().equals("1");
  }

  @Override
  public void checkUse(Use use) {
    if (!(use.expression() instanceof Reference reference)
        || !(use.owner() instanceof PropertyDeclaration property)
        || property.eContainer() instanceof ProcessBlock) {
      return;
    }
    Qualifier qualifier = reference.getQualifier();
    List<Observed> observed = property.getObserved();
    if (qualifier == null) {
      checkUnqualified(reference, property);
    } else if (Scopes.symbolOf(qualifier) == null && !observed.isEmpty()) {
      String message =
          "This property observes no process named "
              + Wording.quote(Scopes.nameOf(qualifier))
              + ", only "
              + Wording.list(observed.stream().map(Observed::getName).toList(), ", ")
              + (scopes.roles().isEmpty() ? "." : ", and no role has that name.");
      Problem problem = Problem.atName(qualifier, Code.UNKNOWN_NAME, message);
      problems.add(
          offer(
              problem,
              Spelling.closest(Scopes.nameOf(qualifier), scopes.roles().keySet()).stream()
                  .toList()));
    }
  }

  private void checkUnqualified(Reference reference, PropertyDeclaration property) {
    List<Observed> observed = property.getObserved();
    String name = Scopes.nameOf(reference);
    boolean shared = RoleBoundaries.belongsToProcess(reference.getSymbol());
    if (Scopes.symbolOf(reference) != null && !shared) {
      return;
    }
    Predicate<ProcessBlock> hasName =
        role -> shared || (role != null && scopes.declared(role, name) != null);
    List<String> choices = new ArrayList<>();
    for (Observed process : observed) {
      if (hasName.test(Scopes.roleOf(process.getRole()))) {
        choices.add(process.getName() + "." + name);
      }
    }
    List<ProcessBlock> owners =
        scopes.roles().values().stream().map(ProcessBlock.class::cast).filter(hasName).toList();
    owners.stream()
        .filter(ObservedProcesses::hasCountOne)
        .forEach(role -> choices.add(role.getName() + "." + name));
    if (!choices.isEmpty()) {
      String message = "Say which process is meant, as in " + Wording.quote(choices.get(0)) + ".";
      problems.add(offer(Problem.atName(reference, Code.MISSING_PROCESS, message), choices));
    } else if (!owners.isEmpty()) {
      problems.add(unobserved(reference, owners.get(0), property));
    }
  }

  private static Problem unobserved(
      Reference reference, ProcessBlock role, PropertyDeclaration property) {
    String process = "p: " + role.getName();
    String message =
        "Observe a process of the role, as in "
            + Wording.quote("(" + process + ")")
            + ", and write "
            + Wording.quote("p." + Scopes.nameOf(reference))
            + ".";
    Problem problem = Problem.atName(reference, Code.MISSING_PROCESS, message);
    int head =
        property.getFamily() == null
            ? Positions.nameEnd(property)
            : Positions.end(property.getFamily());
    return !property.getObserved().isEmpty() || head > Positions.start(reference)
        ? problem
        : problem.with(
            new Fix(
                "Observe " + Wording.quote(process),
                List.of(
                    new Edit(head, 0, "(" + process + ")"),
                    new Edit(Positions.start(reference), 0, "p."))));
  }

  private static Problem offer(Problem problem, List<String> replacements) {
    Problem offered = problem;
    for (String replacement : replacements.subList(0, Math.min(MOST_FIXES, replacements.size()))) {
      offered = offered.replaceBy(replacement);
    }
    return offered;
  }
}
