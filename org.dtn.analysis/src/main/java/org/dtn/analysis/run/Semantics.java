package org.dtn.analysis.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;

/**
 * The meaning of one step of a network, on exact rationals: which edges a process can take now, who
 * can receive a message, and how long time may pass. Edges are indices into {@link
 * Network#edges()}. No method changes the configuration.
 */
public final class Semantics {
  private final Network network;
  private final RunWording wording;

  /** For each location its first edge, and for each edge the next from its source; -1 for none. */
  private final int[] firstEdge;

  private final int[] nextEdge;
  private final Map<Integer, Map<Integer, List<Integer>>> edgesByTarget = new HashMap<>();
  private final Condition[] clockConditions;

  /**
   * How much time may pass.
   *
   * @param strict whether only less than {@code length} may
   * @param process one whose location allows no more
   */
  public record DelayLimit(Rational length, boolean strict, int process) {}

  public Semantics(Network network) {
    this.network = network;
    this.wording = new RunWording(network);
    this.clockConditions = new Condition[network.edges().size()];
    this.firstEdge = new int[network.locations().size()];
    this.nextEdge = new int[clockConditions.length];
    Arrays.fill(firstEdge, -1);
    for (int edge = nextEdge.length - 1; edge >= 0; edge--) {
      nextEdge[edge] = firstEdge[edge(edge).source()];
      firstEdge[edge(edge).source()] = edge;
    }
  }

  /** The edges that leave a location, ascending. */
  public List<Integer> edgesFrom(int location) {
    List<Integer> edges = new ArrayList<>();
    for (int edge = firstEdge[location]; edge >= 0; edge = nextEdge[edge]) {
      edges.add(edge);
    }
    return edges;
  }

  List<Integer> edgesBetween(int source, int target) {
    return edgesByTarget.computeIfAbsent(source, this::byTarget).getOrDefault(target, List.of());
  }

  private Map<Integer, List<Integer>> byTarget(int source) {
    Map<Integer, List<Integer>> edges = new HashMap<>();
    for (int edge = firstEdge[source]; edge >= 0; edge = nextEdge[edge]) {
      edges.computeIfAbsent(edge(edge).target(), key -> new ArrayList<>(1)).add(edge);
    }
    return edges;
  }

  /**
   * Whether an edge from the process's location is enabled: its {@code when} and {@code sees} hold,
   * and its target's invariant will. One that receives still needs a sender.
   */
  public boolean isEnabled(Configuration now, int process, int edge) {
    return now.satisfies(process, clockCondition(edge))
        && sightings(now, process, edge).isPresent();
  }

  /** Why that edge is not enabled, as a clause for the user. */
  public Optional<String> whyDisabled(Configuration now, int process, int edge) {
    Edge taken = edge(edge);
    if (!now.satisfies(process, taken.guard())) {
      return Optional.of(
          wording.condition(taken.source(), taken.guard())
              + " is false"
              + wording.state(now, process));
    }
    if (sightings(now, process, edge).isEmpty()) {
      return Optional.of(wording.unseen(now, process, taken.sees()));
    }
    return now.satisfies(process, clockCondition(edge))
        ? Optional.empty()
        : Optional.of(
            "it would be in "
                + network.locationName(taken.target())
                + " against its invariant "
                + wording.invariant(taken.target())
                + wording.state(now, process));
  }

  /** Other processes that satisfy the edge's {@code sees}; empty if it does not hold. */
  public Optional<List<Replay.Sighting>> sightings(Configuration now, int process, int edge) {
    return edge(edge).needsOthers()
        ? now.occupants().seenBy(process, edge(edge).sees())
        : Optional.of(List.of());
  }

  /**
   * The enabled {@code receive} edges of each other process that has any. Each of them must take
   * one, unless the channel is lossy.
   */
  public NavigableMap<Integer, List<Integer>> receivers(
      Configuration now, int sender, int channel) {
    NavigableMap<Integer, List<Integer>> receivers = new TreeMap<>();
    for (int process = 0; process < now.processes(); process++) {
      for (int edge : receiveEdges(now.location(process), channel)) {
        if (process != sender && isEnabled(now, process, edge)) {
          receivers.computeIfAbsent(process, key -> new ArrayList<>(1)).add(edge);
        }
      }
    }
    return receivers;
  }

  /** Empty if time may pass for ever. */
  public Optional<DelayLimit> delayLimit(Configuration now) {
    List<DelayLimit> limits = new ArrayList<>();
    now.urgentProcess()
        .ifPresent(process -> limits.add(new DelayLimit(Rational.ZERO, false, process)));
    for (int process = 0; process < now.processes(); process++) {
      int owner = process;
      network
          .locations()
          .get(now.location(process))
          .invariant()
          .forEachAtom(
              atom -> delayLimit(now, owner, (Condition.Compare) atom).ifPresent(limits::add));
    }
    return limits.stream()
        .min(Comparator.comparing(DelayLimit::length).thenComparing(limit -> !limit.strict()));
  }

  /** The edges from a location that receive on a channel, enabled or not. */
  public List<Integer> receiveEdges(int location, int channel) {
    List<Integer> edges = new ArrayList<>(0);
    for (int edge = firstEdge[location]; edge >= 0; edge = nextEdge[edge]) {
      if (edge(edge).action().receives() && edge(edge).action().channel() == channel) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /**
   * All that an edge asks of the clocks as they are before it: its guard and its target's
   * invariant.
   */
  public Condition clockCondition(int index) {
    if (clockConditions[index] == null) {
      Edge edge = edge(index);
      UnaryOperator<Clock> before =
          clock -> edge.resets().contains(clock.index()) ? Clock.ZERO : clock;
      Condition onEntry = network.locations().get(edge.target()).invariant().mapClocks(before);
      clockConditions[index] = Condition.and(edge.guard(), onEntry);
    }
    return clockConditions[index];
  }

  private static Optional<DelayLimit> delayLimit(
      Configuration now, int process, Condition.Compare bound) {
    int growth = Boolean.compare(bound.left().isLocal(), bound.right().isLocal());
    if (growth == 0 || bound.relation().test(growth)) {
      return Optional.empty();
    }
    Rational gap = Rational.of(bound.value()).minus(now.difference(process, bound));
    return Optional.of(
        new DelayLimit(gap.times(Rational.of(growth)), !bound.relation().test(0), process));
  }

  private Edge edge(int index) {
    return network.edges().get(index);
  }
}
