package org.dtn.analysis.zone;

import java.util.ArrayList;
import java.util.List;

/**
 * A set of zones that finds one that meets a {@link Demand} without trying all. It is a k-d tree in
 * which each subtree keeps the hull of its zones: what the hull cannot meet, no member can.
 */
public final class ZoneIndex<T extends Zoned> {
  private static final int LEAF_SIZE = 16;

  private static final double MOST_LOPSIDED = 0.8;
  private static final double DRIFTING = 0.4;

  private final int n;
  private final ClockLimits limits;
  private final Tree root = new Tree();
  private Splitter splitter;

  /** The limits only guide the choice of splits. */
  public ZoneIndex(int n, ClockLimits limits) {
    this.n = n;
    this.limits = limits;
  }

  /** A member other than {@code except} that meets the demand, or null. */
  public T find(Demand demand, T except) {
    return root.find(demand, except);
  }

  public void add(T member) {
    long[] zone = member.zone();
    Tree tree = root;
    while (true) {
      tree.rotateIfDrifting();
      tree.size++;
      if (tree.hull != null) {
        widen(tree.hull, zone);
      }
      boolean due = tree.size > tree.rebuildAbove;
      if (tree.members != null && !due) {
        tree.members.add(member);
        return;
      }
      if (due && (tree.members != null || tree.isLopsided())) {
        List<T> all = new ArrayList<>(tree.size);
        tree.collect(all);
        all.add(member);
        tree.build(all);
        return;
      }
      tree = tree.sideOf(zone);
    }
  }

  /**
   * Removes a member that another one simulates. After a rotation it may not be found, and then it
   * stays, which does no harm. Hulls stay as wide as they were until their subtree is rebuilt.
   */
  public boolean discard(T member) {
    return root.discard(member);
  }

  /** Tightens the hulls of an index that is not empty. */
  public void rebuild() {
    List<T> all = new ArrayList<>(root.size);
    root.collect(all);
    root.build(all);
  }

  private Splitter splitter() {
    if (splitter == null) {
      splitter = new Splitter(n, limits);
    }
    return splitter;
  }

  private static void widen(long[] hull, long[] zone) {
    for (int index = 0; index < hull.length; index++) {
      hull[index] = Math.max(hull[index], zone[index]);
    }
  }

  private final class Tree {
    private List<T> members = new ArrayList<>(2);
    private long[] hull;
    private int size;
    private int rebuildAbove = LEAF_SIZE;
    private Splitter.Split split;
    private Tree low;
    private Tree high;

    T find(Demand demand, T except) {
      if (hull != null && !demand.isMetBy(hull)) {
        return null;
      }
      if (members == null) {
        T found = high.find(demand, except);
        return found != null ? found : low.find(demand, except);
      }
      for (int index = members.size() - 1; index >= 0; index--) {
        T member = members.get(index);
        if (demand.isMetBy(member.zone()) && !member.equals(except)) {
          return member;
        }
      }
      return null;
    }

    Tree sideOf(long[] zone) {
      return side(split.isAbove(zone));
    }

    boolean isLopsided() {
      return Math.max(low.size, high.size) > MOST_LOPSIDED * size;
    }

    boolean discard(T member) {
      boolean found =
          members != null ? members.remove(member) : sideOf(member.zone()).discard(member);
      size -= found ? 1 : 0;
      return found;
    }

    /**
     * Zones that drift with time all land at one end. Rotating keeps up with them without
     * rebuilding.
     */
    void rotateIfDrifting() {
      if (members != null || !isLopsided()) {
        return;
      }
      boolean upwards = high.size > low.size;
      Tree heavy = upwards ? high : low;
      if (heavy.members != null || heavy.side(upwards).size < DRIFTING * heavy.size) {
        return;
      }
      Tree inner = new Tree();
      inner.join(split, upwards ? low : heavy.high, upwards ? heavy.low : high);
      join(heavy.split, upwards ? inner : heavy.low, upwards ? heavy.high : inner);
    }

    Tree side(boolean above) {
      return above ? high : low;
    }

    void join(Splitter.Split newSplit, Tree newLow, Tree newHigh) {
      members = null;
      split = newSplit;
      low = newLow;
      high = newHigh;
      size = low.size + high.size;
      rebuildAbove = 2 * size;
      hull = low.hull.clone();
      widen(hull, high.hull);
    }

    void collect(List<T> all) {
      if (members != null) {
        all.addAll(members);
      } else {
        low.collect(all);
        high.collect(all);
      }
    }

    Tree build(List<T> all) {
      size = all.size();
      split = size <= LEAF_SIZE ? null : splitter().choose(all);
      if (split == null) {
        members = all;
        low = null;
        high = null;
        rebuildAbove = size <= LEAF_SIZE ? LEAF_SIZE : 2 * size;
        hull = all.get(0).zone().clone();
        for (T member : all) {
          widen(hull, member.zone());
        }
        return this;
      }
      List<T> below = new ArrayList<>(size / 2);
      List<T> above = new ArrayList<>(size / 2);
      for (T member : all) {
        (split.isAbove(member.zone()) ? above : below).add(member);
      }
      join(split, new Tree().build(below), new Tree().build(above));
      return this;
    }
  }
}
