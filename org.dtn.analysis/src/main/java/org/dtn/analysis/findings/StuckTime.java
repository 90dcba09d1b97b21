package org.dtn.analysis.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.AllSizes;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.check.Question;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.occupancy.Standstill;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.zone.Dbm;

/** Reachable configurations from which less than one time unit can ever pass, each with its run. */
final class StuckTime {
  private static final int MOST_TRIES = 8;
  private static final int MOST_FURTHER_PROCESSES = 3;
  private static final int PROCESSES_FOR_AN_ECHO = 2;

  private final Knowledge knowledge;
  private final Network network;
  private final TimelockSearch search;
  private final Consumer<Finding> report;
  private final Set<Span> reported = new HashSet<>();
  private final List<Timelock> timelocks = new ArrayList<>();

  StuckTime(Knowledge knowledge, Consumer<Finding> report) {
    this.knowledge = knowledge;
    this.network = knowledge.network();
    this.search = new TimelockSearch(knowledge);
    this.report = report;
  }

  /** All that were met, also those that blame a bound again. */
  List<Timelock> timelocks() {
    return timelocks;
  }

  /**
   * Looks at single processes of any network, then at small networks as a whole. Returns how many
   * were reported.
   */
  int find(Optional<Sizes> chosen, long effort, Meter meter) {
    Map<Integer, Condition> stuckAlone = Standstill.of(withoutHelp(), meter);
    meter.attempt(2 * effort, limited -> tryEachProcess(stuckAlone, effort, limited));
    // Messages can keep processes busy for ever of which each would let time pass on its own.
    boolean messages = network.edges().stream().anyMatch(edge -> edge.action().receives());
    if (messages || !stuckAlone.isEmpty()) {
      chosen.ifPresent(sizes -> meter.attempt(effort, limited -> tryNetwork(sizes, limited)));
    }
    Set<Sizes> networks = Set.of(new Sizes(network.roles().stream().map(Role::least).toList()));
    for (int further = 0; further <= MOST_FURTHER_PROCESSES; further++) {
      for (Sizes sizes : networks) {
        boolean open =
            (messages && further <= PROCESSES_FOR_AN_ECHO)
                || stuckAlone.keySet().stream()
                    .anyMatch(location -> !reported.contains(span(location)));
        if (!open || meter.attempt(effort / 2, limited -> tryNetwork(sizes, limited)).isEmpty()) {
          return reported.size();
        }
      }
      networks = withOneMore(networks);
    }
    return reported.size();
  }

  /** A process that can count on nobody: to be there, to be away, or to send. */
  private Automaton withoutHelp() {
    if (knowledge.isPlain()) {
      return knowledge.occupancy().alone();
    }
    List<Edge> own =
        network.edges().stream()
            .filter(edge -> !edge.needsOthers() && !edge.action().receives())
            .toList();
    return Automaton.of(
        new Network(
            network.name(),
            network.roles(),
            network.channels(),
            network.declaredLocations(),
            network.locations(),
            network.initial(),
            own,
            List.of(),
            network.span()));
  }

  private int tryEachProcess(Map<Integer, Condition> stuckAlone, long effort, Meter meter) {
    if (!stuckAlone.isEmpty()) {
      tryEachRole(Standstill.of(knowledge.concrete(), meter), true, effort, meter);
      tryEachRole(stuckAlone, false, effort, meter);
    }
    return reported.size();
  }

  private Set<Sizes> withOneMore(Set<Sizes> networks) {
    Set<Sizes> larger = new LinkedHashSet<>();
    for (Sizes sizes : networks) {
      for (int role = 0; role < network.roles().size(); role++) {
        if (network.roles().get(role).open()) {
          List<Integer> byRole = new ArrayList<>(sizes.byRole());
          byRole.set(role, sizes.of(role) + 1);
          larger.add(new Sizes(byRole));
        }
      }
    }
    return larger;
  }

  private int tryNetwork(Sizes sizes, Meter meter) {
    if (sizes.total() == 0
        || sizes.total() * Math.max(1, network.clockCount()) > Dbm.MAX_CLOCKS / 8) {
      return reported.size();
    }
    List<Integer> roles =
        IntStream.range(0, sizes.byRole().size())
            .boxed()
            .flatMap(role -> Collections.nCopies(sizes.of(role), role).stream())
            .toList();
    Map<List<Integer>, Condition> candidates = Composition.standstills(network, roles, meter);
    for (int tries = 0; tries < MOST_TRIES && !candidates.isEmpty(); tries++) {
      Optional<Run> run = search.runTo(sizes, roles, candidates, meter);
      if (run.isEmpty()) {
        break;
      }
      Span blamed = blame(run.get(), false);
      candidates.remove(Configuration.endOf(network, run.get()).locations());
      candidates
          .keySet()
          .removeIf(tuple -> tuple.stream().anyMatch(location -> span(location).equals(blamed)));
    }
    return reported.size();
  }

  private void tryEachRole(
      Map<Integer, Condition> states, boolean whoeverIsThere, long effort, Meter meter) {
    Map<Integer, Map<Integer, Condition>> byRole = new TreeMap<>();
    states.forEach(
        (location, clocks) ->
            byRole
                .computeIfAbsent(network.locations().get(location).role(), key -> new TreeMap<>())
                .put(location, knowledge.concrete().inDeclaredClocks(clocks)));
    byRole.forEach((role, candidates) -> tryEach(role, candidates, whoeverIsThere, effort, meter));
  }

  private void tryEach(
      int role,
      Map<Integer, Condition> candidates,
      boolean whoeverIsThere,
      long effort,
      Meter meter) {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      candidates.keySet().removeIf(location -> reported.contains(span(location)));
      Question question = Question.reaching(network, role, Standstill.anyOf(network, candidates));
      Optional<Witness> witness =
          candidates.isEmpty()
              ? Optional.empty()
              : meter.search(
                  effort, limited -> AllSizes.answer(knowledge, question, limited).witness());
      if (witness.isEmpty()) {
        return;
      }
      Run run = witness.get().run();
      candidates.remove(Configuration.endOf(network, run).location(0));
      if (whoeverIsThere
          || meter.attempt(effort, limited -> search.staysStuck(run, limited)).orElse(false)) {
        blame(run, whoeverIsThere);
      }
    }
  }

  /** Reports the bound that holds time up, unless that has been done, and returns its place. */
  private Span blame(Run run, boolean whoeverIsThere) {
    Timelock timelock = Timelock.after(network, run);
    Span span = span(timelock.location());
    timelocks.add(timelock);
    if (reported.add(span)) {
      report.accept(
          new Finding(
              Finding.Kind.STUCK_TIME,
              timelock.message(network, whoeverIsThere),
              span,
              true,
              Optional.of(timelock.run())));
    }
    return span;
  }

  private Span span(int location) {
    Location place = network.locations().get(location);
    return place.isUrgent() ? place.span() : place.invariantSpan();
  }
}
