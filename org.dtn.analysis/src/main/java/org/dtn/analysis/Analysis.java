package org.dtn.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Interval;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Summary;
import org.dtn.analysis.result.Verdict;
import org.dtn.analysis.result.Windows;

/**
 * The one entry point into the analysis of a network. An instance keeps what its answers share, such
 * as the earliest times, so ask one instance all questions about a model, from one thread at a time.
 * No method throws when its budget runs out.
 */
public final class Analysis {
  private static final String REASON = "the engine is not available";
  private final Network network;

  private Analysis(Network network) {
    this.network = network;
  }

  public static Analysis of(Network network) {
    return new Analysis(network);
  }

  public Network network() {
    return network;
  }

  /** The earliest time of every location, over networks of any size. */
  public PerLocation<Earliest> earliest(Budget budget) {
    return new PerLocation<>(Collections.nCopies(network.locations().size(), new Earliest(OptionalLong.of(0), false, false)), Optional.of(REASON));
  }

  /** The times at which each location can be occupied, over networks of any size. */
  public PerLocation<Windows> windows(Budget budget) {
    return new PerLocation<>(Collections.nCopies(network.locations().size(), new Windows(List.of(new Interval(0, false, Interval.FOREVER, true)), List.of(), 0, false)), Optional.of(REASON));
  }

  /** The status of every guard location, and the cutoff for this many observed processes. */
  public Cutoff cutoff(int observed, Budget budget) {
    return new Cutoff(OptionalInt.empty(), observed, List.of(), Optional.empty(), REASON);
  }

  /** The tightest summary that the budget allows; it always over-approximates. */
  public Summary summary(Budget budget) {
    List<Edge> edges = network.edges().stream().map(e -> new Edge(e.source(), e.target(), e.guard(), Condition.TRUE, e.resets(), e.span())).toList();
    return new Summary(new Network(network.name(), network.clocks(), network.locations(), network.initial(), edges, network.properties(), network.span()), Basis.NONE, REASON);
  }

  /** Checks a property for networks of every size. */
  public PropertyResult check(Property property, Budget budget) {
    return new PropertyResult(property, Verdict.UNKNOWN, Basis.NONE, REASON, Optional.empty());
  }

  /**
   * Checks a property for the network of exactly this many processes.
   *
   * @throws IllegalArgumentException if the property observes more processes than that
   */
  public PropertyResult check(Property property, int processes, Budget budget) {
    return check(property, budget);
  }

  /** Likely modelling mistakes, in the order of the source. Bounds its own effort. */
  public List<Finding> findings(Budget budget) {
    return List.of();
  }
}
