package org.dtn.analysis.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set of zones that finds one that meets a {@link Demand} without trying all. It is a k-d tree in
 * which each subtree keeps the hull of its zones: what the hull cannot meet, no member can.
 */
public final class ZoneIndex<T extends Zoned> {
  private static final int LEAF_SIZE = 16;
  private static final int SAMPLE_SIZE = 48;
  private static final double MOST_LOPSIDED = 0.85;

  private final int n;
  private final ClockLimits limits;
  private final Tree root = new Tree();

  /**
   * The range met so far in each entry. Splits are judged against it, or global time would win all.
   */
  private long[] lowest;

  private long[] highest;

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

  /** Removes a member. Hulls stay as wide as they were until their subtree is rebuilt. */
  public void remove(T member) {
    Tree tree = root;
    for (; tree.members == null; tree = tree.sideOf(member.zone())) {
      tree.size--;
    }
    tree.size--;
    tree.members.remove(member);
  }

  private double rangeOf(int entry, long[] sortedValues) {
    if (lowest == null) {
      lowest = new long[n * n];
      highest = new long[n * n];
      Arrays.fill(lowest, Bound.INFINITY);
      Arrays.fill(highest, -Bound.INFINITY);
    }
    lowest[entry] = Math.min(lowest[entry], sortedValues[0]);
    highest[entry] = Math.max(highest[entry], sortedValues[sortedValues.length - 1]);
    return (double) (highest[entry] - lowest[entry]);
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
    private int entry;
    private long threshold;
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
      return zone[entry] > threshold ? high : low;
    }

    boolean isLopsided() {
      return Math.max(low.size, high.size) > MOST_LOPSIDED * size;
    }

    void collect(List<T> all) {
      if (members != null) {
        all.addAll(members);
      } else {
        low.collect(all);
        high.collect(all);
      }
    }

    void build(List<T> all) {
      size = all.size();
      if (size <= LEAF_SIZE || !chooseSplit(all)) {
        members = all;
        low = null;
        high = null;
        rebuildAbove = size <= LEAF_SIZE ? LEAF_SIZE : 2 * size;
        hull = all.get(0).zone().clone();
        all.forEach(member -> widen(hull, member.zone()));
        return;
      }
      List<T> below = new ArrayList<>();
      List<T> above = new ArrayList<>();
      all.forEach(member -> (member.zone()[entry] > threshold ? above : below).add(member));
      members = null;
      rebuildAbove = 2 * size;
      low = new Tree();
      low.build(below);
      high = new Tree();
      high.build(above);
      hull = low.hull.clone();
      widen(hull, high.hull);
    }

    /** Picks the entry and the gap in its values that part a sample most clearly. */
    private boolean chooseSplit(List<T> all) {
      int count = Math.min(all.size(), SAMPLE_SIZE);
      long[] values = new long[count];
      double best = 0;
      for (int y = 0; y < n; y++) {
        for (int x = 0; x < n; x++) {
          if (x == y
              || limits.lower(y) == ClockLimits.NONE
              || limits.upper(x) == ClockLimits.NONE) {
            continue;
          }
          long ceiling = 2 * limits.lower(y) + 2;
          for (int index = 0; index < count; index++) {
            long[] zone = all.get((int) ((long) index * all.size() / count)).zone();
            values[index] = Math.max(-2 * limits.upper(x), Math.min(ceiling, zone[y * n + x]));
          }
          best = improveSplit(y * n + x, values, best);
        }
      }
      return best > 0;
    }

    private double improveSplit(int candidate, long[] values, double bestSoFar) {
      Arrays.sort(values);
      double range = rangeOf(candidate, values);
      double total = 0;
      for (long value : values) {
        total += (double) value;
      }
      double best = bestSoFar;
      double sumBelow = 0;
      for (int below = 1; below < values.length; below++) {
        sumBelow += (double) values[below - 1];
        int above = values.length - below;
        if (values[below] != values[below - 1]) {
          double score = ((total - sumBelow) / above - sumBelow / below) * below * above / range;
          if (score > best) {
            best = score;
            entry = candidate;
            threshold = values[below - 1];
          }
        }
      }
      return best;
    }
  }
}
