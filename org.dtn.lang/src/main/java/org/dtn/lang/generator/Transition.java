package org.dtn.lang.generator;

import java.util.List;
import org.dtn.analysis.model.Condition;

/**
 * An edge whose guard is convex.
 *
 * @param edge the index of the edge that it comes from; negative if it leaves {@link #START}
 * @param alternative its number among those that come from that edge
 */
record Transition(
    int edge,
    int alternative,
    int source,
    int target,
    Condition guard,
    Condition sees,
    List<Integer> resets) {
  /** The added location from which a process picks its initial one, before anything else moves. */
  static final int START = -1;
}
