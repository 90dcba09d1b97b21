package org.dtn.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Named;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Quantification;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.text.Positions;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A name is declared once, and hides no other name unnoticed. */
record UniqueNames(Scopes scopes, Problems problems) implements Validator {
  @Override
  public void checkModel(Model model) {
    for (Namespace namespace : scopes.namespaces()) {
      scopes.declaredIn(namespace).forEach(symbol -> checkDeclared(symbol, namespace, model));
      scopes.all(namespace, Loop.class).forEach(this::checkLoop);
    }
    List<PropertyDeclaration> properties = scopes.all(model, PropertyDeclaration.class);
    for (PropertyDeclaration property : properties) {
      checkFamily(property);
      checkDistinct(property.getObserved(), "an observed process");
    }
    checkDistinct(properties, "a property");
    checkDistinct(scopes.all(model, ProcessBlock.class), "a role");
  }

  @Override
  public void checkUse(Use use) {
    if (use.expression() instanceof Quantification quantification) {
      checkHiding(quantification.getIndex());
    }
  }

  private void checkDeclared(Symbol symbol, Namespace namespace, Model model) {
    Symbol first = scopes.declared(namespace, symbol.getName());
    Symbol outer = scopes.declared(model, symbol.getName());
    if (!first.equals(symbol)) {
      reportDuplicate(symbol, first, Expressions.kindOf(first));
    } else if (namespace instanceof ProcessBlock
        && (outer instanceof Constant || outer instanceof Label)) {
      reportHiding("In this role, ", symbol, outer);
    }
    checkFamily((Indexed) symbol);
  }

  private void checkFamily(Indexed indexed) {
    if (indexed.getFamily() != null && indexed.getFamily().getIndex() != null) {
      checkHiding(indexed.getFamily().getIndex());
    }
  }

  private void checkDistinct(List<? extends Named> all, String kind) {
    Map<String, Named> seen = new HashMap<>();
    for (Named named : all) {
      Named first = seen.putIfAbsent(named.getName(), named);
      if (first != null) {
        reportDuplicate(named, first, kind);
      }
    }
  }

  private void checkLoop(Loop loop) {
    checkHiding(loop.getIndex());
    for (Statement statement : loop.getBody()) {
      if (statement instanceof Loop inner) {
        checkLoop(inner);
      }
    }
  }

  private void checkHiding(Index index) {
    String name = index.getName();
    Stream.concat(
            Scopes.indicesAt(index).stream()
                .filter(outer -> !outer.equals(index) && outer.getName().equals(name)),
            Stream.of(
                scopes.declared(Scopes.namespaceOf(index), name),
                scopes.declared((Model) EcoreUtil.getRootContainer(index), name)))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(hidden -> reportHiding("The index ", index, hidden));
  }

  private void reportHiding(String opening, Symbol symbol, Symbol hidden) {
    String message =
        opening
            + Wording.quote(symbol.getName())
            + " hides "
            + Expressions.kindOf(hidden)
            + " of the same name"
            + lineOf(hidden, "from")
            + ".";
    problems.add(Problem.atName(symbol, Code.SHADOWED_NAME, message));
  }

  private void reportDuplicate(Named duplicate, Named first, String kind) {
    String name = Wording.quote(first.getName());
    String message = name + " is already declared as " + kind + lineOf(first, "on") + ".";
    problems.add(Problem.atName(duplicate, Code.DUPLICATE_NAME, message));
  }

  private String lineOf(Named named, String preposition) {
    int line = problems.lines().span(Positions.nameStart(named), 0).line();
    return line > 0 ? ", " + preposition + " line " + line : "";
  }
}
