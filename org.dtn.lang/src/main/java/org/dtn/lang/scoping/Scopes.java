package org.dtn.lang.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.Symbol;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Says which symbol a name stands for, in constant time for the names of the whole model. */
public final class Scopes {
  private final Map<String, Symbol> globals = new LinkedHashMap<>();

  private Scopes(Model model) {
    for (Symbol symbol : declaredIn(model)) {
      if (symbol.getName() != null) {
        globals.putIfAbsent(symbol.getName(), symbol);
      }
    }
  }

  public static Scopes of(Model model) {
    return new Scopes(model);
  }

  /** The constants, clocks, locations and labels of a model, in the order of its text. */
  public static List<Symbol> declaredIn(Model model) {
    List<Symbol> symbols = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Symbol symbol) {
        symbols.add(symbol);
      } else if (declaration instanceof ClockDeclaration clocks) {
        symbols.addAll(clocks.getClocks());
      } else if (declaration instanceof LocationDeclaration locations) {
        symbols.addAll(locations.getLocations());
      }
    }
    return symbols;
  }

  /** The symbols that a name can stand for at an element, the innermost first. */
  public static List<Symbol> visible(EObject element) {
    Map<String, Symbol> visible = new LinkedHashMap<>();
    indicesAt(element).forEach(index -> visible.putIfAbsent(index.getName(), index));
    if (EcoreUtil.getRootContainer(element) instanceof Model model) {
      of(model).globals.forEach(visible::putIfAbsent);
    }
    return List.copyOf(visible.values());
  }

  /** The indices that are bound at an element, the innermost first. */
  static List<Index> indicesAt(EObject element) {
    List<Index> indices = new ArrayList<>();
    for (EObject inner = element; inner.eContainer() != null; inner = inner.eContainer()) {
      Index index = indexBoundBy(inner.eContainer(), inner);
      if (index != null && index.getName() != null) {
        indices.add(index);
      }
    }
    return indices;
  }

  /** The index that a loop or a declaration of locations binds in one of its parts, or null. */
  static Index indexBoundBy(EObject container, EObject part) {
    if (container instanceof Loop loop && part instanceof Statement) {
      return loop.getIndex();
    }
    if (container instanceof LocationDeclaration declaration && part instanceof Expression) {
      return sharedIndex(declaration);
    }
    return null;
  }

  /**
   * The index that an invariant may use: that of the first location, if all the locations that
   * share the invariant have an index of that name. Otherwise null.
   */
  public static Index sharedIndex(LocationDeclaration declaration) {
    Index first = null;
    for (LocationSymbol location : declaration.getLocations()) {
      Index index = location.getFamily() == null ? null : location.getFamily().getIndex();
      if (index == null || (first != null && !Objects.equals(first.getName(), index.getName()))) {
        return null;
      }
      first = first == null ? index : first;
    }
    return first;
  }

  /** The first constant, clock, location or label of this name, or null. */
  public Symbol global(String name) {
    return globals.get(name);
  }
}
