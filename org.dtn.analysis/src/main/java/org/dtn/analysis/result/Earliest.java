package org.dtn.analysis.result;

import java.util.OptionalLong;

/**
 * The earliest time of a location, over networks of any size.
 *
 * @param time empty when the location is never reached
 * @param strict reached at every time just after {@code time}, not at it
 * @param exact false when only a lower bound is known
 */
public record Earliest(OptionalLong time, boolean strict, boolean exact) {
  public static final Earliest NEVER = new Earliest(OptionalLong.empty(), false, true);

  /** Such as {@code >= 4}, {@code > 4} or {@code never}. */
  @Override
  public String toString() {
    return time.isEmpty() ? "never" : (strict ? "> " : ">= ") + time.getAsLong();
  }
}
