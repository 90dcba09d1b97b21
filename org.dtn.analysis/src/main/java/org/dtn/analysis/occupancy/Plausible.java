package org.dtn.analysis.occupancy;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;

/** The locations and edges that remain when clocks are ignored. All others are certainly dead. */
public final class Plausible {
  private final BitSet locations = new BitSet();
  private final BitSet edges = new BitSet();
  private final Set<LocationSet> occupied = new HashSet<>();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private final Automaton plain;

  public Plausible(Automaton plain, SeesIndex seesIndex) {
    this.plain = plain;
    plain.network().initial().forEach(this::reach);
    while (!pending.isEmpty()) {
      int location = pending.poll();
      plain.outgoing(location).forEach(this::consider);
      for (LocationSet set : seesIndex.setsWith(location)) {
        if (occupied.add(set)) {
          seesIndex
              .edgesSeeing(set)
              .forEach(edge -> seesIndex.arcsOf(edge).forEach(this::consider));
        }
      }
    }
  }

  public BitSet locations() {
    return (BitSet) locations.clone();
  }

  public BitSet edges() {
    return (BitSet) edges.clone();
  }

  private void consider(Arc arc) {
    if (!edges.get(arc.edge())
        && locations.get(arc.source())
        && plain
            .edge(arc)
            .sees()
            .evaluate(atom -> occupied.contains(((Condition.In) atom).locations()))) {
      edges.set(arc.edge());
      reach(arc.target());
    }
  }

  private void reach(int location) {
    if (!locations.get(location)) {
      locations.set(location);
      pending.add(location);
    }
  }
}
