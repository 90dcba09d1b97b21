package org.dtn.analysis.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.product.ZoneGraph;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.zone.Constraint;

/** Where a search begins. */
@FunctionalInterface
public interface Start {
  Start INITIAL = ZoneGraph::start;

  void emit(ZoneGraph graph, ZoneGraph.Sink sink);

  /** One process in a location, with any clock values. */
  static Start anywhereIn(int location) {
    return (graph, sink) -> graph.startFrom(new int[] {location}, List.of(), sink);
  }

  /** The region of a valuation. A path from any of its points is a path from all. */
  static Start around(int[] locations, Map<Integer, Rational> valueOfClock) {
    Map<Integer, Rational> values = new HashMap<>(valueOfClock);
    values.put(Clocks.ZERO, Rational.ZERO);
    List<Constraint> region = new ArrayList<>();
    values.forEach(
        (left, leftValue) ->
            values.forEach(
                (right, rightValue) -> {
                  // Slot s of a difference ends where the encoded bound s + 1 does.
                  long slot = Stretch.slotOf(leftValue.minus(rightValue));
                  region.add(new Constraint(left, right, slot + 1));
                }));
    return (graph, sink) -> graph.startFrom(locations, region, sink);
  }
}
