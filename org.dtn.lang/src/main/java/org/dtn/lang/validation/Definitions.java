package org.dtn.lang.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;
import org.eclipse.emf.ecore.EObject;

/** Sorts constants and labels by dependency, without recursion: a chain may be very long. */
public final class Definitions {
  private final Consumer<List<Symbol>> onCycle;
  private final List<Symbol> order = new ArrayList<>();
  private final List<Symbol> path = new ArrayList<>();
  private final Deque<Iterator<Symbol>> pending = new ArrayDeque<>();
  private final Set<Symbol> seen = new HashSet<>();

  /** The positions on the path of the definitions for which no cycle has been reported. */
  private final Map<Symbol, Integer> open = new HashMap<>();

  private Definitions(Consumer<List<Symbol>> onCycle) {
    this.onCycle = onCycle;
  }

  /** The constants and labels, each after those that it uses, cycles apart. */
  public static List<Symbol> inOrder(Scopes scopes, Consumer<List<Symbol>> onCycle) {
    Definitions definitions = new Definitions(onCycle);
    for (Namespace namespace : scopes.namespaces()) {
      for (Symbol symbol : scopes.all(namespace, Symbol.class)) {
        if (symbol instanceof Constant || symbol instanceof Label) {
          definitions.search(symbol);
        }
      }
    }
    return definitions.order;
  }

  private void search(Symbol root) {
    enter(root);
    while (!path.isEmpty()) {
      if (pending.element().hasNext()) {
        enter(pending.element().next());
      } else {
        pending.pop();
        Symbol done = path.remove(path.size() - 1);
        open.remove(done);
        order.add(done);
      }
    }
  }

  private void enter(Symbol symbol) {
    if (seen.add(symbol)) {
      open.put(symbol, path.size());
      path.add(symbol);
      pending.push(usedBy(symbol).iterator());
    } else if (open.containsKey(symbol)) {
      onCycle.accept(List.copyOf(path.subList(open.remove(symbol), path.size())));
    }
  }

  private static List<Symbol> usedBy(Symbol symbol) {
    List<Symbol> used = new ArrayList<>();
    for (Iterator<EObject> parts = symbol.eAllContents(); parts.hasNext(); ) {
      if (parts.next() instanceof Reference reference
          && symbol.eClass().isInstance(reference.getSymbol())) {
        used.add(reference.getSymbol());
      }
    }
    return used;
  }
}
