package org.dtn.lang.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Named;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;

/** A name is declared once, and an index hides no other name unnoticed. */
record UniqueNames(Scopes scopes, Problems problems) implements Validator {
  @Override
  public void checkModel(Model model) {
    for (Symbol symbol : Scopes.declaredIn(model)) {
      Symbol first = scopes.global(symbol.getName());
      if (!first.equals(symbol)) {
        reportDuplicate(symbol, first, Expressions.kindOf(first));
      }
      if (symbol instanceof Member member
          && member.getFamily() != null
          && member.getFamily().getIndex() != null) {
        checkHiding(member.getFamily().getIndex(), Map.of());
      }
    }
    List<PropertyDeclaration> properties = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof PropertyDeclaration property) {
        properties.add(property);
        checkDistinct(property.getObserved(), "an observed process");
      } else if (declaration instanceof Loop loop) {
        checkLoop(loop, new HashMap<>());
      }
    }
    checkDistinct(properties, "a property");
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

  private void checkLoop(Loop loop, Map<String, Symbol> outer) {
    Index index = loop.getIndex();
    checkHiding(index, outer);
    Symbol hidden = outer.put(index.getName(), index);
    for (Statement statement : loop.getBody()) {
      if (statement instanceof Loop inner) {
        checkLoop(inner, outer);
      }
    }
    outer.put(index.getName(), hidden);
  }

  private void checkHiding(Index index, Map<String, Symbol> outer) {
    Symbol hidden = outer.get(index.getName());
    hidden = hidden == null ? scopes.global(index.getName()) : hidden;
    if (hidden != null) {
      String message =
          "The index "
              + Wording.quote(index.getName())
              + " hides "
              + Expressions.kindOf(hidden)
              + " of the same name, from line "
              + lineOf(hidden)
              + ".";
      problems.add(Problem.atName(index, Code.SHADOWED_NAME, message));
    }
  }

  private void reportDuplicate(Named duplicate, Named first, String kind) {
    String name = Wording.quote(first.getName());
    String message = name + " is already declared as " + kind + ", on line " + lineOf(first) + ".";
    problems.add(Problem.atName(duplicate, Code.DUPLICATE_NAME, message));
  }

  private int lineOf(Named named) {
    return problems.lines().line(named.getNameStart());
  }
}
