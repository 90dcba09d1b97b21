package org.dtn.analysis.occupancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dtn.analysis.automaton.Arc;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.LocationSet;

/** Which edges to look at again when a location becomes occupied. */
public final class SeesIndex {
  private final List<List<LocationSet>> setsWith;
  private final Map<LocationSet, List<Integer>> edgesSeeing = new LinkedHashMap<>();
  private final List<Arc> arcs;

  /** The arcs of an edge stand in a row, up to the first of the next. */
  private final int[] firstArc;

  private final BitSet guards = new BitSet();

  public SeesIndex(Automaton plain) {
    List<Edge> edges = plain.network().edges();
    setsWith = new ArrayList<>(Collections.nCopies(plain.locations(), List.of()));
    arcs = plain.arcs();
    firstArc = new int[edges.size() + 1];
    for (Arc arc : arcs) {
      firstArc[arc.edge() + 1]++;
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      int seeing = edge;
      firstArc[edge + 1] += firstArc[edge];
      edges.get(edge).sees().forEachAtom(atom -> note(((Condition.In) atom).locations(), seeing));
    }
  }

  /** The guard locations, in a set that the caller may change. */
  public BitSet guards() {
    return (BitSet) guards.clone();
  }

  Set<LocationSet> sets() {
    return edgesSeeing.keySet();
  }

  List<LocationSet> setsWith(int location) {
    return setsWith.get(location);
  }

  List<Integer> edgesSeeing(LocationSet set) {
    return edgesSeeing.get(set);
  }

  List<Arc> arcsOf(int edge) {
    return arcs.subList(firstArc[edge], firstArc[edge + 1]);
  }

  private void note(LocationSet set, int edge) {
    edgesSeeing.computeIfAbsent(set, this::register).add(edge);
  }

  private List<Integer> register(LocationSet set) {
    for (int position = 0; position < set.size(); position++) {
      int location = set.get(position);
      if (!guards.get(location)) {
        guards.set(location);
        setsWith.set(location, new ArrayList<>(1));
      }
      setsWith.get(location).add(set);
    }
    return new ArrayList<>(1);
  }
}
