package org.dtn.lang.validation;

import java.util.ArrayList;
import java.util.List;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;

/** No constant or label is defined in terms of itself. */
record Cycles(Scopes scopes, Problems problems) implements Validator {
  @Override
  public void checkModel(Model model) {
    Definitions.inOrder(scopes, this::report);
  }

  private void report(List<Symbol> cycle) {
    Symbol first = cycle.get(0);
    List<String> names = new ArrayList<>(cycle.stream().map(Symbol::getName).toList());
    names.add(first.getName());
    String message =
        (first instanceof Label ? "The label " : "The constant ")
            + Wording.quote(first.getName())
            + " is defined in terms of itself"
            + (cycle.size() == 1 ? "." : ", in a cycle: " + Wording.list(names, " uses ") + ".");
    problems.add(Problem.atName(first, Code.CYCLE, message));
  }
}
