package org.dtn.analysis.model;

import java.util.List;
import java.util.TreeSet;

/**
 * An edge after expansion, between indices into {@link Network#locations()}.
 *
 * @param guard the {@code when}, or true
 * @param sees the {@code sees}, or true
 * @param resets indices into {@link Network#clocks()}, kept ascending and distinct
 * @param span the whole edge in the source, which all rounds of a {@code for} share
 */
public record Edge(
    int source, int target, Condition guard, Condition sees, List<Integer> resets, Span span) {
  public Edge {
    resets = resets.size() < 2 ? List.copyOf(resets) : List.copyOf(new TreeSet<>(resets));
  }

  public boolean needsOthers() {
    return !sees.equals(Condition.TRUE);
  }
}
