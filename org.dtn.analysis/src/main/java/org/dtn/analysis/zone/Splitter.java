package org.dtn.analysis.zone;

import java.util.Arrays;
import java.util.List;

/**
 * Chooses where an index parts its zones: at the mean of the entry that varies most. Variation is
 * judged against the range that the entry has had so far, or global time would take every split.
 */
final class Splitter {
  private static final int SAMPLE_SIZE = 32;

  private final int[] entries;

  /** Beyond these, two values of an entry make no difference to a demand. */
  private final long[] floors;

  private final long[] ceilings;
  private final long[] lowest;
  private final long[] highest;

  record Split(int entry, long threshold) {
    boolean isAbove(long[] zone) {
      return zone[entry] > threshold;
    }
  }

  Splitter(int n, ClockLimits limits) {
    int[] relevant = new int[n * n];
    int count = 0;
    for (int entry = 0; entry < n * n; entry++) {
      if (entry / n != entry % n
          && limits.lower(entry / n) != ClockLimits.NONE
          && limits.upper(entry % n) != ClockLimits.NONE) {
        relevant[count++] = entry;
      }
    }
    entries = Arrays.copyOf(relevant, count);
    floors = new long[count];
    ceilings = new long[count];
    for (int index = 0; index < count; index++) {
      floors[index] = -2 * limits.upper(entries[index] % n);
      ceilings[index] = 2 * limits.lower(entries[index] / n) + 2;
    }
    lowest = ceilings.clone();
    highest = floors.clone();
  }

  /** A split with zones on both sides, or null if a sample shows none. */
  Split choose(List<? extends Zoned> members) {
    long[][] sample = new long[Math.min(members.size(), SAMPLE_SIZE)][];
    for (int index = 0; index < sample.length; index++) {
      sample[index] = members.get((int) ((long) index * members.size() / sample.length)).zone();
    }
    Split best = null;
    double widest = 0;
    for (int index = 0; index < entries.length; index++) {
      long first = value(sample[0], index);
      long sum = 0;
      double squares = 0;
      for (long[] zone : sample) {
        long value = value(zone, index);
        lowest[index] = Math.min(lowest[index], value);
        highest[index] = Math.max(highest[index], value);
        sum += value - first;
        squares += (double) (value - first) * (double) (value - first);
      }
      double range = (double) (highest[index] - lowest[index]);
      double spread = (squares - (double) sum * (double) sum / sample.length) / (range * range);
      if (squares > 0 && spread > widest) {
        widest = spread;
        best = new Split(entries[index], first + Math.floorDiv(sum, sample.length));
      }
    }
    return best;
  }

  private long value(long[] zone, int index) {
    return Math.max(floors[index], Math.min(ceilings[index], zone[entries[index]]));
  }
}
