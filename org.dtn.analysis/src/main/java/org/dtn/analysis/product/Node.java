package org.dtn.analysis.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dtn.analysis.zone.Zoned;

/** A stored zone and the way to it. */
public final class Node implements Zoned {
  private final Cell cell;
  private long[] zone;
  private final int[] order;
  private final Node parent;
  private final Transition transition;
  private int rank;

  Node(Cell cell, long[] zone, int[] order, Node parent, Transition transition) {
    this.cell = cell;
    this.zone = zone;
    this.order = order;
    this.parent = parent;
    this.transition = transition;
  }

  public Cell cell() {
    return cell;
  }

  public State state() {
    return cell.state();
  }

  @Override
  public long[] zone() {
    return zone;
  }

  /** From now on the node only leads back along its path. */
  void freeZone() {
    zone = null;
  }

  /** For each position here, the process's position in the parent. Null when they are the same. */
  public int[] order() {
    return order;
  }

  /** A number that the search gives to its nodes in the order in which it accepts them. */
  public int rank() {
    return rank;
  }

  public void setRank(int rank) {
    this.rank = rank;
  }

  /** The nodes from the start to this one. */
  public List<Node> lineage() {
    List<Node> nodes = new ArrayList<>();
    for (Node node = this; node != null; node = node.parent) {
      nodes.add(node);
    }
    Collections.reverse(nodes);
    return nodes;
  }

  public Walk walk() {
    List<Node> nodes = lineage();
    Walk walk = new Walk(nodes.get(0).state().locations);
    for (Node node : nodes.subList(1, nodes.size())) {
      walk.take(node.transition.move(), node.order);
    }
    return walk;
  }

  public Path path() {
    return walk().path(-1);
  }
}
