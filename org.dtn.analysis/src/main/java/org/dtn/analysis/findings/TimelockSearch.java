package org.dtn.analysis.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.FixedSize;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.check.Question;
import org.dtn.analysis.check.ReachMonitor;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.search.PathSearch;
import org.dtn.analysis.search.Start;
import org.dtn.analysis.zone.Dbm;

/** Searches for the configurations of one network from which no time unit can pass. */
final class TimelockSearch {
  private final Knowledge knowledge;
  private final Network network;

  TimelockSearch(Knowledge knowledge) {
    this.knowledge = knowledge;
    this.network = knowledge.network();
  }

  /** A run to one of some configurations that {@link Composition} found, checked once more. */
  Optional<Run> runTo(
      Sizes sizes, List<Integer> roles, Map<List<Integer>, Condition> candidates, Meter meter) {
    return FixedSize.answer(knowledge, reaching(roles, candidates), sizes, meter)
        .witness()
        .map(Witness::run)
        .filter(run -> staysStuck(run, meter));
  }

  /** Whether the run's own network has no way to let a time unit pass from its end. */
  boolean staysStuck(Run run, Meter meter) {
    Configuration end = Configuration.endOf(network, run);
    int processes = run.processes();
    int clocks = knowledge.concrete().clocks();
    Copies copies =
        Copies.network(
            knowledge.concrete(), Collections.nCopies(processes, Copies.ANY_ROLE), processes);
    Map<Integer, Rational> values = new HashMap<>(Map.of(Clocks.TIME, Rational.ZERO));
    if ((long) processes * clocks > Dbm.MAX_CLOCKS) {
      return false;
    }
    for (int clock = 0; clock < processes * clocks; clock++) {
      boolean declared = clock % clocks < network.clockCount();
      values.put(
          Clocks.local(clock),
          declared ? end.clock(clock / clocks, clock % clocks) : Rational.ZERO);
    }
    Start start = Start.around(IntStream.range(0, processes).map(end::location).toArray(), values);
    Monitor oneLater = new ReachMonitor(Condition.compare(Clock.TIME, Relation.GE, 1), clocks);
    return PathSearch.find(copies, oneLater, start, meter).isEmpty();
  }

  private Question reaching(List<Integer> roles, Map<List<Integer>, Condition> configurations) {
    List<Condition> alternatives = new ArrayList<>();
    configurations.forEach(
        (tuple, clocks) -> {
          List<Condition> parts = new ArrayList<>(List.of(clocks));
          tuple.forEach(
              location ->
                  parts.add(new Condition.In(parts.size() - 1, LocationSet.of("", location))));
          alternatives.add(Condition.and(parts));
        });
    return new Question(
        network,
        new Property(
            "",
            Collections.nCopies(roles.size(), ""),
            roles,
            Property.Kind.POSSIBLY,
            Condition.TRUE,
            Condition.or(alternatives),
            OptionalLong.empty(),
            false,
            Optional.empty(),
            "",
            Span.NONE));
  }
}
