package org.dtn.lang.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.Symbol;

/**
 * What stands directly in a namespace, sorted by kind once, since every pass over a large model
 * costs. It does not follow later changes to the model.
 */
public final class Contents {
  private final List<Declaration> declarations;
  private final IdentityHashMap<Class<?>, List<Declaration>> byClass = new IdentityHashMap<>();
  private final List<Symbol> symbols = new ArrayList<>();

  public Contents(Namespace namespace) {
    declarations = namespace.getDeclarations();
    for (Declaration declaration : declarations) {
      byClass.computeIfAbsent(declaration.getClass(), unused -> new ArrayList<>()).add(declaration);
      switch (declaration.eClass().getClassifierID()) {
        case DtnPackage.CONSTANT, DtnPackage.LABEL, DtnPackage.VARIABLE_SYMBOL ->
            symbols.add((Symbol) declaration);
        case DtnPackage.CLOCK_DECLARATION ->
            symbols.addAll(((ClockDeclaration) declaration).getClocks());
        case DtnPackage.LOCATION_DECLARATION ->
            symbols.addAll(((LocationDeclaration) declaration).getLocations());
        case DtnPackage.CHANNEL_DECLARATION ->
            symbols.addAll(((ChannelDeclaration) declaration).getChannels());
        default -> {}
      }
    }
  }

  /** Those of a namespace and of the process blocks in it, in the order of the text. */
  static Map<Namespace, Contents> byNamespace(Namespace outer) {
    Contents own = new Contents(outer);
    Map<Namespace, Contents> all = new LinkedHashMap<>(Map.of(outer, own));
    own.all(ProcessBlock.class).forEach(block -> all.putAll(byNamespace(block)));
    return all;
  }

  /** The declarations of one kind, in the order of the text. */
  @SuppressWarnings("unchecked")
  public <T> List<T> all(Class<T> kind) {
    List<Class<?>> classes = new ArrayList<>(byClass.keySet());
    classes.removeIf(each -> !kind.isAssignableFrom(each));
    if (classes.isEmpty()) {
      return List.of();
    }
    if (classes.size() == 1) {
      return Collections.unmodifiableList((List<T>) byClass.get(classes.get(0)));
    }
    // A failing test for an interface is slow, so the classes are compared.
    List<Declaration> found = new ArrayList<>(declarations);
    found.removeIf(each -> !classes.contains(each.getClass()));
    return (List<T>) found;
  }

  /** The declared symbols, roles and properties apart, in the order of the text. */
  List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }
}
