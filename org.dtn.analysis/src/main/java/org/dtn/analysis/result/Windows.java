package org.dtn.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The times at which a location can be occupied: an ultimately periodic set.
 *
 * @param once ascending intervals; the last may have no end, and then nothing repeats
 * @param repeating ascending intervals after those, which come again every {@code period}
 * @param period 0 when nothing repeats
 * @param exact false when the location may be occupied at fewer times than these
 * @param compact another form of {@code once}, where intervals recur for a while. If they are very
 *     many, {@code once} has one interval around them and only this form can be exact.
 */
public record Windows(
    List<Interval> once,
    List<Interval> repeating,
    long period,
    boolean exact,
    Optional<Compact> compact) {
  public Windows {
    once = List.copyOf(once);
    repeating = List.copyOf(repeating);
  }

  public Windows(List<Interval> once, List<Interval> repeating, long period, boolean exact) {
    this(once, repeating, period, exact, Optional.empty());
  }

  /**
   * All that comes before the endless repetition. Both lists are ascending, and no interval lies
   * amid recurring ones.
   *
   * @param exact whether the windows are exact in this form
   */
  public record Compact(List<Interval> once, List<Recurring> recurring, boolean exact) {}

  /**
   * Intervals that come again every period, {@code count} of them in all. The last round may be cut
   * short.
   *
   * @param intervals those of the first round
   */
  public record Recurring(List<Interval> intervals, long period, long count) {
    /** The end of the last interval. */
    public long until() {
      long last = count - 1;
      return intervals.get((int) (last % intervals.size())).to() + last / intervals.size() * period;
    }

    /** Such as {@code [0, 2] every 100 until 86399902}. */
    @Override
    public String toString() {
      return join(intervals) + " every " + period + " until " + until();
    }
  }

  /** Whether the form that {@link #toString} shows, the compact one if there is any, is exact. */
  public boolean isExactAsShown() {
    return compact.map(Compact::exact).orElse(exact);
  }

  /** As {@link #toString}, after "at most" if those times may be too many. */
  public String withCaveat() {
    return (isExactAsShown() ? "" : "at most ") + this;
  }

  /** Such as {@code [0, 1], then [3, 4] every 5}, or {@code never}. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    List<Interval> rest = compact.map(Compact::once).orElse(once);
    for (Recurring recurring : compact.map(Compact::recurring).orElse(List.of())) {
      long begin = recurring.intervals.get(0).from();
      int before = (int) rest.stream().filter(interval -> interval.to() <= begin).count();
      parts.add(join(rest.subList(0, before)));
      parts.add(recurring.toString());
      rest = rest.subList(before, rest.size());
    }
    parts.add(join(rest));
    parts.add(repeating.isEmpty() ? "" : join(repeating) + " every " + period);
    parts.removeIf(String::isEmpty);
    return parts.isEmpty() ? "never" : String.join(", then ", parts);
  }

  private static String join(List<Interval> intervals) {
    return intervals.stream().map(Interval::toString).collect(Collectors.joining(", "));
  }
}
