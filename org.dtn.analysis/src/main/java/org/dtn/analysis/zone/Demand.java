package org.dtn.analysis.zone;

/**
 * What another zone must offer to simulate a given one: a least bound for some of its entries.
 *
 * <p>This is the aLU test of Herbreteau, Srivathsan and Walukiewicz (2012), solved for the larger
 * zone. In that form it is plain dominance of vectors, which an index can answer. One instance is
 * filled again and again.
 */
public final class Demand {
  private final int n;
  private final int[] entries;
  private final long[] least;
  private int size;

  public Demand(int n) {
    this.n = n;
    this.entries = new int[n * n];
    this.least = new long[n * n];
  }

  /** Makes this the demand of a zone. */
  public Demand of(long[] zone, ClockLimits limits) {
    size = 0;
    for (int x = 0; x < n; x++) {
      long upper = limits.upper(x);
      if (upper == ClockLimits.NONE || zone[x] < 1 - 2 * upper) {
        continue;
      }
      long start = (zone[x] + 1) & ~1L;
      for (int y = 0; y < n; y++) {
        long lower = limits.lower(y);
        if (y != x && lower != ClockLimits.NONE) {
          entries[size] = y * n + x;
          least[size++] = Math.min(zone[y * n + x], start + 2 * lower);
        }
      }
    }
    return this;
  }

  /** Whether every valuation of the demanding zone is simulated by one of this zone. */
  public boolean isMetBy(long[] zone) {
    for (int index = 0; index < size; index++) {
      if (zone[entries[index]] < least[index]) {
        promote(index);
        return false;
      }
    }
    return true;
  }

  /** The entry that failed one zone is likely to fail the next. */
  private void promote(int index) {
    int ahead = index >> 1;
    int entry = entries[index];
    long bound = least[index];
    entries[index] = entries[ahead];
    least[index] = least[ahead];
    entries[ahead] = entry;
    least[ahead] = bound;
  }
}
