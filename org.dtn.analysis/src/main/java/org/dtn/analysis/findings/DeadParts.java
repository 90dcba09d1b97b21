package org.dtn.analysis.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.occupancy.EarliestSearch;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.occupancy.Sweep;
import org.dtn.analysis.result.Finding;

/** Locations that no process reaches and edges that none takes, in any network. */
final class DeadParts {
  private static final int MOST_NAMED = 3;

  private DeadParts() {}

  static List<Finding> find(Occupancy occupancy, long effort, Meter meter) {
    Network network = occupancy.network();
    BitSet locations = occupancy.plausible().locations();
    BitSet edges = occupancy.plausible().edges();
    Optional<EarliestSearch> earliest =
        meter.attempt(effort, limited -> occupancy.earliestSearch().findEdges(edges, limited));
    earliest.ifPresent(search -> narrow(locations, edges, search::isMet, search));
    if (earliest.isPresent() && !occupancy.isPersistent(meter)) {
      meter
          .attempt(effort, occupancy.windowSearch()::finish)
          .ifPresent(search -> narrow(locations, edges, search::isMet, search));
    }
    List<Finding> findings = new ArrayList<>();
    IntFunction<Span> locationSpan = index -> network.locations().get(index).span();
    report(
        Finding.Kind.UNREACHABLE_LOCATION,
        network.locations().size(),
        locations,
        locationSpan,
        dead -> "No process ever reaches " + names(dead, network::locationName) + ".",
        findings);
    IntFunction<String> arrow =
        index ->
            network.locationName(network.edges().get(index).source())
                + " -> "
                + network.locationName(network.edges().get(index).target());
    report(
        Finding.Kind.DEAD_EDGE,
        network.edges().size(),
        edges,
        index -> network.edges().get(index).span(),
        dead -> "No process ever takes " + names(dead, arrow) + ".",
        findings);
    return findings;
  }

  private static void narrow(BitSet locations, BitSet edges, IntPredicate met, Sweep sweep) {
    Arrays.stream(locations.stream().toArray())
        .forEach(location -> locations.set(location, met.test(location)));
    edges.and(sweep.taken());
  }

  private static void report(
      Finding.Kind kind,
      int count,
      BitSet alive,
      IntFunction<Span> span,
      Function<List<Integer>, String> message,
      List<Finding> into) {
    Map<Span, List<Integer>> deadAt = new LinkedHashMap<>();
    for (int index = alive.nextClearBit(0); index < count; index = alive.nextClearBit(index + 1)) {
      deadAt.computeIfAbsent(span.apply(index), key -> new ArrayList<>()).add(index);
    }
    Set<Span> partlyAlive =
        deadAt.isEmpty()
            ? Set.of()
            : alive.stream().mapToObj(span).filter(deadAt::containsKey).collect(Collectors.toSet());
    deadAt.forEach(
        (place, dead) ->
            into.add(
                new Finding(
                    kind,
                    message.apply(dead),
                    place,
                    !partlyAlive.contains(place),
                    Optional.empty())));
  }

  private static String names(List<Integer> parts, IntFunction<String> name) {
    String named =
        parts.stream()
            .limit(MOST_NAMED)
            .map(name::apply)
            .collect(Collectors.joining("', '", "'", "'"));
    return parts.size() > MOST_NAMED
        ? named + " and " + (parts.size() - MOST_NAMED) + " more"
        : named;
  }
}
