package org.dtn.analysis.model;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The process of which a network has any number of copies: flat, immutable and valid.
 *
 * @param clocks names such as {@code x} or {@code since[2]}
 * @param initial indices into {@code locations}, distinct
 * @param span the network's name in the source
 */
public record Network(
    String name,
    List<String> clocks,
    List<Location> locations,
    List<Integer> initial,
    List<Edge> edges,
    List<Property> properties,
    Span span) {
  public Network {
    clocks = List.copyOf(clocks);
    locations = List.copyOf(locations);
    initial = List.copyOf(new LinkedHashSet<>(initial));
    edges = List.copyOf(edges);
    properties = List.copyOf(properties);
  }

  public String locationName(int location) {
    return locations.get(location).name();
  }

  /** The condition that process 0 is in a location. */
  public Condition at(int location) {
    return new Condition.In(0, LocationSet.of(locationName(location), location));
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
