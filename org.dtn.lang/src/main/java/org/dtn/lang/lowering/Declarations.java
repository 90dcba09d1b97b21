package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.dtn.analysis.model.Channel;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.model.Term;
import org.dtn.analysis.model.Variable;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Refusal;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.ChannelSymbol;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.scoping.Scopes;

/**
 * Numbers the roles, channels, clocks, variables and locations, the members of a family in a row.
 */
final class Declarations {
  private final Context context;
  private final List<Role> roles = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private final List<DeclaredLocation> locations = new ArrayList<>();
  private final IdentityHashMap<LocationSymbol, Bounds> families = new IdentityHashMap<>();

  /** What declares each location. */
  private final List<LocationSymbol> symbols = new ArrayList<>();

  /**
   * @param blocks the process blocks, or the model if it has none
   */
  Declarations(Model model, List<Namespace> blocks, Context context) {
    this.context = context;
    for (ChannelDeclaration declaration : context.scopes().all(model, ChannelDeclaration.class)) {
      declaration
          .getChannels()
          .forEach(each -> context.attempt(() -> declareChannel(each, declaration.isLossy())));
    }
    long total = 0;
    for (Namespace block : blocks) {
      for (Symbol symbol : context.scopes().declaredIn(block)) {
        long before = total;
        if (symbol instanceof LocationSymbol location
            && context.attempt(
                () ->
                    families.put(
                        location,
                        bounds(
                            location,
                            before,
                            Limits.LOCATIONS,
                            "locations",
                            Code.LIMIT_LOCATIONS)))) {
          total += families.get(location).size();
        }
      }
    }
    blocks.forEach(this::declareRole);
    context.members().defineWhole(model, new Term.At(Scopes.ANY, 0, locations.size()));
  }

  List<Role> roles() {
    return roles;
  }

  List<Channel> channels() {
    return channels;
  }

  List<DeclaredLocation> locations() {
    return locations;
  }

  /** The indices of a family, unless it would take the number of its kind past the limit. */
  private Bounds bounds(Indexed declared, long before, int limit, String kind, Code code) {
    Bounds bounds = context.terms().bounds(declared);
    if (before + bounds.size() > limit) {
      boolean ofRole =
          context.scopes().hasRoles()
              && (declared instanceof ClockSymbol || declared instanceof VariableSymbol);
      String message =
          "With this the "
              + (ofRole ? "role" : "model")
              + " has "
              + Wording.number(before + bounds.size())
              + " "
              + kind
              + ", more than the limit of "
              + Wording.number(limit)
              + ".";
      throw new Refusal(Problem.at(declared, code, message));
    }
    return bounds;
  }

  /** Gives a symbol its members, and returns their names. */
  private List<String> name(Symbol symbol, Bounds bounds, Term.Kind kind, int first) {
    context.spendOnFamily((Indexed) symbol, bounds);
    List<String> names = new ArrayList<>();
    List<Term> members = new ArrayList<>();
    for (long index = bounds.from(); index <= bounds.to(); index++) {
      String name = Members.name((Indexed) symbol, index);
      members.add(Term.name(kind, first + names.size(), name));
      names.add(name);
    }
    context
        .members()
        .define(symbol, new Members.Block(symbol.getName(), bounds, List.copyOf(members)));
    return names;
  }

  private void declareChannel(ChannelSymbol channel, boolean lossy) {
    Bounds bounds =
        bounds(channel, channels.size(), Limits.CHANNELS, "channels", Code.LIMIT_CHANNELS);
    Span span = context.nameSpan(channel);
    name(channel, bounds, Term.Kind.CHANNEL, channels.size())
        .forEach(name -> channels.add(new Channel(name, lossy, span)));
  }

