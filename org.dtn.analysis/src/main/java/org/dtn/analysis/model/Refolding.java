package org.dtn.analysis.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the written form off the flat one. That loses nothing for a role without variables, so such
 * a role is stored only once. Values are spelled out.
 */
final class Refolding {
  private final Network network;
  private Map<DeclaredLocation, List<Location>> unfolded;

  Refolding(Network network) {
    this.network = network;
  }

  WrittenRole role(int role) {
    List<Location> locations = network.locations();
    List<DeclaredLocation> declared =
        network.declaredLocations().stream().filter(each -> each.role() == role).toList();
    int[] edges =
        IntStream.range(0, network.edges().size())
            .filter(edge -> locations.get(network.edges().get(edge).source()).role() == role)
            .toArray();
    return new WrittenRole(
        declared,
        onDemand(declared.size(), i -> invariant(declared.get(i))),
        network.initial().stream()
            .map(locations::get)
            .filter(each -> each.role() == role)
            .map(each -> each.declared().index())
            .distinct()
            .toList(),
        onDemand(edges.length, i -> edge(edges[i])));
  }

  Term definition(LocationSet set) {
    if (set.definition().isPresent()) {
      return set.definition().get();
    }
    List<Term> members =
        set.stream()
            .mapToObj(network.locations()::get)
            .map(each -> Term.and(List.of(at(each.declared()), values(each))))
            .toList();
    Term union = Term.or(members);
    return union instanceof Term.At at && at.name().equals(set.name())
        ? at
        : new Term.Labelled(set.name(), -1, union);
  }

  private List<Location> unfolded(DeclaredLocation declared) {
    List<Location> all = network.locations();
    if (network.roles().get(declared.role()).variables().isEmpty()
        && declared.index() < all.size()
        && all.get(declared.index()).declared().equals(declared)) {
      return List.of(all.get(declared.index()));
    }
    if (unfolded == null) {
      unfolded = all.stream().collect(Collectors.groupingBy(Location::declared));
    }
    return unfolded.getOrDefault(declared, List.of());
  }

  private Term invariant(DeclaredLocation declared) {
    Role role = network.roles().get(declared.role());
    return Term.and(
        unfolded(declared).stream()
            .map(each -> Term.or(List.of(Term.not(values(each)), term(each.invariant(), role))))
            .toList());
  }

  private WrittenEdge edge(int index) {
    Edge edge = network.edges().get(index);
    Location source = network.locations().get(edge.source());
    Location target = network.locations().get(edge.target());
    Role role = network.roleAt(edge.source());
    int channel = edge.action().channel();
    return new WrittenEdge(
        source.declared().index(),
        at(target.declared()),
        Term.and(List.of(values(source), term(edge.guard(), role))),
        term(edge.sees(), role),
        edge.action().kind(),
        channel < 0
            ? Optional.empty()
            : Optional.of(
                Term.name(Term.Kind.CHANNEL, channel, network.channels().get(channel).name())),
        edge.resets().stream().map(clock -> clock(Clock.of(clock), role)).toList(),
        edge.assigned().stream()
            .map(i -> new WrittenEdge.Assignment(role.variableTerm(i), value(target, i)))
            .toList(),
        edge.span(),
        index,
        1);
  }

  private Term term(Condition condition, Role role) {
    if (condition instanceof Condition.Constant constant) {
      return Term.of(constant.value());
    }
    if (condition instanceof Condition.In in) {
      return definition(in.locations());
    }
    if (condition instanceof Condition.Compare compare) {
      return new Term.Bound(
          clock(compare.left(), role),
          clock(compare.right(), role),
          compare.relation(),
          Term.of(compare.value()));
    }
    if (condition instanceof Condition.Not not) {
      return Term.apply(
          not.operand() instanceof Condition.In ? Term.Operator.NOBODY : Term.Operator.NOT,
          term(not.operand(), role));
    }
    List<Term> operands = condition.operands().stream().map(each -> term(each, role)).toList();
    return condition instanceof Condition.And ? Term.and(operands) : Term.or(operands);
  }

  private static Term clock(Clock clock, Role role) {
    if (clock.isLocal()) {
      return role.clockTerm(clock.index());
    }
    return clock.equals(Clock.TIME) ? Term.TIME : Term.ZERO;
  }

  private Term at(DeclaredLocation location) {
    return new Term.At(network.nameOf(location), location.index(), 1);
  }

  private Term values(Location location) {
    Role role = network.roles().get(location.role());
    return Term.and(
        IntStream.range(0, location.values().size())
            .mapToObj(i -> Term.apply(Term.Operator.EQ, role.variableTerm(i), value(location, i)))
            .toList());
  }

  private Term value(Location location, int variable) {
    return Term.literal(
        location.values().get(variable),
        network.roles().get(location.role()).variables().get(variable).isBoolean());
  }

  private static <T> List<T> onDemand(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
