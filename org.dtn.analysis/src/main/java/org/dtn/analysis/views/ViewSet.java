package org.dtn.analysis.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Monitor;

/**
 * The least closed set of views of one shape. The work may be cut short anywhere and taken up
 * again; the views say nothing until it is complete.
 */
public final class ViewSet {
  private final Group group;
  private final List<Integer> core;
  private final boolean monitored;
  private final BitSet guardLocations;
  private final List<int[]> orders;
  private final Reached reached;
  private final OutsiderIndex index;
  private final Outsiders outsiders;

  private int expanded;
  private int nextAided;
  private int filedAtRoundStart;
  private boolean complete;

  private ViewSet(
      Population population, List<Integer> core, Shape shape, Optional<Monitor> monitor) {
    this.group =
        new Group(
            population,
            Copies.withFurther(core, shape.crowd()),
            monitor.orElse(Monitor.watching(List.of())),
            shape,
            Optional.empty(),
            false);
    this.core = core;
    this.monitored = monitor.isPresent();
    this.guardLocations = population.automaton().network().guardLocations();
    this.orders = Arrangements.orders(core.size(), group.count());
    this.reached = new Reached(group);
    this.index = new OutsiderIndex(group, core.size());
    this.outsiders =
        new Outsiders(group, IntStream.range(0, core.size()).toArray(), group, index, monitored);
  }

  /** Views around the counted processes, which serve every property. */
  public static ViewSet of(Population population, Shape shape) {
    return new ViewSet(population, population.counted(), shape, Optional.empty());
  }

  /** Views for one property: its observed processes and its monitor's clocks are in each. */
  public static ViewSet under(
      Population population, List<Integer> observed, Monitor monitor, Shape shape) {
    return new ViewSet(population, population.kept(observed), shape, Optional.of(monitor));
  }

  /** The processes of the crowd in each view. */
  public int crowd() {
    return group.shape.crowd();
  }

  /** The roles of the processes that stand in every view. */
  public List<Integer> core() {
    return core;
  }

  /** Goes on until the set is closed. */
  public ViewSet complete(Meter meter) {
    String activity = "views of " + group.count() + " processes";
    if (monitored) {
      meter.working(activity);
    } else {
      meter.preparing(activity);
    }
    if (expanded == 0) {
      Reached.forEachStart(group, meter, (state, zone) -> add(state, zone, meter));
    }
    while (!complete) {
      if (expanded < reached.size()) {
        expand(reached.get(expanded), meter);
        expanded++;
      } else if (nextAided < expanded) {
        aid(reached.get(nextAided), meter);
        nextAided++;
      } else {
        complete = filedAtRoundStart == index.filed();
        filedAtRoundStart = index.filed();
        nextAided = 0;
      }
    }
    return this;
  }

  /** A group of these roles with the clocks that the views speak of. */
  Group group(List<Integer> roles, Monitor monitor, Optional<LastContact> lastContact) {
    return new Group(group.population, roles, monitor, group.shape, lastContact, false);
  }

  /** For each process of the core, the first of these roles that can stand for it. */
  int[] coreAmong(List<Integer> roles) {
    List<Integer> left = new ArrayList<>(roles);
    int[] places = new int[core.size()];
    for (int slot = 0; slot < places.length; slot++) {
      places[slot] = left.indexOf(core.get(slot));
      left.set(places[slot], null);
    }
    return places;
  }

  Outsiders beside(Group members, int[] coreAt) {
    return new Outsiders(members, coreAt, group, index, monitored);
  }

  Population population() {
    return group.population;
  }

  /** Each view, in one of the orders of its crowd. */
  List<GroupZone> all() {
    return IntStream.range(0, reached.size())
        .mapToObj(reached::get)
        .filter(view -> view != null)
        .toList();
  }

  private void expand(GroupZone view, Meter meter) {
    if (view == null) {
      return;
    }
    for (int member = core.size(); member < group.count(); member++) {
      if (guardLocations.get(view.state.locations[member])) {
        index.file(view.state, view.zone, member, Contact.SIGHTING, meter);
      }
    }
    view.steps(group, Optional.empty(), sink(view, meter), meter).unaided(view.zone);
  }

  private void aid(GroupZone view, Meter meter) {
    if (view != null) {
      view.takeNewSteps(group, outsiders, sink(view, meter), meter);
    }
  }

  private GroupSteps.Sink sink(GroupZone view, Meter meter) {
    return new GroupSteps.Sink() {
      @Override
      public void step(GroupSteps.Successor step) {
        add(step.target(), step.after(), meter);
      }

      @Override
      public void sending(int process, int channel, long[] zone) {
        if (process >= core.size()) {
          index.file(view.state, zone, process, channel, meter);
        }
      }
    };
  }

  /** Adds a view with its crowd sorted, unless some such order of it is known. */
  private void add(GroupState state, long[] zone, Meter meter) {
    GroupState sorted = null;
    long[] first = null;
    for (int[] order : orders) {
      int[] locations = Arrangements.apply(order, order.length, state.locations);
      if (Arrangements.isSorted(locations, core.size())) {
        boolean same = order == orders.get(0);
        sorted = same ? state : group.state(locations, state.stage, false);
        long[] image = same ? zone : group.reordered(zone, order);
        if (reached.including(sorted, image, meter) >= 0) {
          return;
        }
        first = first == null ? image : first;
      }
    }
    reached.add(sorted, first, () -> Doubt.WITHOUT_OUTSIDERS, meter);
  }
}
