package org.dtn.analysis.occupancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.product.Acceleration;
import org.dtn.analysis.product.Cell;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.product.Move;
import org.dtn.analysis.product.Node;
import org.dtn.analysis.product.Passed;
import org.dtn.analysis.product.Product;
import org.dtn.analysis.product.Transition;
import org.dtn.analysis.product.ZoneGraph;
import org.dtn.analysis.time.Slots;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Constraint;
import org.dtn.analysis.zone.Dbm;
import org.dtn.analysis.zone.ZoneSeries;

/**
 * Explores the zones of one process in the order of global time. An edge with a {@code sees} is
 * open in the slots in which its locations count as occupied, and is tried again from the stored
 * zones whenever those grow. Subclasses say what counts as occupied and when the work is done.
 */
public abstract class Sweep {
  final Automaton plain;
  final Product product;
  final ZoneGraph graph;
  final int n;
  final int time;

  /** For each location, the nodes that an edge opening now or later may leave from. */
  final List<List<Node>> live;

  Passed passed;

  final SeesIndex seesIndex;
  private final PriorityQueue<Waiting> waiting = new PriorityQueue<>();
  private final Map<LocationSet, Slots> occupied = new HashMap<>();
  private final Slots[] open;
  private final Transition[] lastTransition;
  private final Stretch[] lastWindow;
  private final BitSet taken = new BitSet();
  private final Successors sink = new Successors();
  private final Acceleration.Mode mode;
  private Acceleration acceleration;
  private Meter meter;
  private Node parent;
  private Transition transition;
  private int offered;
  private int accepted;
  private int released;
  private long now;
  private boolean started;
  private boolean interrupted;

