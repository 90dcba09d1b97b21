package org.dtn.analysis.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.zone.Bound;
import org.dtn.analysis.zone.Constraint;

/**
 * One process as the engine sees it: convex guards, and each {@code sees} replaced or left out. A
 * network with urgent locations has one more clock, the last, which every arc into one resets and
 * which stays at 0 there.
 */
public final class Automaton {
  private static final List<Constraint> IMPOSSIBLE =
      List.of(new Constraint(0, 0, Bound.lessThan(0)));

  private final Network network;
  private final List<List<Constraint>> invariants;
  private final List<Arc> arcs;
  private final long period;
  private final List<List<Arc>> outgoing;
  private final List<List<Arc>> incoming;
  private final int clocks;
  private Receptions receptions;
  private Relevance relevance;
  private long unit;

  private Automaton(
      Network network, List<List<Constraint>> invariants, List<Arc> arcs, long period) {
    this.network = network;
    this.invariants = invariants;
    this.arcs = arcs;
    this.period = period;
    this.clocks =
        network.clockCount()
            + (network.declaredLocations().stream().anyMatch(DeclaredLocation::urgent) ? 1 : 0);
    this.outgoing = groupedBy(Arc::source);
    this.incoming = groupedBy(Arc::target);
  }

  /** The automaton whose arcs ignore {@code sees}, for those who decide it themselves. */
  public static Automaton of(Network network) {
    int clocks = network.clockCount();
    List<List<Constraint>> invariants = new ArrayList<>();
    for (Location location : network.locations()) {
      List<List<Constraint>> alternatives = Clocks.alternatives(location.invariant(), clocks);
      List<Constraint> invariant = alternatives.isEmpty() ? IMPOSSIBLE : alternatives.get(0);
      if (location.isUrgent()) {
        invariant = new ArrayList<>(invariant);
        invariant.add(Constraint.atMost(Clocks.local(clocks), 0));
      }
      invariants.add(invariant);
    }
    List<Arc> arcs = new ArrayList<>();
    for (int index = 0; index < network.edges().size(); index++) {
      Edge edge = network.edges().get(index);
      List<Integer> resets = new ArrayList<>(edge.resets().size());
      edge.resets().forEach(clock -> resets.add(Clocks.local(clock)));
      if (network.locations().get(edge.target()).isUrgent()) {
        resets.add(Clocks.local(clocks));
      }
      for (List<Constraint> guard : Clocks.alternatives(edge.guard(), clocks)) {
        arcs.add(new Arc(arcs.size(), index, edge.source(), edge.target(), guard, resets, false));
      }
    }
    return new Automaton(network, invariants, arcs, 0);
  }

  /**
   * The automaton in which each edge with a {@code sees} can be taken at its openings only.
   *
   * @param newPeriod the time after which the phase clock wraps; 0 when no opening mentions it
   */
  public Automaton opened(IntFunction<List<Opening>> openingsOfEdge, long newPeriod) {
    List<Arc> opened = new ArrayList<>();
    for (Arc arc : arcs) {
      for (Opening opening :
          edge(arc).needsOthers() ? openingsOfEdge.apply(arc.edge()) : List.of(Opening.ALWAYS)) {
        List<Constraint> guard = arc.restricted(opening.guard()).guard();
        opened.add(
            new Arc(
                opened.size(),
                arc.edge(),
                arc.source(),
                arc.target(),
                guard,
                arc.resets(),
                opening.needsPeer()));
      }
    }
    return new Automaton(network, invariants, opened, newPeriod);
  }

  /** The same arcs with every constant multiplied. */
  public Automaton scaled(long factor) {
    if (factor == 1) {
      return this;
    }
    UnaryOperator<List<Constraint>> scale =
        all -> all.stream().map(each -> each.scaled(factor)).toList();
    List<Arc> scaled = new ArrayList<>();
    for (Arc arc : arcs) {
      scaled.add(
          new Arc(
              arc.id(),
              arc.edge(),
              arc.source(),
              arc.target(),
              scale.apply(arc.guard()),
              arc.resets(),
              arc.needsPeer()));
    }
    return new Automaton(network, invariants.stream().map(scale).toList(), scaled, period * factor);
  }

  public Network network() {
    return network;
  }

  /** The clocks of each process, the one for urgency included. */
  public int clocks() {
    return clocks;
  }

  /**
   * A condition on one process in the model's clocks alone: where the one for urgency matters, it
   * is 0.
   */
  public Condition inDeclaredClocks(Condition condition) {
    int hidden = network.clockCount();
    return condition.mapClocks(clock -> clock.index() == hidden ? Clock.ZERO : clock);
  }

  public int locations() {
    return invariants.size();
  }

  /** A rough measure of how many states one pass over the automaton takes. */
  public long size() {
    return (long) invariants.size() + arcs.size();
  }

  public long period() {
    return period;
  }

  /** The greatest common divisor of the constants, or 1 without any. */
  public long unit() {
    if (unit == 0) {
      long common = 0;
      for (int location = 0; location < invariants.size() && common != 1; location++) {
        common = commonDivisor(common, invariants.get(location));
      }
      for (int arc = 0; arc < arcs.size() && common != 1; arc++) {
        common = commonDivisor(common, arcs.get(arc).guard());
      }
      unit = Math.max(1, common);
    }
    return unit;
  }

  private static long commonDivisor(long soFar, List<Constraint> constraints) {
    BigInteger common = BigInteger.valueOf(soFar);
    for (Constraint each : constraints) {
      common = common.gcd(BigInteger.valueOf(Bound.value(each.bound())));
    }
    return common.longValue();
  }

  public Edge edge(Arc arc) {
    return network.edges().get(arc.edge());
  }

  public List<Constraint> invariant(int location) {
    return invariants.get(location);
  }

  public boolean isPersistent(int location) {
    for (Constraint constraint : invariants.get(location)) {
      if (constraint.isUpperBound()) {
        return false;
      }
    }
    return true;
  }

  public List<Arc> arcs() {
    return arcs;
  }

  public List<Arc> outgoing(int location) {
    return outgoing.get(location);
  }

  public List<Arc> incoming(int location) {
    return incoming.get(location);
  }

  public Receptions receptions() {
    if (receptions == null) {
      receptions = new Receptions(this);
    }
    return receptions;
  }

  public Relevance relevance() {
    if (relevance == null) {
      relevance = new Relevance(this);
    }
    return relevance;
  }

  private List<List<Arc>> groupedBy(ToIntFunction<Arc> end) {
    List<List<Arc>> groups = new ArrayList<>(Collections.nCopies(invariants.size(), List.of()));
    for (Arc arc : arcs) {
      int location = end.applyAsInt(arc);
      if (groups.get(location).isEmpty()) {
        groups.set(location, new ArrayList<>(2));
      }
      groups.get(location).add(arc);
    }
    return groups;
  }
}