  private void declareRole(Namespace block) {
    List<String> clocks = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    int first = locations.size();
    for (Symbol symbol : context.scopes().declaredIn(block)) {
      if (symbol instanceof ClockSymbol clock) {
        context.attempt(
            () ->
                clocks.addAll(
                    name(
                        clock,
                        bounds(clock, clocks.size(), Limits.CLOCKS, "clocks", Code.LIMIT_CLOCKS),
                        Term.Kind.CLOCK,
                        clocks.size())));
      } else if (symbol instanceof VariableSymbol variable) {
        context.attempt(() -> declareVariable(variable, variables));
      } else if (symbol instanceof LocationSymbol location && families.containsKey(location)) {
        declareLocation(location, families.get(location));
      }
    }
    context
        .members()
        .defineWhole(
            block,
            new Term.At(Members.qualified(block, Scopes.ANY), first, locations.size() - first));
    Span span = context.nameSpan(block);
    if (block instanceof ProcessBlock role) {
      context.attempt(
          () ->
              roles.add(
                  new Role(
                      role.getName(),
                      count(role),
                      role.getCount() == null || role.isOpen(),
                      clocks,
                      variables,
                      span)));
    } else {
      roles.add(new Role("", 0, true, clocks, variables, span));
    }
  }

  private int count(ProcessBlock role) {
    long count = role.getCount() == null ? 0 : context.terms().value(role.getCount());
    if (count < 0 || count > Limits.PROCESSES) {
      String message =
          "A count lies between 0 and the limit of "
              + Wording.number(Limits.PROCESSES)
              + ", and this one is "
              + count
              + ".";
      throw new Rejection(Problem.at(role.getCount(), Code.BAD_COUNT, message));
    }
    return (int) count;
  }

  private void declareVariable(VariableSymbol symbol, List<Variable> variables) {
    Bounds bounds =
        bounds(symbol, variables.size(), Limits.VARIABLES, "variables", Code.LIMIT_VARIABLES);
    boolean flag = symbol.getRange() == null;
    Iterator<String> names =
        name(symbol, bounds, flag ? Term.Kind.BOOLEAN : Term.Kind.INTEGER, variables.size())
            .iterator();
    context
        .indices()
        .forEach(
            Members.indexOf(symbol),
            bounds,
            () -> {
              String name = names.next();
              Bounds range = flag ? new Bounds(0, 1) : context.terms().bounds(symbol.getRange());
              if (range.size() == 0) {
                throw context
                    .indices()
                    .origin(symbol.getRange())
                    .reject(
                        Code.VALUE_OUT_OF_RANGE,
                        "The range " + range + " has no value for " + Wording.quote(name),
                        "");
              }
              long initial =
                  symbol.getValue() == null
                      ? range.from()
                      : context.terms().value(symbol.getValue());
              if (!range.contains(initial)) {
                throw context
                    .indices()
                    .origin(symbol.getValue())
                    .reject(
                        Code.VALUE_OUT_OF_RANGE,
                        Wording.quote(name)
                            + " cannot start at "
                            + initial
                            + ", outside its range "
                            + range,
                        "");
              }
              variables.add(new Variable(name, range.from(), range.to(), initial, flag));
            });
  }

  LocationSymbol symbolOf(DeclaredLocation location) {
    return symbols.get(location.index());
  }

  private void declareLocation(LocationSymbol symbol, Bounds bounds) {
    LocationDeclaration declaration = (LocationDeclaration) symbol.eContainer();
    Span span = context.nameSpan(symbol);
    Span invariant =
        declaration.getInvariant() == null ? Span.NONE : context.span(declaration.getInvariant());
    // A long name is repeated in every member.
    context.effort().spend(bounds.size() * symbol.getName().length(), symbol);
    int first = locations.size();
    String qualifier = Members.qualified(symbol, "");
    List<DeclaredLocation> members = new ArrayList<>((int) bounds.size());
    for (int i = 0; i < bounds.size(); i++) {
      String name = Members.name(symbol, bounds.from() + i);
      symbols.add(symbol);
      members.add(
          new DeclaredLocation(
              first + i, name, roles.size(), declaration.isUrgent(), span, invariant));
    }
    locations.addAll(members);
    String family = qualifier + symbol.getName();
    context
        .members()
        .define(symbol, new Members.Block(family, bounds, new LocationTerms(qualifier, members)));
    if (symbol.getFamily() != null) {
      context.members().defineWhole(symbol, new Term.At(family + "[*]", first, members.size()));
    }
  }
}
