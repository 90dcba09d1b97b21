package org.dtn.analysis.product;

import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.zone.ClockLimits;
import org.dtn.analysis.zone.Demand;
import org.dtn.analysis.zone.ZoneIndex;

/** The nodes that a search keeps, by cell, to tell whether a zone brings anything new. */
public final class Passed {
  private final int n;
  private final Demand demand;
  private final List<ZoneIndex<Node>> byCell = new ArrayList<>();

  public Passed(int n) {
    this.n = n;
    this.demand = new Demand(n);
  }

  /** A node that simulates the zone, or null. */
  public Node covering(Cell cell, long[] zone, ClockLimits limits) {
    ZoneIndex<Node> index = cell.id() < byCell.size() ? byCell.get(cell.id()) : null;
    return index == null ? null : index.find(demand.of(zone, limits), null);
  }

  /** Drops a node for one that came later and simulates it. Returns that one, or null. */
  public Node dropIfCovered(Node node) {
    ZoneIndex<Node> index = byCell.get(node.cell().id());
    Node cover = index.find(demand.of(node.zone(), node.state().limits()), node);
    if (cover != null) {
      index.remove(node);
    }
    return cover;
  }

  public void add(Node node) {
    int id = node.cell().id();
    while (byCell.size() <= id) {
      byCell.add(null);
    }
    if (byCell.get(id) == null) {
      byCell.set(id, new ZoneIndex<>(n, node.state().limits()));
    }
    byCell.get(id).add(node);
  }
}
