package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Term;
import org.dtn.analysis.model.WrittenEdge;
import org.dtn.analysis.model.WrittenRole;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.validation.Definitions;

/** Turns a valid model into a flat network, and reports the errors that depend on values. */
public final class Lowering {
  private final Model model;
  private final Tokens tokens;
  private final Context context;
  private final List<Symbol> definitions;
  private final Map<String, Long> constants;

  /** Where each role is declared: the process blocks, or else the model. */
  private final List<Namespace> blocks;

  private final EdgeCount edgeCount;
  private final List<Location> locations = new ArrayList<>();
  private final List<Integer> initial = new ArrayList<>();
  private final Map<Integer, Unfolding> unfoldings = new HashMap<>();
  private Declarations declarations;
  private Labels labels;

  /**
   * Evaluates the constants of a model that the validators accept.
   *
   * @param overrides values that take the place of those in the model
   */
  public Lowering(
      Model model, Scopes scopes, Tokens tokens, Map<String, Long> overrides, Problems problems) {
    this.model = model;
    this.tokens = tokens;
    this.context = Context.of(scopes, problems);
    this.definitions = Definitions.inOrder(scopes, cycle -> {});
    this.constants = Constants.define(model, definitions, overrides, context);
    this.blocks = scopes.roleBlocks();
    this.edgeCount = new EdgeCount(context);
  }

  /** The values of the constants that have one. */
  public Map<String, Long> constants() {
    return Collections.unmodifiableMap(constants);
  }

  /**
   * The network, unless there is an error. To be called once.
   *
   * @throws Refusal if the model is past a limit
   */
  public Optional<Network> network() {
    for (Namespace block : blocks) {
      context
          .scopes()
          .all(block, Statement.class)
          .forEach(each -> context.attempt(() -> edgeCount.add(each)));
    }
    declarations = new Declarations(model, blocks, context);
    if (context.problems().hasErrors()) {
      return Optional.empty();
    }
    labels = new Labels(definitions, blocks, context);
    for (int role = 0; role < blocks.size(); role++) {
      int index = role;
      if (!context.attempt(() -> addLocations(index))) {
        return Optional.empty();
      }
    }
    LocationSets sets =
        new LocationSets(
            locations,
            declarations.locations().size(),
            blocks.stream().map(this::any).toList(),
            context);
    labels
        .all()
        .forEach((term, label) -> context.attempt(() -> sets.define(term, label, this::describe)));
    Edges edges = new Edges(context, sets);
    Map<Integer, WrittenRole> written = addEdges(edges, sets);
    List<Property> properties = new ArrayList<>();
    Properties lowering = new Properties(context, tokens, sets, this::describe);
    for (PropertyDeclaration property : context.scopes().all(model, PropertyDeclaration.class)) {
      context.attempt(
          () ->
              properties.addAll(
                  lowering.lower(property, new Processes(property, blocks, declarations.roles()))));
    }
    if (context.problems().hasErrors()) {
      return Optional.empty();
    }
    return Optional.of(
        new Network(
            model.getName(),
            declarations.roles(),
            declarations.channels(),
            declarations.locations(),
            locations,
            initial,
            edges.all(),
            properties,
            context.nameSpan(model),
            written));
  }

  /** What declares a location of the network. */
  public LocationSymbol symbolOf(Location location) {
    return declarations.symbolOf(location.declared());
  }

  private Term.At any(Namespace block) {
    return (Term.At) context.members().whole(block);
  }

  private List<DeclaredLocation> declaredIn(Namespace block) {
    Term.At range = any(block);
    return declarations.locations().subList(range.first(), range.first() + range.count());
  }

  private void addLocations(int index) {
    Namespace block = blocks.get(index);
    Role role = declarations.roles().get(index);
    Locations declared = new Locations(block, declaredIn(block), context);
    if (!declared.isComplete()) {
      throw Rejection.inherited();
    }
    if (role.variables().isEmpty()) {
      int first = locations.size();
      locations.addAll(declared.withoutValues());
      declared.initial(new long[0]).forEach(each -> initial.add(first + declared.position(each)));
      if (locations.size() > Limits.LOCATIONS) {
        throw Unfolding.tooMany(block, Code.LIMIT_LOCATIONS, Limits.LOCATIONS, "locations");
      }
    } else {
      Unfolding unfolding = new Unfolding(role, declared, locations.size(), context);
      expandEdges(block, unfolding::addEdge);
      locations.addAll(unfolding.explore(block));
      initial.addAll(unfolding.initial());
      unfoldings.put(index, unfolding);
    }
  }

  /** Adds the edges of all roles, and returns those with variables as they were written. */
  private Map<Integer, WrittenRole> addEdges(Edges edges, LocationSets sets) {
    Map<Integer, WrittenRole> written = new HashMap<>();
    for (int role = 0; role < blocks.size(); role++) {
      if (unfoldings.containsKey(role)) {
        written.put(role, unfoldings.get(role).addEdgesTo(edges));
      } else {
        int first = any(blocks.get(role)).first();
        int shift = sets.firstOf(first) - first;
        expandEdges(blocks.get(role), (statement, edge) -> edges.add(statement, edge, shift));
      }
    }
    return written;
  }

  private void expandEdges(Namespace block, BiConsumer<EdgeStatement, WrittenEdge> receiver) {
    context
        .scopes()
        .all(block, Statement.class)
        .forEach(new WrittenEdges(context, edgeCount, labels, declaredIn(block), receiver)::expand);
  }

  private String describe(int location) {
    Unfolding unfolding = unfoldings.get(locations.get(location).role());
    return unfolding == null
        ? "This happens in " + Wording.quote(locations.get(location).name()) + "."
        : unfolding.describe(location);
  }
}
