package org.dtn.analysis.oracle;

import static org.dtn.analysis.oracle.Graphs.closure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.PropertyVerdict;

/** Decides properties on the plain product of a few processes, region by region. */
public final class RegionOracle {
  private final Network network;
  private final List<Integer> roles;
  private final int processes;
  private Condition tested = Condition.TRUE;
  private long regionsLeft = Long.MAX_VALUE;

  /** The role of each process; -1 for any. */
  public RegionOracle(Network network, List<Integer> roles) {
    this.network = network;
    this.roles = roles;
    this.processes = roles.size();
  }

  public RegionOracle(Network network, int processes) {
    this(network, Collections.nCopies(processes, -1));
  }

  /** Empty if that takes more than so many regions. */
  public Optional<PropertyVerdict> verdict(Property property, long mostRegions) {
    regionsLeft = mostRegions;
    PropertyVerdict verdict = verdict(property);
    return regionsLeft < 0 ? Optional.empty() : Optional.of(verdict);
  }

  public PropertyVerdict verdict(Property property) {
    tested = new Condition.And(List.of(property.trigger(), property.condition()));
    Condition sought =
        property.isExistential() ? property.condition() : Condition.not(property.condition());
    boolean run =
        switch (property.kind()) {
          case ALWAYS, POSSIBLY ->
              closure(initial(lastTimeTested()), this::next).stream()
                  .anyMatch(state -> state.satisfies(0, sought));
          case EVERY_RUN, SOME_RUN ->
              new RegionTableau(property.formula().orElseThrow())
                  .hasPath(property.isExistential(), initial(1), ticking(this::next));
          default -> canStay(property, sought);
        };
    return run == property.isExistential() ? PropertyVerdict.HOLDS : PropertyVerdict.VIOLATED;
  }

  /** For each slot up to a time, the locations that some process of a large network can be in. */
  public static List<Set<Integer>> occupied(Network network, int lastTime) {
    RegionOracle one = new RegionOracle(network, 1);
    List<Set<Integer>> slots = new ArrayList<>();
    Set<RegionState> states = one.initial(lastTime);
    for (int slot = 0; slot <= 2 * lastTime; slot++) {
      int current = slot;
      Set<Integer> seen = new TreeSet<>();
      do {
        states =
            closure(
                states,
                state ->
                    one.next(state, (viewer, set) -> set.stream().anyMatch(seen::contains))
                        .filter(next -> next.stopwatchSlot() == current));
      } while (seen.addAll(states.stream().map(state -> state.location(0)).toList()));
      slots.add(seen);
      states =
          states.stream()
              .filter(one::mayWait)
              .map(RegionState::delayed)
              .filter(next -> one.isAllowed(next) && next.stopwatchSlot() > current)
              .collect(Collectors.toSet());
    }
    return slots;
  }

  private boolean canStay(Property property, Condition sought) {
    long limit = property.within().orElse(1);
    Set<RegionState> before =
        property.kind() == Property.Kind.LEADS_TO
            ? closure(beforeTrigger(property.trigger(), limit), this::next)
            : initial(limit);
    List<RegionState> starts =
        before.stream()
            .filter(state -> state.satisfies(0, Condition.and(property.trigger(), sought)))
            .map(state -> state.restarted())
            .toList();
    Function<RegionState, Stream<RegionState>> staying =
        state -> next(state).filter(next -> next.satisfies(0, sought));
    if (property.within().isPresent()) {
      return closure(starts, staying).stream().anyMatch(state -> state.stopwatchSlot() > 2 * limit);
    }
    return Graphs.hasFairPath(starts, ticking(staying), List.of(RegionState::isDue));
  }

  private long lastTimeTested() {
    long[] last = {2 * RandomModels.MOST};
    tested.forEachAtom(
        atom -> {
          if (atom instanceof Condition.Compare compare && !compare.left().isLocal()) {
            last[0] = Math.max(last[0], compare.value());
          }
        });
    return last[0];
  }

  /** The stopwatch shows global time only if the trigger asks for that. */
  private Collection<RegionState> beforeTrigger(Condition trigger, long limit) {
    List<Condition> atoms = new ArrayList<>();
    trigger.forEachAtom(atoms::add);
    return atoms.stream()
            .anyMatch(
                atom -> atom instanceof Condition.Compare compare && !compare.left().isLocal())
        ? initial(Math.max(limit, 2 * RandomModels.MOST))
        : initial(limit).stream().map(RegionState::untimed).toList();
  }

