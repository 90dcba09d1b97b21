package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Span;

/**
 * A network as plain timed automata with shared integers, which is what UPPAAL and TChecker have in
 * common. Guards are convex, invariants are upper bounds, names are ASCII, and each set of
 * locations in a {@code sees} has a counter of the processes in it.
 */
final class Encoding {
  private static final long MAX_PARTS = 2_000_000;

  /** Both tools keep a bound in 31 bits, and add bounds to each other. */
  private static final long SAFE_CONSTANT = 1L << 28;

  final Network network;
  final int processes;
  final Identifiers identifiers;
  final boolean hasStart;
  final List<String> clocks;
  final List<Transition> transitions = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  private final List<String> locations;
  private final String start;
  private final Map<String, Counter> counters = new LinkedHashMap<>();
  private final Map<Integer, List<Counter>> countersAt = new HashMap<>();

  /** The number of processes in a set of locations. */
  record Counter(String name, LocationSet set, int initial) {}

  Encoding(Network original, int processes, Collection<String> reserved, boolean forceStart) {
    this.processes = processes;
    network = LargeBounds.fit(original);
    notes.addAll(LargeBounds.notes(original, network));
    hasStart = forceStart || network.initial().size() > 1;
    identifiers = new Identifiers(reserved);
    List<String> names =
        identifiers.legal(
            Stream.concat(
                    network.locations().stream().map(Location::name), network.clocks().stream())
                .toList());
    locations = names.subList(0, network.locations().size());
    clocks = names.subList(locations.size(), names.size());
    start = identifiers.fresh("boot");
    for (int initial : hasStart ? network.initial() : List.<Integer>of()) {
      transitions.add(
          new Transition(
              -1, 0, Transition.START, initial, Condition.TRUE, Condition.TRUE, List.of()));
    }
    for (int edge = 0; edge < network.edges().size(); edge++) {
      split(edge);
    }
  }

  private void split(int index) {
    Edge edge = network.edges().get(index);
    if (edge.sees().equals(Condition.FALSE)) {
      return;
    }
    edge.sees().forEachAtom(atom -> count(((Condition.In) atom).locations()));
    Condition entry =
        Comparisons.onEntry(network.locations().get(edge.target()).invariant(), edge.resets());
    int alternative = 0;
    for (Condition guard : Alternatives.of(Condition.and(edge.guard(), entry), edge.span())) {
      transitions.add(
          new Transition(
              index,
              alternative++,
              edge.source(),
              edge.target(),
              guard,
              edge.sees(),
              edge.resets()));
    }
    checkSize(transitions.size());
  }

  private void count(LocationSet set) {
    if (!counters.containsKey(set.name())) {
      int initial = !hasStart && set.contains(initial()) ? processes : 0;
      Counter counter = new Counter(identifiers.legal("in_" + set.name()), set, initial);
      counters.put(set.name(), counter);
      set.stream()
          .forEach(at -> countersAt.computeIfAbsent(at, k -> new ArrayList<>()).add(counter));
    }
  }

  /** Refuses an output with too many locations and edges to be of use. */
  void checkSize(long parts) {
    if (parts > MAX_PARTS) {
      throw new ExportException(
          "the export would have more than " + MAX_PARTS + " locations and edges", network.span());
    }
  }

  /** Adds a note if sums of the constants may overflow in the tool. */
  void noteLargeConstants(String tool, List<Property> properties) {
    LongStream.concat(
            Comparisons.in(network, properties).mapToLong(each -> Math.abs(each.value())),
            properties.stream().flatMapToLong(each -> each.within().stream()))
        .max()
        .stream()
        .filter(largest -> largest > SAFE_CONSTANT)
        .forEach(
            largest ->
                notes.add(
                    ("The constant %s may be too large for %s: its clock bounds end near 2^30, and"
                            + " so do their sums. Use a coarser unit of time.")
                        .formatted(largest, tool)));
  }

  int initial() {
    return hasStart ? Transition.START : network.initial().get(0);
  }

  Span span(Transition transition) {
    return transition.edge() < 0 ? network.span() : network.edges().get(transition.edge()).span();
  }

  /** The indices of all locations, with that of the added one. */
  List<Integer> locationIndices() {
    return IntStream.range(hasStart ? Transition.START : 0, locations.size()).boxed().toList();
  }

  String location(int index) {
    return index == Transition.START ? start : locations.get(index);
  }

  /** The rest of the original invariant has gone into the guards of the edges that lead there. */
  Condition invariant(int location) {
    return location == Transition.START
        ? Condition.TRUE
        : Condition.and(
            List.copyOf(Comparisons.upperBounds(network.locations().get(location).invariant())));
  }

  Collection<Counter> counters() {
    return counters.values();
  }

  /** The guard and the {@code sees} together, for which a process does not count itself. */
  String enabled(
      Transition transition, Syntax syntax, Function<Condition.Compare, String> comparisons) {
    return syntax.write(
        Condition.and(transition.guard(), transition.sees()),
        atom -> {
          if (atom instanceof Condition.In in) {
            int itself = in.locations().contains(transition.source()) ? 1 : 0;
            return counters.get(in.locations().name()).name() + " > " + itself;
          }
          return comparisons.apply((Condition.Compare) atom);
        });
  }

  /** The resets and the changes to the counters. */
  List<String> assignments(Transition transition, Function<Clock, String> clockNames) {
    List<String> assignments = new ArrayList<>();
    transition
        .resets()
        .forEach(clock -> assignments.add(clockNames.apply(Clock.of(clock)) + " = 0"));
    change(transition.source(), transition.target(), " - 1", assignments);
    change(transition.target(), transition.source(), " + 1", assignments);
    return assignments;
  }

  private void change(int inside, int outside, String change, List<String> assignments) {
    for (Counter counter : countersAt.getOrDefault(inside, List.of())) {
      if (!counter.set().contains(outside)) {
        assignments.add(counter.name() + " = " + counter.name() + change);
      }
    }
  }

  /** The condition with one location in each of its sets. */
  Condition bySingleLocations(Condition condition) {
    return condition.mapAtoms(
        atom ->
            atom instanceof Condition.In in
                ? Condition.or(
                    in.locations().stream().mapToObj(at -> at(in.process(), at)).toList())
                : atom);
  }

  Condition at(int process, int location) {
    return new Condition.In(process, LocationSet.of(location(location), location));
  }

  /** Whether the processes that the property observes have picked their initial locations. */
  Condition started(Property property) {
    return Condition.and(
        IntStream.range(0, hasStart ? property.observed() : 0)
            .mapToObj(process -> Condition.not(at(process, Transition.START)))
            .toList());
  }

  static boolean readsTime(List<Property> properties) {
    return properties.stream()
        .flatMap(property -> Comparisons.in(property.condition()).stream())
        .anyMatch(each -> each.left().equals(Clock.TIME) || each.right().equals(Clock.TIME));
  }
}
