package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.model.Term;
import org.dtn.analysis.model.Term.Operator;
import org.dtn.analysis.model.WrittenEdge;
import org.dtn.analysis.model.WrittenRole;

/**
 * Turns what is known only unfolded, such as a summary or a set of locations, back into declared
 * locations and conditions on variables.
 */
final class VariableFolding {
  private final Network network;
  private final Map<Integer, List<Location>> unfolded = new HashMap<>();

  /** What the edges that fold into one have in common. */
  private record Shape(
      int source,
      int target,
      Condition guard,
      Condition sees,
      Action action,
      List<Integer> resets,
      List<Integer> assigned,
      Span span) {}

  VariableFolding(Network network) {
    this.network = network;
    for (Location location : network.locations()) {
      if (!location.values().isEmpty()) {
        unfolded
            .computeIfAbsent(location.declared().index(), key -> new ArrayList<>())
            .add(location);
      }
    }
  }

  /** What a set asks of the variables in each declared location that it touches, by index. */
  Map<Integer, Term> members(LocationSet set) {
    Map<Integer, List<Location>> touched =
        set.stream()
            .mapToObj(network.locations()::get)
            .collect(
                Collectors.groupingBy(
                    each -> each.declared().index(), TreeMap::new, Collectors.toList()));
    Map<Integer, Term> members = new LinkedHashMap<>();
    touched.forEach((declared, locations) -> members.put(declared, describe(locations)));
    return members;
  }

  /** A set as a condition on a process of one role, given the term for some declared locations. */
  Term membership(LocationSet set, int role, Function<List<Integer>, Term> inOneOf) {
    Map<Term, List<Integer>> byValues = new LinkedHashMap<>();
    members(set)
        .forEach(
            (declared, values) -> {
              if (network.declaredLocations().get(declared).role() == role) {
                byValues.computeIfAbsent(values, key -> new ArrayList<>()).add(declared);
              }
            });
    List<Term> cases = new ArrayList<>();
    byValues.forEach((values, declared) -> cases.add(Terms.and(inOneOf.apply(declared), values)));
    return Term.or(cases);
  }

  /** The declared locations of a role with variables that some values lead to, ascending. */
  List<Integer> occupied(int role) {
    return unfolded.keySet().stream()
        .filter(each -> network.declaredLocations().get(each).role() == role)
        .sorted()
        .toList();
  }

  /** The role as written, or as near to that as its unfolding tells. */
  WrittenRole role(int role) {
    WrittenRole spelled = network.written(role);
    if (network.beforeUnfolding().containsKey(role)
        || network.roles().get(role).variables().isEmpty()) {
      return spelled;
    }
    Map<Shape, List<Edge>> alike = new LinkedHashMap<>();
    Map<Shape, WrittenEdge> examples = new HashMap<>();
    Iterator<WrittenEdge> example = spelled.edges().iterator();
    for (Edge edge : network.edges()) {
      if (source(edge).role() == role) {
        Shape shape =
            new Shape(
                source(edge).declared().index(),
                target(edge).declared().index(),
                edge.guard(),
                edge.sees(),
                edge.action(),
                edge.resets(),
                edge.assigned(),
                edge.span());
        alike.computeIfAbsent(shape, key -> new ArrayList<>()).add(edge);
        examples.putIfAbsent(shape, example.next());
      }
    }
    List<WrittenEdge> edges = new ArrayList<>();
    alike.forEach((shape, group) -> fold(group, examples.get(shape), edges));
    return new WrittenRole(
        spelled.locations(),
        spelled.locations().stream().map(this::invariant).toList(),
        spelled.initial(),
        edges);
  }

  private void fold(List<Edge> group, WrittenEdge example, List<WrittenEdge> into) {
    Edge first = group.get(0);
    Role role = network.roleAt(first.source());
    List<Integer> counting =
        first.assigned().stream().filter(variable -> counts(role, group, variable)).toList();
    Map<List<WrittenEdge.Assignment>, List<Location>> sources = new LinkedHashMap<>();
    for (Edge edge : group) {
      List<WrittenEdge.Assignment> assignments = new ArrayList<>();
      for (int variable : edge.assigned()) {
        Term name = role.variableTerm(variable);
        long step = change(edge, variable);
        Term value =
            counting.contains(variable)
                ? Term.apply(
                    step < 0 ? Operator.MINUS : Operator.PLUS, name, Term.of(Math.abs(step)))
                : Term.literal(target(edge).values().get(variable), name.isCondition());
        assignments.add(new WrittenEdge.Assignment(name, value));
      }
      sources.computeIfAbsent(assignments, key -> new ArrayList<>()).add(source(edge));
    }
    sources.forEach(
        (assignments, from) ->
            into.add(
                new WrittenEdge(
                    example.source(),
                    example.target(),
                    Terms.and(describe(from), onClocks(role, first.guard())),
                    example.sees(),
                    example.action(),
                    example.channel(),
                    example.resets(),
                    assignments,
                    example.span(),
                    example.firstEdge(),
                    0)));
  }

  /** Whether fewer edges are needed to say by how much a variable changes than to what. */
  private boolean counts(Role role, List<Edge> group, int variable) {
    return !role.variables().get(variable).isBoolean()
        && group.stream().map(edge -> change(edge, variable)).distinct().count()
            < group.stream().map(edge -> target(edge).values().get(variable)).distinct().count();
  }

  private Term invariant(DeclaredLocation declared) {
    Role role = network.roles().get(declared.role());
    Map<Condition, List<Location>> alike =
        unfolded.getOrDefault(declared.index(), List.of()).stream()
            .collect(
                Collectors.groupingBy(
                    Location::invariant, LinkedHashMap::new, Collectors.toList()));
    List<Term> parts = new ArrayList<>();
    alike.forEach(
        (invariant, locations) ->
            parts.add(Terms.or(Terms.not(describe(locations)), onClocks(role, invariant))));
    return Term.and(parts);
  }

  private Term describe(List<Location> some) {
    Location first = some.get(0);
    if (first.values().isEmpty()) {
      return Term.TRUE;
    }
    return Valuations.describe(
        network.roles().get(first.role()),
        some.stream().map(Location::values).toList(),
        unfolded.get(first.declared().index()).stream().map(Location::values).toList());
  }

  private static Term onClocks(Role role, Condition condition) {
    return Terms.of(condition, in -> Term.TRUE, clock -> role.clockTerm(clock.index()));
  }

  private long change(Edge edge, int variable) {
    return target(edge).values().get(variable) - source(edge).values().get(variable);
  }

  private Location source(Edge edge) {
    return network.locations().get(edge.source());
  }

  private Location target(Edge edge) {
    return network.locations().get(edge.target());
  }
}