  /** A tick restarts the stopwatch once it shows 1, so time diverges if ticks go on. */
  private static Function<RegionState, Stream<RegionState>> ticking(
      Function<RegionState, Stream<RegionState>> next) {
    return state -> state.isDue() ? Stream.of(state.restarted()) : next.apply(state);
  }

  private Set<RegionState> initial(long stopwatchLimit) {
    List<List<Integer>> choices = List.of(List.of());
    for (int role : roles) {
      choices =
          choices.stream()
              .flatMap(
                  chosen ->
                      network.initial().stream()
                          .filter(next -> role < 0 || network.locations().get(next).role() == role)
                          .map(next -> Stream.concat(chosen.stream(), Stream.of(next)).toList()))
              .toList();
    }
    List<List<Integer>> pairs = differences();
    return choices.stream()
        .map(chosen -> new RegionState(network, chosen, stopwatchLimit, pairs))
        .collect(Collectors.toSet());
  }

  private List<List<Integer>> differences() {
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    BiConsumer<Integer, Condition> note =
        (process, condition) ->
            condition.forEachAtom(
                atom -> {
                  if (atom instanceof Condition.Compare compare && compare.right().isLocal()) {
                    pairs.add(RegionState.pair(compare, process, network.clockCount()));
                  }
                });
    note.accept(0, tested);
    for (int process = 0; process < processes; process++) {
      for (Edge edge : network.edges()) {
        note.accept(process, edge.guard());
      }
      for (Location location : network.locations()) {
        note.accept(process, location.invariant());
      }
    }
    return List.copyOf(pairs);
  }

  private Stream<RegionState> next(RegionState state) {
    if (--regionsLeft < 0) {
      return Stream.empty();
    }
    return next(
        state,
        (viewer, set) ->
            IntStream.range(0, processes)
                .anyMatch(other -> other != viewer && set.contains(state.location(other))));
  }

  private Stream<RegionState> next(RegionState state, BiPredicate<Integer, LocationSet> seen) {
    List<RegionState> next = new ArrayList<>(mayWait(state) ? List.of(state.delayed()) : List.of());
    for (int process = 0; process < processes; process++) {
      int viewer = process;
      for (Edge edge : network.edges()) {
        if (edge.source() == state.location(process)
            && !edge.action().receives()
            && state.satisfies(process, edge.guard())
            && edge.sees().evaluate(atom -> seen.test(viewer, ((Condition.In) atom).locations()))) {
          RegionState moved = state.after(process, edge);
          next.addAll(
              edge.action().sends()
                  ? heard(moved, process, edge.action().channel())
                  : List.of(moved));
        }
      }
    }
    return next.stream().filter(this::isAllowed);
  }

  /** A receiver reads and changes only what is its own, so they can take turns here. */
  private List<RegionState> heard(RegionState sent, int sender, int channel) {
    List<RegionState> states = List.of(sent);
    for (int process = 0; process < processes; process++) {
      int listener = process;
      if (listener != sender) {
        states =
            states.stream()
                .flatMap(state -> responses(state, listener, channel).stream())
                .distinct()
                .toList();
      }
    }
    return states;
  }

  private List<RegionState> responses(RegionState state, int process, int channel) {
    List<RegionState> responses = new ArrayList<>();
    for (Edge edge : network.edges()) {
      if (edge.source() == state.location(process)
          && edge.action().equals(Action.receive(channel))
          && state.satisfies(process, edge.guard())) {
        responses.add(state.after(process, edge));
      }
    }
    responses.removeIf(next -> !meetsInvariant(next, process));
    if (responses.isEmpty() || network.channels().get(channel).lossy()) {
      responses.add(state);
    }
    return responses;
  }

  private boolean mayWait(RegionState state) {
    return IntStream.range(0, processes)
        .noneMatch(process -> network.locations().get(state.location(process)).isUrgent());
  }

  private boolean isAllowed(RegionState state) {
    return IntStream.range(0, processes).allMatch(process -> meetsInvariant(state, process));
  }

  private boolean meetsInvariant(RegionState state, int process) {
    return state.satisfies(process, network.locations().get(state.location(process)).invariant());
  }
}
