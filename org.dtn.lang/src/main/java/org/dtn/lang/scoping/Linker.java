package org.dtn.lang.scoping;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Qualifier;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.text.Positions;
import org.eclipse.emf.ecore.EObject;

/** Points every reference at its symbol. A reference to an unknown name keeps null. */
public class Linker {
  private final Scopes scopes;
  private final String source;
  private final Map<String, Index> indices = new HashMap<>();
  private final Map<String, Observed> observed = new HashMap<>();

  private Linker(Scopes scopes, String source) {
    this.scopes = scopes;
    this.source = source;
  }

  public static void link(Model model, Scopes scopes) {
    new Linker(scopes, Positions.source(model)).linkAll(model);
  }

  /** The references and qualifiers of a linked model whose names do not lead to their symbols. */
  public static Set<Element> misdirected(Model model, Scopes scopes) {
    Set<Element> found = new LinkedHashSet<>();
    new Linker(scopes, "") {
      @Override
      String nameOf(Element use) {
        return Scopes.nameOf(use);
      }

      @Override
      void bind(Element use, Symbol symbol) {
        Symbol present = Scopes.symbolOf(use);
        if (present != null && !present.equals(symbol)) {
          found.add(use);
        }
      }
    }.linkAll(model);
    return found;
  }

  String nameOf(Element use) {
    return Scopes.writtenName(use, source);
  }

  void bind(Element use, Symbol symbol) {
    if (use instanceof Reference reference) {
      reference.setSymbol(symbol);
    } else {
      ((Qualifier) use).setProcess(symbol);
    }
  }

  final void linkAll(Model model) {
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof PropertyDeclaration property) {
        property.getObserved().forEach(each -> observed.putIfAbsent(each.getName(), each));
        // The range of a family stands before the roles that it may name through these processes.
        property.getObserved().forEach(this::link);
        link(declaration);
        property.getObserved().forEach(each -> observed.remove(each.getName()));
      } else {
        link(declaration);
      }
    }
  }

  private void link(EObject element) {
    int kind = element.eClass().getClassifierID();
    if (kind == DtnPackage.QUALIFIER) {
      Qualifier qualifier = (Qualifier) element;
      String name = nameOf(qualifier);
      Symbol process = qualifier.eContainer() instanceof Observed ? null : observed.get(name);
      bind(qualifier, process != null ? process : scopes.roles().get(name));
    }
    for (EObject part : element.eContents()) {
      Index index = Scopes.indexBoundBy(element, part);
      if (index == null) {
        link(part);
      } else {
        Index outer = indices.put(index.getName(), index);
        link(part);
        indices.put(index.getName(), outer);
      }
    }
    // After the parts, since the qualifier says where to look.
    if (kind == DtnPackage.REFERENCE) {
      Reference reference = (Reference) element;
      String name = nameOf(reference);
      bind(reference, name == null ? null : find(reference, name));
    }
  }

  private Symbol find(Reference reference, String name) {
    Index index = reference.getQualifier() == null ? indices.get(name) : null;
    if (index != null) {
      return index;
    }
    for (Map<String, Symbol> table : scopes.tablesFor(reference)) {
      Symbol symbol = table.get(name);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }
}
