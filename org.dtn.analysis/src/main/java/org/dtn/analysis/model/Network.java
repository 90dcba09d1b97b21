package org.dtn.analysis.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The processes of which networks are made: flat, immutable and valid. The roles share one
 * numbering of locations, and no edge leads from one role to another.
 *
 * @param declaredLocations those of all roles. In a role without variables each is one location
 * @param initial indices into {@code locations}, distinct; every role has one
 * @param span the network's name in the source
 * @param beforeUnfolding the roles with variables, by their index; read it through {@link #written}
 */
public record Network(
    String name,
    List<Role> roles,
    List<Channel> channels,
    List<DeclaredLocation> declaredLocations,
    List<Location> locations,
    List<Integer> initial,
    List<Edge> edges,
    List<Property> properties,
    Span span,
    Map<Integer, WrittenRole> beforeUnfolding) {

  public Network {
    beforeUnfolding = Map.copyOf(beforeUnfolding);
    roles = List.copyOf(roles);
    channels = List.copyOf(channels);
    declaredLocations = List.copyOf(declaredLocations);
    locations = List.copyOf(locations);
    initial = List.copyOf(new LinkedHashSet<>(initial));
    edges = List.copyOf(edges);
    properties = List.copyOf(properties);
  }

  /** A network that is known only in its flat form. */
  public Network(
      String name,
      List<Role> roles,
      List<Channel> channels,
      List<DeclaredLocation> declaredLocations,
      List<Location> locations,
      List<Integer> initial,
      List<Edge> edges,
      List<Property> properties,
      Span span) {
    this(
        name,
        roles,
        channels,
        declaredLocations,
        locations,
        initial,
        edges,
        properties,
        span,
        Map.of());
  }

  /** A role as the user wrote it. Reads every edge, so keep the result. */
  public WrittenRole written(int role) {
    WrittenRole kept = beforeUnfolding.get(role);
    return kept != null ? kept : new Refolding(this).role(role);
  }

  /** A set as a condition on the declared location and the variables of one process. */
  public Term definition(LocationSet set) {
    return new Refolding(this).definition(set);
  }

  /** A network of one unnamed role, without variables and channels. */
  public static Network ofOneRole(
      String name,
      List<String> clocks,
      List<Location> locations,
      List<Integer> initial,
      List<Edge> edges,
      List<Property> properties,
      Span span) {
    List<DeclaredLocation> declared = new ArrayList<>(locations.size());
    List<Location> numbered = new ArrayList<>(locations.size());
    for (Location each : locations) {
      DeclaredLocation declaration =
          new DeclaredLocation(
              declared.size(), each.name(), 0, each.isUrgent(), each.span(), each.invariantSpan());
      declared.add(declaration);
      numbered.add(new Location(declaration, each.invariant(), List.of()));
    }
    List<Role> roles = List.of(new Role("", 0, true, clocks, List.of(), span));
    return new Network(
        name, roles, List.of(), declared, numbered, initial, edges, properties, span);
  }

  /** The most clocks that a process has. */
  public int clockCount() {
    int most = 0;
    for (Role role : roles) {
      most = Math.max(most, role.clocks().size());
    }
    return most;
  }

  /** Whether the file has {@code process} blocks. */
  public boolean hasNamedRoles() {
    return !roles.get(0).name().isEmpty();
  }

  /** Whether every role has an exact count, so that there is only one network. */
  public boolean hasFixedSize() {
    return roles.stream().noneMatch(Role::open);
  }

  /** Whether it has no count, no edge that receives and no {@code nobody in}. Reads every edge. */
  public boolean isPlain() {
    return roles.stream().allMatch(role -> role.open() && role.least() == 0)
        && edges.stream().noneMatch(edge -> edge.action().receives() || edge.testsAbsence());
  }

  /**
   * What keeps an extended network from being plain, such as "counts and messages". Keywords stand
   * between the quotes.
   */
  public String extensionsInWords(char quote) {
    List<String> used = new ArrayList<>();
    if (roles.stream().anyMatch(role -> role.least() > 0 || !role.open())) {
      used.add("counts");
    }
    if (edges.stream().anyMatch(edge -> edge.action().receives())) {
      used.add("messages");
    }
    if (edges.stream().anyMatch(Edge::testsAbsence)) {
      used.add(quote + "nobody in" + quote);
    }
    String last = used.remove(used.size() - 1);
    return used.isEmpty() ? last : String.join(", ", used) + " and " + last;
  }

  public Role roleAt(int location) {
    return roles.get(locations.get(location).role());
  }

  /** Such as {@code high[0]}, or {@code Server.free} where roles have names; without values. */
  public String locationName(int location) {
    return nameOf(locations.get(location).declared());
  }

  public String nameOf(DeclaredLocation location) {
    return roles.get(location.role()).qualify(location.name());
  }

  /** The condition that process 0 is in a location. */
  public Condition at(int location) {
    return new Condition.In(0, LocationSet.of(locationName(location), location));
  }

  /** The declared locations that some {@code sees} names, for any of their values. */
  public BitSet declaredGuardLocations() {
    BitSet declared = new BitSet();
    guardLocations().stream()
        .forEach(guard -> declared.set(locations.get(guard).declared().index()));
    return declared;
  }

  /** The locations that some {@code sees} names, computed anew at each call. */
  public BitSet guardLocations() {
    BitSet guards = new BitSet();
    Set<LocationSet> seen = new HashSet<>();
    for (Edge edge : edges) {
      edge.sees()
          .forEachAtom(
              atom -> {
                LocationSet set = ((Condition.In) atom).locations();
                if (set.size() == 1) {
                  guards.set(set.get(0));
                } else if (seen.add(set)) {
                  set.stream().forEach(guards::set);
                }
              });
    }
    return guards;
  }
}
