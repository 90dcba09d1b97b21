package org.dtn.analysis.survey;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.zone.Constraint;

/**
 * Writes a summary automaton as a network, in which each role has its own copies of the shared
 * clocks.
 */
final class SummaryNetwork {
  private final Network original;
  private final Automaton automaton;

  /** The shared clocks that the automaton uses, as numbered in {@link Clocks}. */
  private final List<Integer> shared = new ArrayList<>(2);

  SummaryNetwork(Network original, Automaton automaton) {
    this.original = original;
    this.automaton = automaton;
    if (automaton.relevance().mentions(Clocks.TIME)) {
      shared.add(Clocks.TIME);
    }
    if (automaton.period() > 0) {
      shared.add(Clocks.PHASE);
    }
  }

  Network build() {
    Set<String> taken = names();
    List<String> added =
        shared.stream().map(clock -> unused(clock == Clocks.TIME ? "t" : "phase", taken)).toList();
    List<Role> roles = new ArrayList<>();
    for (Role role : original.roles()) {
      List<String> clocks = Stream.concat(role.clocks().stream(), added.stream()).toList();
      roles.add(
          new Role(role.name(), role.least(), role.open(), clocks, role.variables(), role.span()));
    }
    List<Edge> edges = edges();
    List<Location> locations = new ArrayList<>(original.locations());
    for (int index = 0; automaton.period() > 0 && index < locations.size(); index++) {
      Clock phase = copyOf(Clocks.PHASE, index);
      Location old = locations.get(index);
      locations.set(
          index,
          old.withInvariant(
              Condition.and(
                  old.invariant(), Condition.compare(phase, Relation.LE, automaton.period()))));
      Condition wrap = Condition.compare(phase, Relation.EQ, automaton.period());
      edges.add(new Edge(index, index, wrap, Condition.TRUE, List.of(phase.index()), Span.NONE));
    }
    return new Network(
        original.name(),
        roles,
        List.of(),
        original.declaredLocations(),
        locations,
        original.initial(),
        edges,
        original.properties(),
        original.span());
  }

  private List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    Set<Condition> openings = new LinkedHashSet<>();
    List<Arc> arcs = automaton.arcs();
    for (int index = 0; index < arcs.size(); index++) {
      Arc arc = arcs.get(index);
      openings.add(onTime(arc));
      // The arcs of an edge stand in a row.
      if (index + 1 == arcs.size() || arcs.get(index + 1).edge() != arc.edge()) {
        edges.add(opened(original.edges().get(arc.edge()), Condition.or(List.copyOf(openings))));
        openings.clear();
      }
    }
    return edges;
  }

  private Condition onTime(Arc arc) {
    List<Condition> parts = new ArrayList<>(0);
    for (Constraint each : arc.guard()) {
      if (shared.contains(each.left()) || shared.contains(each.right())) {
        parts.add(Clocks.toCondition(each, clock -> copyOf(clock, arc.source())));
      }
    }
    return Condition.and(parts);
  }

  private static Edge opened(Edge edge, Condition times) {
    return new Edge(
        edge.source(),
        edge.target(),
        Condition.and(edge.guard(), times),
        Condition.TRUE,
        Action.INTERNAL,
        edge.resets(),
        edge.assigned(),
        edge.span());
  }

  private Clock copyOf(int sharedClock, int location) {
    return Clock.of(original.roleAt(location).clocks().size() + shared.indexOf(sharedClock));
  }

  private Set<String> names() {
    List<String> names = new ArrayList<>();
    for (Role role : original.roles()) {
      names.add(role.name());
      names.addAll(role.clocks());
      role.variables().forEach(variable -> names.add(variable.name()));
    }
    original.declaredLocations().forEach(location -> names.add(location.name()));
    for (Property property : original.properties()) {
      names.addAll(property.processes());
      for (Condition condition : List.of(property.trigger(), property.condition())) {
        condition.forEachAtom(
            atom -> names.add(atom instanceof Condition.In in ? in.locations().name() : ""));
      }
    }
    return names.stream()
        .map(name -> name.contains("[") ? name.substring(0, name.indexOf('[')) : name)
        .collect(Collectors.toSet());
  }

  private static String unused(String wish, Set<String> taken) {
    String name = wish;
    for (int number = 2; taken.contains(name); number++) {
      name = wish + number;
    }
    return name;
  }
}
