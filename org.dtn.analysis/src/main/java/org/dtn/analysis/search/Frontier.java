package org.dtn.analysis.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToLongFunction;
import org.dtn.analysis.product.Node;
import org.dtn.analysis.zone.Dbm;

/**
 * The nodes that wait to be expanded. The oldest go first while the search is small, which gives
 * short runs. Then the largest zones do, as they make the most others needless; a few turns stay
 * with the oldest, so that no endless dive hides a goal near the start.
 */
final class Frontier {
  private static final int TURNS_BY_AGE = 500;
  private static final int OLDEST_ONE_IN = 16;

  private final ToLongFunction<Node> priority;
  private final boolean fair;
  private final Deque<Entry> byAge = new ArrayDeque<>();
  private final PriorityQueue<Entry> byPriority = new PriorityQueue<>();
  private long added;
  private long taken;

  private static final class Entry implements Comparable<Entry> {
    private final long priority;
    private final long number;

    /** Null once taken through the other queue. */
    private Node node;

    Entry(Node node, long priority, long number) {
      this.node = node;
      this.priority = priority;
      this.number = number;
    }

    @Override
    public int compareTo(Entry other) {
      return priority != other.priority
          ? Long.compare(other.priority, priority)
          : Long.compare(number, other.number);
    }
  }

  private Frontier(ToLongFunction<Node> priority, boolean fair) {
    this.priority = priority;
    this.fair = fair;
  }

  static Frontier largestFirst(int n) {
    return new Frontier(node -> Dbm.extent(node.zone(), n, node.state().limits()), true);
  }

  /** Strictly by the least value of one clock. */
  static Frontier leastFirst(int place) {
    return new Frontier(node -> node.zone()[place], false);
  }

  boolean isEmpty() {
    return added == taken;
  }

  void add(Node node) {
    Entry entry = new Entry(node, priority.applyAsLong(node), added++);
    byPriority.add(entry);
    if (fair) {
      byAge.add(entry);
    }
  }

  Node take() {
    Queue<Entry> queue =
        fair && (taken < TURNS_BY_AGE || taken % OLDEST_ONE_IN == 0) ? byAge : byPriority;
    Entry entry = queue.remove();
    while (entry.node == null) {
      entry = queue.remove();
    }
    Node node = entry.node;
    entry.node = null;
    taken++;
    return node;
  }
}
