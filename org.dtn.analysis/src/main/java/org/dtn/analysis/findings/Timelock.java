package org.dtn.analysis.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.ConditionText;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.run.RunWording;
import org.dtn.analysis.run.Semantics;

/**
 * A run after which no time unit can pass, and the bound that is to blame.
 *
 * @param location that of the process which holds time up
 * @param bound the part of its invariant that ends first; true if the location is urgent
 */
record Timelock(Run run, int location, Condition bound) {
  private static final int MOST_STEPS = 50;

  /**
   * Goes on from a run that ends where time is stuck for as long as whoever holds time up can move
   * to somewhere new. A location that only leads into the trouble is not blamed for it.
   */
  static Timelock after(Network network, Run run) {
    Semantics semantics = new Semantics(network);
    Configuration now = Configuration.endOf(network, run);
    List<Run.Step> steps = new ArrayList<>(run.steps());
    Set<List<Integer>> visited = new HashSet<>();
    while (true) {
      Semantics.DelayLimit limit = semantics.delayLimit(now).orElseThrow();
      Rational last = now.time().plus(limit.length());
      Rational end = limit.strict() ? now.time() : last;
      // A way on counts only if it is still open late in the stay.
      now.waitUntil(end.plus(last).times(Rational.of(1, 2)));
      int process = limit.process();
      int location = now.location(process);
      visited.add(List.of(process, location));
      Optional<Edge> wayOn =
          semantics.edgesFrom(location).stream()
              .filter(edge -> semantics.isEnabled(now, process, edge))
              .map(network.edges()::get)
              .filter(
                  edge ->
                      !edge.action().receives()
                          && !visited.contains(List.of(process, edge.target())))
              .findFirst();
      if (wayOn.isEmpty() || visited.size() > MOST_STEPS) {
        Run longer = new Run(run.initial(), steps, end, Optional.empty(), run.repeats());
        return new Timelock(
            longer, location, endingAt(last, network.locations().get(location), now, process));
      }
      visited.add(List.of(process, wayOn.get().target()));
      steps.add(step(network, semantics, now, process, wayOn.get()));
      now.apply(steps.get(steps.size() - 1));
    }
  }

  /** For the user; it may be known that no other process could help. */
  String message(Network network, boolean whoeverIsThere) {
    Location place = network.locations().get(location);
    String values = new RunWording(network).values(location);
    String limit =
        place.isUrgent()
            ? "no time may pass"
            : "'" + ConditionText.of(network, place.role(), bound) + "' is about to end";
    boolean dependent =
        network.edges().stream()
            .anyMatch(
                edge ->
                    edge.source() == location
                        && (edge.needsOthers() || !edge.action().equals(Action.INTERNAL)));
    String nobody =
        network.isPlain()
            ? "it sees nobody who could let it go on."
            : "no other process lets it go on.";
    return "Time can stop: a process can be in '"
        + network.locationName(location)
        + "'"
        + (values.isEmpty() ? "" : " with " + values)
        + " at time "
        + run.end()
        + ", where "
        + limit
        + " and "
        + (dependent && !whoeverIsThere ? nobody : "no edge helps.");
  }

  private static Run.Step step(
      Network network, Semantics semantics, Configuration now, int process, Edge edge) {
    List<Run.Receiver> receivers = new ArrayList<>();
    if (edge.action().sends()) {
      semantics
          .receivers(now, process, edge.action().channel())
          .forEach(
              (other, choices) -> {
                receivers.add(Run.Receiver.along(network.edges().get(choices.get(0)), other));
              });
    }
    return new Run.Step(
        now.time(),
        process,
        edge.source(),
        edge.target(),
        edge.resets(),
        edge.action().channel(),
        receivers);
  }

  private static Condition endingAt(
      Rational last, Location location, Configuration now, int process) {
    return location
        .invariant()
        .mapAtoms(
            atom -> {
              Condition.Compare bound = (Condition.Compare) atom;
              now.waitUntil(last);
              boolean reached =
                  now.satisfies(
                      process,
                      new Condition.Compare(
                          bound.left(), bound.right(), Relation.EQ, bound.value()));
              now.waitUntil(last.plus(Rational.of(1)));
              return reached && !now.satisfies(process, bound) && !location.isUrgent()
                  ? bound
                  : Condition.TRUE;
            });
  }

  /**
   * Whether a property's deadline is running at the end, for some choice of the processes that it
   * observes.
   */
  boolean interrupts(Network network, Property property) {
    return interrupts(network, property, List.of());
  }

  private boolean interrupts(Network network, Property property, List<Integer> chosen) {
    if (chosen.size() < property.roles().size()) {
      return IntStream.range(0, run.processes())
          .filter(
              each ->
                  !chosen.contains(each)
                      && network.locations().get(run.initial().get(each)).role()
                          == property.roles().get(chosen.size()))
          .anyMatch(
              each ->
                  interrupts(
                      network, property, Stream.concat(chosen.stream(), Stream.of(each)).toList()));
    }
    Condition trigger = renumbered(property.trigger(), chosen);
    Condition response = renumbered(property.condition(), chosen);
    Configuration now = Configuration.startOf(network, run);
    boolean running = property.kind() != Property.Kind.LEADS_TO;
    for (int taken = 0; taken <= run.steps().size(); taken++) {
      if (taken > 0) {
        now.apply(run, taken - 1);
      }
      boolean triggered = property.kind() == Property.Kind.LEADS_TO && now.satisfies(trigger);
      running = (running || triggered) && !now.satisfies(response);
    }
    return running;
  }

  private static Condition renumbered(Condition condition, List<Integer> processes) {
    return condition
        .mapClocks(
            clock ->
                clock.isLocal() ? new Clock(processes.get(clock.process()), clock.index()) : clock)
        .mapAtoms(
            atom ->
                atom instanceof Condition.In in
                    ? new Condition.In(processes.get(in.process()), in.locations())
                    : atom);
  }
}
