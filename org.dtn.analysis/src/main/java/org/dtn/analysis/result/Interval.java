package org.dtn.analysis.result;

/** A non-empty interval of time with integer ends. */
public record Interval(long from, boolean fromOpen, long to, boolean toOpen) {
  /** The {@code to} of an interval without end, which is open. */
  public static final long FOREVER = Long.MAX_VALUE;

  public boolean isBounded() {
    return to != FOREVER;
  }

  /** Such as {@code [3, 4]} or {@code (1, ∞)}. */
  @Override
  public String toString() {
    return (fromOpen ? "(" : "[") + from + ", " + (isBounded() ? to : "∞") + (toOpen ? ")" : "]");
  }
}
