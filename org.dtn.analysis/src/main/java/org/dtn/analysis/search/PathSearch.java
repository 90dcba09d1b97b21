package org.dtn.analysis.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.product.Cell;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.product.Node;
import org.dtn.analysis.product.Passed;
import org.dtn.analysis.product.Path;
import org.dtn.analysis.product.Product;
import org.dtn.analysis.product.Transition;
import org.dtn.analysis.product.ZoneGraph;

/** Finds paths to a monitor's goal, dropping zones that others simulate. */
public final class PathSearch implements ZoneGraph.Sink {
  private final Product product;
  private final ZoneGraph graph;
  private final Meter meter;
  private final Passed passed;
  private final Queue<Node> waiting;
  private final Deque<Node> arrived = new ArrayDeque<>();
  private Node parent;
  private Transition transition;

  private PathSearch(Product product, Start start, Queue<Node> waiting, Meter meter) {
    this.product = product;
    this.graph = new ZoneGraph(product, meter);
    this.meter = meter;
    this.passed = new Passed(product.layout().size());
    this.waiting = waiting;
    start.emit(graph, this);
  }

  /** A path with few moves, if there is any. */
  public static Optional<Path> find(Copies copies, Monitor monitor, Start start, Meter meter) {
    return new PathSearch(Product.forPaths(copies, monitor), start, new ArrayDeque<>(), meter)
        .next();
  }

  /** A search that goes on from the zones in which the monitor's timer can be least. */
  public static PathSearch quickestFirst(Copies copies, Monitor monitor, Start start, Meter meter) {
    Product product = Product.forPaths(copies, monitor);
    int timer = product.layout().place(Clocks.TIMER, 0);
    Comparator<Node> order = Comparator.comparingLong(node -> -node.zone()[timer]);
    return new PathSearch(product, start, new PriorityQueue<>(order), meter);
  }

  /** The next path whose end no earlier one simulates. */
  public Optional<Path> next() {
    while (arrived.isEmpty() && !waiting.isEmpty()) {
      parent = waiting.poll();
      meter.tick();
      if (passed.dropIfCovered(parent) != null) {
        graph.release();
      } else {
        for (Transition each : product.transitions(parent.state())) {
          transition = each;
          graph.fire(parent.zone(), each, this);
        }
      }
    }
    return Optional.ofNullable(arrived.poll()).map(Node::path);
  }

  @Override
  public void accept(Cell cell, long[] zone, int[] order) {
    if (passed.covering(cell, zone, cell.state().limits()) == null) {
      Node node = graph.node(cell, zone, order, parent, transition);
      passed.add(node);
      (product.isGoal(cell.state()) ? arrived : waiting).add(node);
    }
  }
}
