package org.dtn.report.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;
import org.dtn.report.results.ModelResults;

/** The nodes and arcs that stand for a network: one for each part, or with its families folded. */
final class Diagram {
  /** Up to here a picture is read with ease. */
  private static final Size READABLE = new Size(32, 64);

  /** Up to here it is still worth scrolling through, and quick to lay out. */
  private static final Size DRAWABLE = new Size(150, 300);

  private final List<Node> nodes = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final int[] nodeOf;
  private final int[] arcOf;

  private record Size(int nodes, int arcs) {
    boolean holds(Network network) {
      return network.locations().size() <= nodes && network.edges().size() <= arcs;
    }
  }

  private record Bundle(int from, int to, Span span, String shape) {}

  private Diagram(Network network) {
    nodeOf = new int[network.locations().size()];
    arcOf = new int[network.edges().size()];
  }

  /** Folds the families of a large network. Empty if it is too large even so. */
  static Optional<Diagram> readable(Network network, ModelResults results) {
    return of(network, results, !READABLE.holds(network));
  }

  /** A node for each location and an arc for each edge, at their indices. */
  static Optional<Diagram> unfolded(Network network) {
    return of(network, ModelResults.of(network), false);
  }

  private static Optional<Diagram> of(Network network, ModelResults results, boolean fold) {
    Diagram diagram = new Diagram(network);
    Nodes nodes = new Nodes(network, results);
    Optional<List<List<Integer>>> families =
        group(
            diagram.nodeOf,
            DRAWABLE.nodes(),
            location -> fold ? network.locations().get(location).family() : location);
    if (families.isEmpty()) {
      return Optional.empty();
    }
    families.get().forEach(members -> diagram.nodes.add(nodes.describe(members)));

    Arcs arcs = new Arcs(network, results, nodes);
    Optional<List<List<Integer>>> bundles =
        group(
            diagram.arcOf,
            DRAWABLE.arcs(),
            index -> {
              Edge edge = network.edges().get(index);
              return diagram.touchesFamily(edge)
                  ? new Bundle(
                      diagram.nodeOf(edge.source()),
                      diagram.nodeOf(edge.target()),
                      edge.span(),
                      arcs.shape(edge))
                  : index;
            });
    for (List<Integer> bundle : bundles.orElse(List.of())) {
      List<Edge> edges = bundle.stream().map(network.edges()::get).toList();
      Edge first = edges.get(0);
      diagram.arcs.add(
          arcs.describe(
              diagram.nodeOf(first.source()),
              diagram.nodeOf(first.target()),
              edges,
              diagram.touchesFamily(first)));
    }
    return bundles.map(fitting -> diagram);
  }

  /** Groups the indices of {@code groupOf} by key, and fills it in. Empty past the limit. */
  private static Optional<List<List<Integer>>> group(
      int[] groupOf, int limit, IntFunction<Object> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    List<List<Integer>> groups = new ArrayList<>();
    for (int index = 0; index < groupOf.length && groups.size() <= limit; index++) {
      groupOf[index] = numbers.computeIfAbsent(key.apply(index), unseen -> groups.size());
      if (groupOf[index] == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(groupOf[index]).add(index);
    }
    return groups.size() <= limit ? Optional.of(groups) : Optional.empty();
  }

  private boolean touchesFamily(Edge edge) {
    return nodes.get(nodeOf(edge.source())).is(Node.Trait.FAMILY)
        || nodes.get(nodeOf(edge.target())).is(Node.Trait.FAMILY);
  }

  boolean isFolded() {
    return nodes.size() < nodeOf.length;
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Arc> arcs() {
    return arcs;
  }

  int nodeOf(int location) {
    return nodeOf[location];
  }

  int arcOf(int edge) {
    return arcOf[edge];
  }
}
