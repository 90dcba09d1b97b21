package org.dtn.analysis.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;

/**
 * Moves a configuration by delays and steps, and throws a {@link ReplayFault} at one that is not
 * allowed.
 */
final class StepChecker {
  private final Network network;
  private final Semantics semantics;
  private final RunWording wording;
  private final Configuration now;
  private final BiConsumer<Integer, Condition> onTest;

  /** The listener hears of every condition on a process's clocks that the outcome may depend on. */
  StepChecker(Network network, Configuration now, BiConsumer<Integer, Condition> onTest) {
    this.network = network;
    this.semantics = new Semantics(network);
    this.wording = new RunWording(network);
    this.now = now;
    this.onTest = onTest;
  }

  Replay.Move take(Run.Step step) {
    int process = step.process();
    if (step.channel() >= network.channels().size()) {
      throw new ReplayFault("there is no channel " + step.channel());
    }
    waitUntil(step.time());
    Action action = step.sends() ? Action.send(step.channel()) : Action.INTERNAL;
    int edge = enabledEdge(process, step.from(), step.to(), step.resets(), action);
    Replay.Move move =
        new Replay.Move(
            edge, semantics.sightings(now, process, edge).orElseThrow(), receiverEdges(step));
    now.apply(step);
    return move;
  }

  void waitUntil(Rational time) {
    int order = time.compareTo(now.time());
    if (order < 0) {
      throw new ReplayFault("time goes back from " + now.time() + " to " + time);
    }
    OptionalInt urgent = order > 0 ? now.urgentProcess() : OptionalInt.empty();
    if (urgent.isPresent()) {
      throw new ReplayFault(
          "time passes from "
              + now.time()
              + " to "
              + time
              + " while "
              + position(urgent.getAsInt())
              + ", which is urgent");
    }
    now.waitUntil(time);
  }

  /** Invariants are convex, so holding at both ends of a stay is holding throughout. */
  void checkInvariant(int process) {
    Condition invariant = network.locations().get(now.location(process)).invariant();
    onTest.accept(process, invariant);
    if (!now.satisfies(process, invariant)) {
      throw new ReplayFault(
          position(process)
              + " at time "
              + now.time()
              + ", against its invariant "
              + wording.invariant(now.location(process))
              + wording.state(now, process));
    }
  }

  private List<Integer> receiverEdges(Run.Step step) {
    if (!step.sends()) {
      if (!step.receivers().isEmpty()) {
        throw new ReplayFault("the step has receivers but sends nothing");
      }
      return List.of();
    }
    BitSet moving = new BitSet();
    moving.set(step.process());
    List<Integer> edges = new ArrayList<>(step.receivers().size());
    for (Run.Receiver each : step.receivers()) {
      edges.add(
          enabledEdge(
              each.process(),
              each.from(),
              each.to(),
              each.resets(),
              Action.receive(step.channel())));
      if (moving.get(each.process())) {
        throw new ReplayFault(
            "process "
                + each.process()
                + (each.process() == step.process() ? " receives its own " : " twice receives ")
                + wording.channel(step.channel()));
      }
      moving.set(each.process());
    }
    if (!network.channels().get(step.channel()).lossy()) {
      for (int other = moving.nextClearBit(0);
          other < now.processes();
          other = moving.nextClearBit(other + 1)) {
        checkCannotReceive(other, step.channel());
      }
    }
    return List.copyOf(edges);
  }

  private void checkCannotReceive(int process, int channel) {
    for (int edge : semantics.receiveEdges(now.location(process), channel)) {
      onTest.accept(process, semantics.clockCondition(edge));
      if (semantics.isEnabled(now, process, edge)) {
        throw new ReplayFault(
            "process "
                + process
                + " must receive "
                + wording.channel(channel)
                + " at time "
                + now.time()
                + ": the channel loses nothing, and "
                + arrow(now.location(process), network.edges().get(edge).target())
                + " is enabled"
                + wording.state(now, process));
      }
    }
  }

  private int enabledEdge(int process, int from, int to, List<Integer> resets, Action action) {
    if (process < 0 || process >= now.processes()) {
      throw new ReplayFault("there is no process " + process);
    }
    if (now.location(process) != from) {
      throw new ReplayFault(
          "process "
              + process
              + " is in "
              + wording.location(now.location(process))
              + ", not in "
              + wording.location(from));
    }
    checkInvariant(process);
    List<Integer> candidates = semantics.edgesBetween(from, to);
    int closest = -1;
    for (int candidate : candidates) {
      Edge edge = network.edges().get(candidate);
      if (edge.resets().equals(resets) && edge.action().equals(action)) {
        onTest.accept(process, semantics.clockCondition(candidate));
        if (semantics.isEnabled(now, process, candidate)) {
          return candidate;
        }
        closest = closest < 0 || now.satisfies(process, edge.guard()) ? candidate : closest;
      }
    }
    if (closest < 0) {
      throw new ReplayFault(whyNoEdge(from, to, resets, action, candidates));
    }
    throw new ReplayFault(
        "process "
            + process
            + " cannot take "
            + arrow(from, to)
            + " at time "
            + now.time()
            + ": "
            + semantics.whyDisabled(now, process, closest).orElseThrow());
  }

  private String whyNoEdge(
      int from, int to, List<Integer> resets, Action action, List<Integer> candidates) {
    String arrow = wording.location(from) + " -> " + wording.location(to);
    if (candidates.isEmpty()) {
      return "there is no edge " + arrow;
    }
    String does =
        switch (action.kind()) {
          case SEND -> "sends " + wording.channel(action.channel());
          case RECEIVE -> "receives " + wording.channel(action.channel());
          case INTERNAL -> "does without a message";
        };
    if (candidates.stream().noneMatch(edge -> network.edges().get(edge).action().equals(action))) {
      return "no edge " + arrow + " " + does;
    }
    String which = action.equals(Action.INTERNAL) ? "" : " that " + does;
    return "no edge " + arrow + which + " resets " + wording.resets(from, resets);
  }

  private String arrow(int from, int to) {
    return network.locationName(from) + " -> " + network.locationName(to);
  }

  private String position(int process) {
    return "process " + process + " is in " + network.locationName(now.location(process));
  }
}
