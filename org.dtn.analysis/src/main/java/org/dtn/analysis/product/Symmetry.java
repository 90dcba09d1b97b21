package org.dtn.analysis.product;

import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.zone.Dbm;

/**
 * Puts interchangeable processes into a standard order: by location, then by the age of their
 * clocks. Any order is sound; the more often symmetric zones get the same one, the fewer are
 * stored.
 */
final class Symmetry {
  private final Copies copies;
  private final Layout layout;
  private final int[] order;
  private final int[] origin;

  Symmetry(Copies copies, Layout layout) {
    this.copies = copies;
    this.layout = layout;
    this.order = new int[copies.count()];
    this.origin = new int[layout.size()];
  }

  /**
   * Writes the reordered zone to {@code result}, and returns for each new position the process that
   * moved there, in an array that the next call reuses. Null when nothing moves.
   */
  int[] reorder(State state, long[] zone, long[] result) {
    boolean moved = false;
    for (int process = 0; process < order.length; process++) {
      int position = process;
      for (;
          position > copies.fixed() && precedes(state, zone, process, order[position - 1]);
          position--) {
        order[position] = order[position - 1];
        moved = true;
      }
      order[position] = process;
    }
    if (!moved) {
      return null;
    }
    for (int place = 0; place < origin.length; place++) {
      int owner = layout.owner(place);
      origin[place] = owner < 0 ? place : layout.movedTo(place, order[owner]);
    }
    Dbm.permute(zone, origin.length, origin, result);
    return order;
  }

  private boolean precedes(State state, long[] zone, int first, int second) {
    if (state.locations[first] != state.locations[second]) {
      return state.locations[first] < state.locations[second];
    }
    int n = origin.length;
    for (int clock = 0; clock < copies.automaton().clocks(); clock++) {
      int one = layout.place(Clocks.local(clock), first);
      int other = layout.place(Clocks.local(clock), second);
      if (state.limits.isActive(one) && zone[one * n + other] != zone[other * n + one]) {
        return zone[one * n + other] < zone[other * n + one];
      }
    }
    return false;
  }
}
