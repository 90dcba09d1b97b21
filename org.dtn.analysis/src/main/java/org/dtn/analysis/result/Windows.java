package org.dtn.analysis.result;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The times at which a location can be occupied: an ultimately periodic set.
 *
 * @param once ascending intervals; the last may have no end, and then nothing repeats
 * @param repeating ascending intervals after those, which come again every {@code period}
 * @param period 0 when nothing repeats
 * @param exact false when the location may be occupied at fewer times than these
 */
public record Windows(List<Interval> once, List<Interval> repeating, long period, boolean exact) {
  public Windows {
    once = List.copyOf(once);
    repeating = List.copyOf(repeating);
  }

  /** Such as {@code [0, 1], then [3, 4] every 5}, or {@code never}. */
  @Override
  public String toString() {
    if (repeating.isEmpty()) {
      return once.isEmpty() ? "never" : join(once);
    }
    return (once.isEmpty() ? "" : join(once) + ", then ") + join(repeating) + " every " + period;
  }

  private static String join(List<Interval> intervals) {
    return intervals.stream().map(Interval::toString).collect(Collectors.joining(", "));
  }
}
