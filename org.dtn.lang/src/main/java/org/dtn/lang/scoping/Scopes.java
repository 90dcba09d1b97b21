package org.dtn.lang.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dtn.lang.dtn.ChannelSymbol;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Family;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Named;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.Qualifier;
import org.dtn.lang.dtn.Quantification;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.text.Positions;
import org.eclipse.emf.ecore.EObject;

/** Says which symbol a name stands for, in constant time for the names of the whole model. */
public final class Scopes {
  public static final String ANY = "any";
  public static final String SAME = "same";

  private final Model model;
  private final Map<Namespace, Contents> contents;
  private final Map<Namespace, Map<String, Symbol>> tables = new HashMap<>();
  private final Map<String, Symbol> channels = new LinkedHashMap<>();
  private final Map<String, Symbol> roles = new LinkedHashMap<>();

  private Scopes(Model model) {
    this.model = model;
    contents = Contents.byNamespace(model);
    contents.forEach(
        (namespace, own) -> {
          tables.put(namespace, byName(own.symbols()));
          if (namespace instanceof ProcessBlock && namespace.getName() != null) {
            roles.putIfAbsent(namespace.getName(), namespace);
          }
        });
    channels.putAll(tables.get(model));
    channels.values().removeIf(symbol -> !(symbol instanceof ChannelSymbol));
  }

  public static Scopes of(Model model) {
    return new Scopes(model);
  }

  static Map<String, Symbol> byName(List<? extends Symbol> symbols) {
    Map<String, Symbol> table = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      if (symbol.getName() != null) {
        table.putIfAbsent(symbol.getName(), symbol);
      }
    }
    return table;
  }

  /** The model and the process blocks in it, in the order of the text. */
  public List<Namespace> namespaces() {
    return List.copyOf(contents.keySet());
  }

  /** The declarations of one kind that stand directly in a namespace. */
  public <T> List<T> all(Namespace namespace, Class<T> kind) {
    return contents.get(namespace).all(kind);
  }

  /** What a namespace itself declares, roles and properties apart, in the order of its text. */
  public List<Symbol> declaredIn(Namespace namespace) {
    return contents.get(namespace).symbols();
  }

  /** The process block that an element stands in, or else the model. */
  public static Namespace namespaceOf(EObject element) {
    EObject outer = element;
    while (!(outer instanceof Namespace)) {
      outer = outer.eContainer();
    }
    return (Namespace) outer;
  }

  /** What a reference or a qualifier refers to; null if its name is unknown. */
  public static Symbol symbolOf(Element use) {
    Symbol symbol =
        use instanceof Reference reference ? reference.getSymbol() : ((Qualifier) use).getProcess();
    // Xtext's linker leaves a proxy where ours leaves null.
    return symbol == null || symbol.eIsProxy() ? null : symbol;
  }

  /** The name that an element declares, or by which it refers to a symbol; or null. */
  public static String nameOf(Element element) {
    if (!(element instanceof Reference || element instanceof Qualifier)) {
      return element instanceof Named named ? named.getName() : null;
    }
    Symbol symbol = symbolOf(element);
    if (symbol == null) {
      return writtenName(element, Positions.source(element));
    }
    return element instanceof Reference reference && symbol instanceof Namespace
        ? implicitName(reference)
        : symbol.getName();
  }

  static String writtenName(Element element, String source) {
    int start = Positions.nameStart(element);
    int end = Positions.nameEnd(element);
    return start == end || end > source.length()
        ? null
        : Tokens.normalize(source.substring(start, end));
  }

  private static String implicitName(Reference reference) {
    return DtnPackage.Literals.EDGE_STATEMENT__TARGET.equals(reference.eContainmentFeature())
        ? SAME
        : ANY;
  }

  /** The role that a qualifier names, itself or through an observed process; or null. */
  public static ProcessBlock roleOf(Qualifier qualifier) {
    Symbol named = qualifier == null ? null : qualifier.getProcess();
    if (named instanceof Observed observed && observed.getRole() != null) {
      named = observed.getRole().getProcess();
    }
    return named instanceof ProcessBlock role ? role : null;
  }

  /** Where the name of a reference is looked up after the indices, the innermost table first. */
  List<Map<String, Symbol>> tablesFor(Reference reference) {
    ProcessBlock named = roleOf(reference.getQualifier());
    Map<String, Symbol> own = tables.get(named == null ? namespaceOf(reference) : named);
    EObject feature = reference.eContainmentFeature();
    if (DtnPackage.Literals.EDGE_STATEMENT__SENT.equals(feature)
        || DtnPackage.Literals.EDGE_STATEMENT__RECEIVED.equals(feature)) {
      return List.of(channels, own, tables.get(model));
    }
    return List.of(
        own, tables.get(model), Map.of(implicitName(reference), named == null ? model : named));
  }

  /** The symbols that the name of a reference could stand for, the innermost first. */
  public Map<String, Symbol> visible(Reference reference) {
    Map<String, Symbol> visible = byName(indicesAt(reference));
    tablesFor(reference).forEach(table -> table.forEach(visible::putIfAbsent));
    return visible;
  }

  /** The indices that are bound at an element, the innermost first. */
  public static List<Index> indicesAt(EObject element) {
    List<Index> indices = new ArrayList<>();
    for (EObject inner = element; inner.eContainer() != null; inner = inner.eContainer()) {
      Index index = indexBoundBy(inner.eContainer(), inner);
      if (index != null && index.getName() != null) {
        indices.add(index);
      }
    }
    return indices;
  }

  /** The index that a loop, a quantifier or a family binds in one of its parts, or null. */
  static Index indexBoundBy(EObject container, EObject part) {
    switch (container.eClass().getClassifierID()) {
      case DtnPackage.LOOP -> {
        return part instanceof Statement ? ((Loop) container).getIndex() : null;
      }
      case DtnPackage.LOCATION_DECLARATION -> {
        LocationDeclaration declaration = (LocationDeclaration) container;
        return part.equals(declaration.getInvariant()) ? sharedIndex(declaration) : null;
      }
      case DtnPackage.QUANTIFICATION -> {
        return part instanceof Expression ? ((Quantification) container).getIndex() : null;
      }
      case DtnPackage.CONSTANT,
          DtnPackage.LABEL,
          DtnPackage.VARIABLE_SYMBOL,
          DtnPackage.PROPERTY_DECLARATION -> {
        Family family = ((Indexed) container).getFamily();
        return family == null || part.equals(family) ? null : family.getIndex();
      }
      default -> {
        return null;
      }
    }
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

  /** The first symbol of this name that a namespace itself declares, or null. */
  public Symbol declared(Namespace namespace, String name) {
    return tables.get(namespace).get(name);
  }

  public boolean hasRoles() {
    return contents.size() > 1;
  }

  /** What describes each role: the process blocks, or the model itself if it has none. */
  public List<Namespace> roleBlocks() {
    return hasRoles() ? List.copyOf(all(model, ProcessBlock.class)) : List.of(model);
  }

  /** The process blocks by their names. */
  public Map<String, Symbol> roles() {
    return Collections.unmodifiableMap(roles);
  }
}
