package org.dtn.lang.ide.document;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;

/** The locations of the expanded network that each declared name stands for. */
public final class Families {
  /** The locations from index {@code first} on share the name at {@code span}. */
  public record Members(Span span, int first, int count) {
    public IntStream indices() {
      return IntStream.range(first, first + count);
    }
  }

  private final Map<String, Members> byName = new LinkedHashMap<>();
  private final BitSet guards;

  Families(Optional<Network> network) {
    guards = network.map(Network::guardLocations).orElseGet(BitSet::new);
    List<Location> locations = network.map(Network::locations).orElse(List.of());
    int first = 0;
    for (int next = 1; next <= locations.size(); next++) {
      Location head = locations.get(first);
      if (next == locations.size() || !locations.get(next).span().equals(head.span())) {
        byName.put(head.family(), new Members(head.span(), first, next - first));
        first = next;
      }
    }
  }

  public Optional<Members> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Collection<Members> all() {
    return byName.values();
  }

  public IntStream guards() {
    return guards.stream();
  }

  public boolean hasGuard(Members members) {
    return members.indices().anyMatch(guards::get);
  }
}