  private record Waiting(Node node, long slot, int number) implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      return slot != other.slot
          ? Long.compare(slot, other.slot)
          : Integer.compare(number, other.number);
    }
  }

  Sweep(Automaton plain, SeesIndex seesIndex, List<Constraint> watched, Acceleration.Mode mode) {
    List<Constraint> withTime = new ArrayList<>(watched);
    withTime.addAll(Constraint.exactly(Clocks.TIME, ClockLimits.EXACT));
    this.plain = plain;
    this.seesIndex = seesIndex;
    this.product = Product.forPaths(Copies.independent(plain, 1), Monitor.watching(withTime));
    this.graph = new ZoneGraph(product, Meter.of(Budget.unlimited()));
    this.n = product.layout().size();
    this.time = product.layout().place(Clocks.TIME, 0);
    this.mode = mode;
    forgetPassed();
    this.live = new ArrayList<>(Collections.nCopies(plain.locations(), List.of()));
    this.open = new Slots[plain.network().edges().size()];
    this.lastTransition = new Transition[plain.arcs().size()];
    this.lastWindow = new Stretch[plain.arcs().size()];
  }

  /** Whether a zone needs no exploring. It is asked when a zone is made and when its turn comes. */
  abstract boolean isCovered(Cell cell, long[] zone, Supplier<Node> node);

  /** What decides whether one zone of a cell can stand for another. */
  ClockLimits limits(Cell cell) {
    return cell.state().limits();
  }

  /** Hears of a series of which some members count as covered. */
  void thinned(Cell cell, Supplier<Node> whole) {}

  /** The first slot from now on in which a node may bring something new; endless if in none. */
  long dueAt(Node node, Stretch during) {
    return now;
  }

  /** Records a new node, and calls {@link #occupy} if others can now see more. */
  abstract void record(Node node, Stretch during);

  /** Whether the nodes of a location are of use once they have been expanded. */
  boolean keepsLive(int location) {
    return true;
  }

  /** Hears that an edge has opened, before it is tried. */
  void opening(Stretch window) {}

  /** All slots before this one are final. */
  public long now() {
    return now;
  }

  /** Whether a step was cut short. What is known stays true, but the sweep cannot go on. */
  public boolean isInterrupted() {
    return interrupted;
  }

  /** The edges taken so far, in a set that the caller may change. */
  public BitSet taken() {
    return (BitSet) taken.clone();
  }

  boolean isTaken(int edge) {
    return taken.get(edge);
  }

  /** The first slot of the next node, or endless when there is none. */
  long nextSlot(Meter meter) {
    this.meter = meter;
    graph.meterBy(meter);
    if (interrupted) {
      throw Exhausted.memory();
    }
    if (!started) {
      interrupted = true;
      graph.start(sink);
      started = true;
      interrupted = false;
    }
    return waiting.isEmpty() ? Stretch.ENDLESS : waiting.peek().slot;
  }

  void step(Meter meter) {
    meter.tick();
    interrupted = true;
    now = Math.max(now, waiting.element().slot);
    Node node = waiting.remove().node;
    Stretch during = Stretch.of(node.zone(), n, time);
    long due =
        isCovered(node.cell(), node.zone(), () -> node) ? Stretch.ENDLESS : dueAt(node, during);
    if (due == Stretch.ENDLESS) {
      graph.release(1);
    } else if (due > now) {
      waiting.add(new Waiting(node, due, offered++));
    } else {
      keep(node, during);
      Optional<Node> landing = acceleration.leap(node, limits(node.cell()), meter);
      if (landing.isPresent()) {
        Stretch rounds = Stretch.of(landing.get().zone(), n, time);
        keep(landing.get(), rounds);
        expand(landing.get(), rounds);
      }
      expand(node, during);
    }
    interrupted = false;
  }

  private void keep(Node node, Stretch during) {
    node.setRank(accepted++);
    passed.add(node);
    record(node, during);
  }

  /** A node's valuations at an instant that is not before its first, or null. */
  long[] slice(Node node, long instant) {
    if (Stretch.of(node.zone(), n, time).to() < 2 * instant) {
      return null;
    }
    long[] zone = node.zone().clone();
    Dbm.constrain(zone, n, Constraint.atLeast(time, instant));
    Dbm.constrain(zone, n, Constraint.atMost(time, instant));
    return zone;
  }

  /** Drops all zones, and goes on at an instant from some states that are older by some time. */
  void restart(long instant, WaitingStates states, long older) {
    interrupted = true;
    graph.release(accepted - released + waiting.size());
    released = accepted;
    forgetPassed();
    waiting.clear();
    Collections.fill(live, List.of());
    now = 2 * instant;
    parent = null;
    transition = null;
    for (int location = 0; location < plain.locations(); location++) {
      states.forEachAged(
          location,
          older,
          (cell, zone) -> {
            List<Constraint> constraints = constraintsOf(zone);
            constraints.addAll(Constraint.exactly(Clocks.TIME, instant));
            graph.startFrom(cell.state().locations(), constraints, sink);
          });
    }
    interrupted = false;
  }

  private void forgetPassed() {
    passed = new Passed(n);
    acceleration = new Acceleration(mode, product.layout(), graph, passed);
  }

  private List<Constraint> constraintsOf(long[] zone) {
    IntUnaryOperator clock = place -> place <= time ? place : Clocks.local(place - time - 1);
    List<Constraint> constraints = new ArrayList<>();
    for (int entry = 0; entry < zone.length; entry++) {
      constraints.add(
          new Constraint(clock.applyAsInt(entry / n), clock.applyAsInt(entry % n), zone[entry]));
    }
    return constraints;
  }

  void enqueue(Node node) {
    waiting.add(new Waiting(node, Stretch.of(node.zone(), n, time).from(), offered++));
  }

  /** Lets others see a location in some slots. */
  void occupy(int location, Stretch stretch) {
    for (LocationSet set : seesIndex.setsWith(location)) {
      for (Stretch fresh : occupied.computeIfAbsent(set, key -> new Slots()).add(stretch)) {
        for (int edge : seesIndex.edgesSeeing(set)) {
          for (Stretch satisfied : satisfying(plain.network().edges().get(edge).sees(), fresh)) {
            openSlots(edge).add(satisfied).forEach(window -> open(edge, window));
          }
        }
      }
    }
  }

  Slots occupiedSlots(LocationSet set) {
    return occupied.getOrDefault(set, new Slots());
  }

  Slots openSlots(int edge) {
    if (open[edge] == null) {
      open[edge] = new Slots();
    }
    return open[edge];
  }

  /** The stretches may overlap. */
  private List<Stretch> satisfying(Condition sees, Stretch range) {
    if (sees instanceof Condition.In in) {
      Slots slots = occupied.get(in.locations());
      return slots == null ? List.of() : slots.within(range);
    }
    if (sees instanceof Condition.And and) {
      List<Stretch> shared = List.of(range);
      for (Condition operand : and.operands()) {
        shared = shared.stream().flatMap(each -> satisfying(operand, each).stream()).toList();
      }
      return shared;
    }
    Slots any = new Slots();
    if (sees instanceof Condition.Or or) {
      or.operands().forEach(operand -> satisfying(operand, range).forEach(any::add));
    }
    return any.all();
  }

  private void open(int edge, Stretch window) {
    opening(window);
    List<Node> sources = live.get(plain.network().edges().get(edge).source());
    if (!sources.isEmpty()) {
      sources.removeIf(node -> Stretch.of(node.zone(), n, time).to() < now);
    }
    for (Node node : sources) {
      for (Arc arc : seesIndex.arcsOf(edge)) {
        fire(node, arc, window);
      }
    }
  }

  private void expand(Node node, Stretch during) {
    int location = node.state().location(0);
    if (keepsLive(location)) {
      if (live.get(location).isEmpty()) {
        live.set(location, new ArrayList<>(1));
      }
      live.get(location).add(node);
    }
    for (Arc arc : plain.outgoing(location)) {
      if (!plain.edge(arc).needsOthers()) {
        fire(node, arc, Stretch.ALWAYS);
      } else if (open[arc.edge()] != null) {
        for (Stretch window : open[arc.edge()].meeting(during)) {
          fire(node, arc, window);
        }
      }
    }
  }

  private void fire(Node node, Arc arc, Stretch window) {
    Stretch last = lastWindow[arc.id()];
    if (last == null || last.from() != window.from() || last.to() != window.to()) {
      Move move = new Move(0, arc.restricted(window.constraintsOn(Clocks.TIME)));
      lastWindow[arc.id()] = window;
      lastTransition[arc.id()] = product.transition(node.state(), move);
    }
    parent = node;
    transition = lastTransition[arc.id()];
    acceleration.fire(node, transition, sink, meter);
  }

  private final class Successors implements Acceleration.Sink {
    @Override
    public void accept(Cell cell, long[] zone, int[] order) {
      noteTaken();
      Supplier<Node> node = () -> graph.node(cell, zone, order, parent, transition);
      if (!isCovered(cell, zone, node)) {
        enqueue(node.get());
      }
    }

    @Override
    public void accept(Cell cell, ZoneSeries zones, int[] order) {
      noteTaken();
      enqueue(graph.node(cell, zones, order, parent, transition));
    }

    @Override
    public void thinned(Cell cell, ZoneSeries zones, int[] order, List<Node> covers) {
      noteTaken();
      Sweep.this.thinned(cell, () -> graph.node(cell, zones, order, parent, transition));
    }

    @Override
    public ClockLimits limits(Cell cell) {
      return Sweep.this.limits(cell);
    }

    private void noteTaken() {
      if (transition != null) {
        taken.set(transition.move().arc().edge());
      }
    }
  }
}
