package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.lang.generator.Families.Family;

/** Declares the locations and labels of a flat network again, under the user's names. */
final class SummaryNames {
  /** The name of the index in loops and families. */
  final String index;

  /** What follows {@code location} in each declaration. */
  final List<String> locationDeclarations = new ArrayList<>();

  /** The definition of each label that a property uses. */
  final Map<String, String> labels = new LinkedHashMap<>();

  /** The families whose members had to be declared one by one. */
  final List<String> flattened = new ArrayList<>();

  private final Network network;
  private final Identifiers identifiers;
  private final List<String> locations;
  private final Map<Integer, Family> familyStartingAt = new HashMap<>();
  private final Map<String, String> observed = new HashMap<>();

  SummaryNames(Network network) {
    this.network = network;
    identifiers = new Identifiers(declaredIn(network));
    locations = new ArrayList<>(network.locations().stream().map(Location::name).toList());
    for (Property property : network.properties()) {
      property.processes().forEach(name -> observed.computeIfAbsent(name, identifiers::fresh));
    }
    index = identifiers.fresh("i");
    Families.of(locations).forEach(this::declare);
    for (LocationSet set : setsInProperties(network)) {
      if (isLabel(set)) {
        labels.computeIfAbsent(set.name(), name -> members(set));
      }
    }
  }

  /** The names of the clocks, locations and labels, without indices. */
  static Set<String> declaredIn(Network network) {
    return Stream.of(
            network.clocks().stream(),
            network.locations().stream().map(Location::name),
            setsInProperties(network).stream().map(LocationSet::name))
        .flatMap(names -> names.map(Families::nameOf))
        .collect(Collectors.toSet());
  }

  private static List<LocationSet> setsInProperties(Network network) {
    List<LocationSet> sets = new ArrayList<>();
    for (Property property : network.properties()) {
      for (Condition side : List.of(property.trigger(), property.condition())) {
        side.forEachAtom(
            atom -> {
              if (atom instanceof Condition.In in) {
                sets.add(in.locations());
              }
            });
      }
    }
    return sets;
  }

  private void declare(Family family) {
    List<String> invariants = family.members().stream().map(this::invariant).toList();
    boolean uniform = invariants.stream().allMatch(invariants.get(0)::equals);
    Optional<String> shared =
        uniform
            ? Optional.of(invariants.get(0))
            : Repetitions.generalize(invariants, index, family.from().orElseThrow());
    if (shared.isPresent()) {
      locationDeclarations.add(family.declaration(uniform ? "" : index + " in ") + shared.get());
      familyStartingAt.put(family.first(), family);
      return;
    }
    flattened.add(family.name());
    for (int member : family.members()) {
      locations.set(member, identifiers.fresh(Identifiers.withoutIndex(locations.get(member))));
      locationDeclarations.add(locations.get(member) + invariant(member));
    }
  }

  private String invariant(int location) {
    Condition invariant = network.locations().get(location).invariant();
    return invariant.equals(Condition.TRUE) ? "" : " invariant " + write(invariant, List.of());
  }

  private boolean isLabel(LocationSet set) {
    return !set.name().contains("[")
        && !(set.size() == 1 && network.locationName(set.get(0)).equals(set.name()));
  }

  String location(int location) {
    return locations.get(location);
  }

  /** The names of a property's processes, changed only where one clashes with a declaration. */
  List<String> processes(Property property) {
    return property.processes().stream().map(observed::get).toList();
  }

  /** References to exactly these locations, with {@code f[*]} for each whole family. */
  List<String> references(LocationSet set) {
    List<String> references = new ArrayList<>();
    int position = 0;
    while (position < set.size()) {
      Family family = familyStartingAt.get(set.get(position));
      boolean whole =
          family != null && family.size() > 1 && family.members().stream().allMatch(set::contains);
      references.add(whole ? family.name() + "[*]" : locations.get(set.get(position)));
      position += whole ? family.size() : 1;
    }
    return references;
  }

  private String members(LocationSet set) {
    return set.size() == 0 ? "false" : String.join(" or ", references(set));
  }

  /** A condition of a property with these processes, or of the automaton with none. */
  String write(Condition condition, List<String> processes) {
    IntFunction<String> prefix = id -> processes.isEmpty() ? "" : processes.get(id) + ".";
    Function<Clock, String> clocks =
        clock ->
            clock.isLocal()
                ? prefix.apply(clock.process()) + network.clocks().get(clock.index())
                : "time";
    return Syntax.DTN.write(
        condition,
        atom ->
            atom instanceof Condition.In in
                ? membership(in.locations(), prefix.apply(in.process()))
                : Syntax.comparison((Condition.Compare) atom, clocks));
  }

  private String membership(LocationSet set, String prefix) {
    List<String> names = isLabel(set) ? List.of(set.name()) : references(set);
    if (names.size() < 2) {
      return names.isEmpty() ? "false" : prefix + names.get(0);
    }
    return names.stream().map(name -> prefix + name).collect(Collectors.joining(" or ", "(", ")"));
  }
}
